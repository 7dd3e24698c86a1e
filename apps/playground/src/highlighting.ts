import type { Extension } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { highlight, type Language } from "@lexgen/editing/highlight";

/** Colouring reaches this far beyond what is in view, so that a huge text costs no more than a small one. */
const REACH = 50_000;

const mark = (role: string): Decoration => Decoration.mark({ class: `as-${role}` });

export function highlightingOf(language: Language, lookBehind = REACH): Extension {
  return highlighter(({ state: { doc }, viewport }) => {
    const { from } = doc.lineAt(Math.max(0, viewport.from - lookBehind));
    const text = doc.sliceString(from, Math.min(viewport.to + REACH, from + 4 * REACH));
    return Decoration.set(
      highlight(text, language)
        .filter(({ start, end }) => from + end >= viewport.from && from + start <= viewport.to)
        .map(({ start, end, role }) => mark(role!).range(from + start, from + end)),
    );
  });
}

function highlighter(decorationsOf: (view: EditorView) => DecorationSet): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: decorationsOf(view),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged) this.decorations = decorationsOf(update.view);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}

const typescriptWords = new MatchDecorator({
  regexp:
    /(\/\/.*|\/\*.*|^\s*\*(?:\/| .*)?$)|("(?:\\.|[^"\\])*"|\b\d\w*)|\b(?:as|async|await|break|case|class|const|continue|default|else|export|extends|for|function|get|if|implements|import|interface|let|new|of|private|protected|readonly|return|switch|this|throw|type|while|yield)\b/g,
  decoration: ([, comment, literal]) => mark(comment ? "comment" : literal ? "literal" : "keyword"),
});

export const typescriptHighlighting = highlighter((view) => typescriptWords.createDeco(view));

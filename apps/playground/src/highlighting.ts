import { type Extension, RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import type { Lexeme } from "@lexgen/source";

/** Scanning starts this far above what is in view, so that a huge text costs no more than a small one. */
const LOOK_BEHIND = 50_000;

const ROLES: readonly (readonly [kinds: RegExp, role: string])[] = [
  [/_Word$/, "keyword"],
  [/_Literal$|^(Number|Code_Point)$/, "literal"],
  [/^(Defines|Arrow|Bar|Sharp|Caret|Ellipsis|Double_Dot|Star|Minus)$|_Bra/, "operator"],
  [/^Code$/, "code"],
  [/^(Stray|Foreign_Comment|Open_)/, "stray"],
];

const mark = (role: string): Decoration => Decoration.mark({ class: `as-${role}` });

function roleOf({ kind }: Lexeme, next: Lexeme | undefined): string | undefined {
  return next?.kind === "Defines" ? "definition" : ROLES.find(([kinds]) => kinds.test(kind))?.[1];
}

function decorate({ state: { doc }, viewport }: EditorView): DecorationSet {
  const from = doc.lineAt(Math.max(0, viewport.from - LOOK_BEHIND)).from;
  const text = doc.sliceString(from, Math.min(viewport.to + LOOK_BEHIND, from + 4 * LOOK_BEHIND));
  const lexemes = shippedLexer(text);
  const builder = new RangeSetBuilder<Decoration>();
  const add = (start: number, end: number, role: string | undefined): void => {
    if (role && from + end >= viewport.from && from + start <= viewport.to)
      builder.add(from + start, from + end, mark(role));
  };
  for (let index = 0; index <= lexemes.length; index++) {
    // The scanner skips blanks and comments, so what is neither lies between its tokens.
    const gapStart = lexemes[index - 1]?.end ?? 0;
    const lexeme = lexemes[index];
    const gap = text.slice(gapStart, lexeme?.start);
    if (gap.includes("--")) add(gapStart + gap.indexOf("--"), gapStart + gap.trimEnd().length, "comment");
    if (lexeme) add(lexeme.start, lexeme.end, roleOf(lexeme, lexemes[index + 1]));
  }
  return builder.finish();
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

/** By lexgen's own generated scanner, which knows Ada's words too. */
export const lexiconHighlighting = highlighter(decorate);

const typescriptWords = new MatchDecorator({
  regexp:
    /(\/\/.*|\/\*.*|^\s*\*(?:\/| .*)?$)|("(?:\\.|[^"\\])*"|\b\d\w*)|\b(?:as|async|await|break|case|class|const|continue|default|else|export|extends|for|function|get|if|implements|import|interface|let|new|of|private|protected|readonly|return|switch|this|throw|type|while|yield)\b/g,
  decoration: ([, comment, literal]) => mark(comment ? "comment" : literal ? "literal" : "keyword"),
});

export const typescriptHighlighting = highlighter((view) => typescriptWords.createDeco(view));

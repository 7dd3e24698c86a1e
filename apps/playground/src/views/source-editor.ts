import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Diagnostic } from "@lexgen/compiler";
import type { Language } from "@lexgen/editing/highlight";
import { byId, element } from "../dom";
import { LANGUAGES } from "../languages";

export class SourceEditor {
  private readonly view: EditorView;
  private readonly highlighting = new Compartment();

  constructor(parentId: string, label: string, onChange: () => void) {
    this.view = new EditorView({
      parent: byId(parentId),
      // Tab is left alone, so that the keyboard can leave the editor.
      extensions: [
        lineNumbers(),
        history(),
        highlightActiveLine(),
        EditorView.lineWrapping,
        highlightSpecialChars(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        this.highlighting.of(LANGUAGES.lexicon.highlighting),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  }

  highlightAs(language: Language): void {
    this.view.dispatch({ effects: this.highlighting.reconfigure(LANGUAGES[language].highlighting) });
  }

  goTo(line: number, column: number): void {
    this.moveCursor(this.offsetOf(line, column));
    this.view.focus();
  }

  /** Brings the first change into view. */
  showChangeFrom(original: string): void {
    const { text } = this;
    const first = text.split("").findIndex((unit, at) => unit !== original[at]);
    if (first >= 0) this.moveCursor(first);
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics
      .map(inOwnText)
      .map(({ severity, message, help, line, column, endLine, endColumn }) => ({
        from: this.offsetOf(line, column),
        to: this.offsetOf(endLine, endColumn),
        severity: severity === "note" ? ("info" as const) : severity,
        message: help ? `${message}\n${help}` : message,
      }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Fills a list with diagnostics; choosing one moves the cursor to it. */
  list(list: HTMLElement, diagnostics: readonly Diagnostic[]): void {
    const items = diagnostics.map(inOwnText).map(({ severity, message, help, line, column }) => {
      const button = element(
        "button",
        "",
        element("b", severity, `${line}:${column} ${severity}: `),
        message,
        element("small", "", help ?? ""),
      );
      button.onclick = () => this.goTo(line, column);
      return element("li", "", button);
    });
    list.replaceChildren(...items);
  }

  private moveCursor(anchor: number): void {
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
  }

  private offsetOf(line: number, column: number): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}

/** What lies in an included file is shown at the pragma that leads there. */
function inOwnText(diagnostic: Diagnostic): Diagnostic {
  const { includedAt, file, line, column, message } = diagnostic;
  return includedAt
    ? { ...diagnostic, ...includedAt, message: `${file}:${line}:${column}: ${message}` }
    : diagnostic;
}

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "@lexgen/compiler";
import { byId, element } from "../dom";
import { lexiconHighlighting } from "../highlighting";

export class LexiconEditor {
  private readonly view: EditorView;

  constructor(onChange: () => void) {
    this.view = new EditorView({
      parent: byId("editor"),
      // Tab is left alone, so that the keyboard can leave the editor.
      extensions: [
        lineNumbers(),
        history(),
        EditorView.lineWrapping,
        highlightSpecialChars(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        lexiconHighlighting,
        EditorView.contentAttributes.of({ "aria-label": "Lexicon" }),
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

  underline(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map(({ severity, message, help, line, column, endLine, endColumn }) => ({
      from: this.offsetOf(line, column),
      to: this.offsetOf(endLine, endColumn),
      severity: severity === "note" ? ("info" as const) : severity,
      message: help ? `${message}\n${help}` : message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Fills a list with diagnostics; choosing one moves the cursor to it. */
  list(list: HTMLElement, diagnostics: readonly Diagnostic[]): void {
    const items = diagnostics.map(({ severity, message, help, line, column }) => {
      const button = element(
        "button",
        "",
        element("b", severity, `${line}:${column} ${severity}: `),
        message,
        element("small", "", help ?? ""),
      );
      button.onclick = () => {
        this.view.dispatch({ selection: { anchor: this.offsetOf(line, column) }, scrollIntoView: true });
        this.view.focus();
      };
      return element("li", "", button);
    });
    list.replaceChildren(...items);
  }

  private offsetOf(line: number, column: number): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}

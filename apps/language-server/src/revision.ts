import { languageOf } from "@lexgen/aflex";
import { type Language, Outline } from "@lexgen/editing";
import type { Verdict } from "@lexgen/editing/analysis";
import { grouped, type Span } from "@lexgen/source";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Range } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isOutOfMemory, MAX_MEGABYTES, runInWorker } from "./workers";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

/** One version of a document, and the work on it, which stops when the next version comes. */
export class Revision {
  readonly document: TextDocument;
  readonly text: string;
  readonly language: Language;
  private readonly life = new AbortController();
  readonly signal: AbortSignal = this.life.signal;
  private outlined?: Outline;
  private checked?: Promise<Verdict | undefined>;

  constructor(
    live: TextDocument,
    private readonly maxStates?: number,
  ) {
    const { uri, languageId, version } = live;
    this.text = live.getText();
    // The live document changes in place.
    this.document = TextDocument.create(uri, languageId, version, this.text);
    const name = languageId === "lexicon" ? ".lexicon" : /^(aflex|f?lex)$/.test(languageId) ? ".l" : uri;
    this.language = languageOf(name, this.text);
  }

  get outline(): Outline {
    return (this.outlined ??= new Outline(this.text, this.language));
  }

  /** Nothing if the text changes first. */
  get verdict(): Promise<Verdict | undefined> {
    const { signal, text, language, maxStates } = this;
    return (this.checked ??= runInWorker(signal, "check", text, language, maxStates).catch(failure));
  }

  end(): void {
    this.life.abort();
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  /** A diagnostic's lines are the protocol's, but its columns do not count a byte-order mark. */
  diagnosticsIn({ diagnostics }: Verdict): Diagnostic[] {
    const mark = this.text.startsWith("\ufeff") ? 1 : 0;
    const at = (line: number, column: number): Range["start"] => ({
      line: line - 1,
      character: column - 1 + (line === 1 ? mark : 0),
    });
    return diagnostics.map(({ severity, code, message, help, line, column, endLine, endColumn }) => ({
      range: { start: at(line, column), end: at(endLine, endColumn) },
      // A test that needs the lexicon's code stays so, and should not fill the list of problems.
      severity: code === "test-not-run" ? DiagnosticSeverity.Hint : SEVERITIES[severity],
      source: "lexgen",
      code,
      message: help ? `${message}\nhelp: ${help}` : message,
      tags: code === "unused-pattern" ? [DiagnosticTag.Unnecessary] : undefined,
    }));
  }
}

function failure(error: unknown): Verdict {
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  const problem = isOutOfMemory(error)
    ? {
        code: "limit",
        message: `the automata need more than the editor's limit of ${grouped(MAX_MEGABYTES)} MB`,
        help: "`lexgen check` may have more memory",
      }
    : { code: "internal", message: `lexgen failed on this text: ${String(error)}` };
  return { diagnostics: [{ severity: "error", ...place, ...problem }] };
}

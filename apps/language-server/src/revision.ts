import { languageOf } from "@lexgen/aflex";
import { type Language, type Outline, outlineWithIncludes } from "@lexgen/editing";
import type { Place, Verdict } from "@lexgen/editing/analysis";
import type { Stamps } from "@lexgen/files";
import { grouped, mayInclude, type Span } from "@lexgen/source";
import { basename } from "node:path";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Range } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { filesAround, pathOfUri, type Setting } from "./neighbours";
import { isOutOfMemory, MAX_MEGABYTES, runInWorker } from "./workers";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

/** What a document needs to know of the others, and of the client. */
export interface Workspace {
  readonly maxStates?: number;
  /** As real paths. */
  readonly folders: readonly string[];
  readonly buffers: Setting["buffers"];
  uriOf(path: string): string;
}

/** One version of a document and of the files that it includes, and the work on it, which stops when the next comes. */
export class Revision {
  readonly document: TextDocument;
  readonly text: string;
  readonly language: Language;
  readonly path?: string;
  /** The files that have been looked at for it so far. */
  included: Stamps = new Map();
  private readonly life = new AbortController();
  readonly signal: AbortSignal = this.life.signal;
  private outlined?: Outline;
  private checked?: Promise<Verdict | undefined>;

  constructor(
    live: TextDocument,
    readonly workspace: Workspace,
  ) {
    const { uri, languageId, version } = live;
    this.text = live.getText();
    // The live document changes in place.
    this.document = TextDocument.create(uri, languageId, version, this.text);
    const name = languageId === "lexicon" ? ".lexicon" : /^(aflex|f?lex)$/.test(languageId) ? ".l" : uri;
    this.language = languageOf(name, this.text);
    this.path = pathOfUri(uri);
  }

  get setting(): Setting {
    return { path: this.path, buffers: mayInclude(this.text) ? this.workspace.buffers : new Map() };
  }

  get outline(): Outline {
    if (this.outlined) return this.outlined;
    const { options, stamps } = filesAround(this.setting);
    this.included = stamps;
    return (this.outlined = outlineWithIncludes(this.text, this.language, this.path ?? "", options));
  }

  /** Nothing if the text changes first. */
  get verdict(): Promise<Verdict | undefined> {
    if (this.checked) return this.checked;
    const { signal, text, language, setting, workspace } = this;
    // The outline notes the included files before the worker reads them, so no change can pass unseen.
    if (mayInclude(text)) void this.outline;
    return (this.checked = runInWorker(signal, "check", text, language, setting, workspace.maxStates).catch(
      failure,
    ));
  }

  end(): void {
    this.life.abort();
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  /** An error of an included file stands at the pragma, and links to its place. Its warnings are its own. */
  diagnosticsIn({ diagnostics }: Verdict): Diagnostic[] {
    return diagnostics.flatMap((diagnostic): Diagnostic | [] => {
      const { severity, code, help, includedAt, file = "", line, column } = diagnostic;
      const message = help ? `${diagnostic.message}\nhelp: ${help}` : diagnostic.message;
      const own = {
        range: rangeIn(this.text, includedAt ?? diagnostic),
        // A test that needs the lexicon's code stays so, and should not fill the list of problems.
        severity: code === "test-not-run" ? DiagnosticSeverity.Hint : SEVERITIES[severity],
        source: "lexgen",
        code,
        message,
        tags: code === "unused-pattern" ? [DiagnosticTag.Unnecessary] : undefined,
      };
      if (!includedAt) return own;
      if (severity !== "error") return [];
      const range = rangeIn(this.workspace.buffers.get(file) ?? "", diagnostic);
      return {
        ...own,
        message: `${basename(file)}:${line}:${column}: ${message}`,
        relatedInformation: [
          { location: { uri: this.workspace.uriOf(file), range }, message: diagnostic.message },
        ],
      };
    });
  }
}

/** A diagnostic's lines are the protocol's, but its columns do not count a byte-order mark. */
function rangeIn(text: string, place: Place): Range {
  const mark = text.startsWith("\ufeff") ? 1 : 0;
  const at = (line: number, column: number): Range["start"] => ({
    line: line - 1,
    character: column - 1 + (line === 1 ? mark : 0),
  });
  return { start: at(place.line, place.column), end: at(place.endLine, place.endColumn) };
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

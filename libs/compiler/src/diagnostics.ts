import { printable, type Problem, type Severity, type SourceText, type Span } from "@lexgen/source";

/** Something to tell the author of a lexicon. Lines and columns count from 1, in UTF-16 units. */
export interface Diagnostic {
  readonly severity: Severity;
  /** A stable name for the kind of problem, such as `undefined-name`. */
  readonly code: string;
  readonly message: string;
  /** How to mend it, where that is known. */
  readonly help?: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Just past the text in question. */
  readonly endLine: number;
  readonly endColumn: number;
  readonly sourceLine: string;
  /** Present if `file` is an included one: the path, in the lexicon itself, that leads to it. */
  readonly includedAt?: Place;
}

type Place = Pick<Diagnostic, "file" | "line" | "column" | "endLine" | "endColumn" | "sourceLine">;

/** Gives a part of a message its colour. */
export type Paint = (role: Severity | "strong" | "faint", text: string) => string;

/** Of a longer line, only this much is shown on each side of the caret. */
const MARGIN = 80;

export function locate({ severity, code, message, help, span }: Problem, source: SourceText): Diagnostic {
  const { includedAt } = source.placeOf(span.start);
  const place = { ...placeOf(span, source), ...(includedAt && { includedAt: placeOf(includedAt, source) }) };
  return { severity, code, message, ...(help === undefined ? {} : { help }), ...place };
}

function placeOf({ start, end }: Span, source: SourceText): Place {
  const { file, line, column } = source.placeOf(start);
  const { line: endLine, column: endColumn } = source.positionOf(end);
  return { file: file.fileName, line, column, endLine, endColumn, sourceLine: file.lineText(line) };
}

/** `FILE:LINE:COLUMN: error: ...`, the source line with a caret, and the mend. */
export function formatDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, file, line, column, sourceLine, help } = diagnostic;
  const show = (text: string): string => printable(text.replaceAll("\t", "    "));
  const from = Math.max(0, column - 1 - MARGIN);
  const end = Math.min(
    diagnostic.endLine > line ? sourceLine.length : diagnostic.endColumn - 1,
    column + MARGIN,
  );
  const before = (from > 0 ? "..." : "") + show(sourceLine.slice(from, column - 1));
  const marked = show(sourceLine.slice(column - 1, end));
  const after = show(sourceLine.slice(end, end + MARGIN)) + (sourceLine.length > end + MARGIN ? "..." : "");
  const number = String(line).padStart(5);
  const gutter = paint("faint", `${" ".repeat(number.length)} |`);
  const caret = "^".padEnd([...marked].length, "~");
  return [
    `${paint("strong", `${printable(file)}:${line}:${column}:`)} ${paint(severity, `${severity}:`)} ${printable(diagnostic.message)}`,
    `${paint("faint", `${number} |`)} ${before}${marked}${after}`.trimEnd(),
    `${gutter} ${" ".repeat([...before].length)}${paint(severity, caret)}`,
    ...(help === undefined ? [] : [`${gutter} help: ${printable(help)}`]),
  ].join("\n");
}

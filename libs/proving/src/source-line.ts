import { abridged, printable, type SourceText, type Span } from "@lexgen/source";

/** A line of a lexicon or a `.l` file. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly sourceLine: string;
}

export function lineOf({ start }: Span, source: SourceText): SourceLine {
  const { line } = source.positionOf(start);
  return { file: source.fileName, line, sourceLine: source.lineText(line) };
}

export function formatLine({ file, line, sourceLine }: SourceLine): string {
  return printable(`${file}:${line}: ${abridged(sourceLine.trim().replaceAll("\t", " "), 100)}`);
}

import { abridged, printable, type SourceText, type Span } from "@lexgen/source";

/** A line of a lexicon or a `.l` file. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly sourceLine: string;
}

/** The first line of the span that is not blank. */
export function lineOf({ start, end }: Span, source: SourceText): SourceLine {
  const { file, line } = source.placeOf(start + Math.max(0, source.slice({ start, end }).search(/\S/)));
  return { file: file.fileName, line, sourceLine: file.lineText(line) };
}

export function formatLine({ file, line, sourceLine }: SourceLine): string {
  return printable(`${file}:${line}: ${abridged(sourceLine.trim().replaceAll("\t", " "), 100)}`);
}

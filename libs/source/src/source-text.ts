import type { Span } from "./spans";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Place extends Position {
  readonly file: SourceText;
  /** In an included file: the path, in the lexicon itself, that leads to it. */
  readonly includedAt?: Span;
}

interface Included {
  readonly file: SourceText;
  readonly start: number;
  readonly includedAt: Span;
}

/**
 * The text of a lexicon, freed of the marks that editors and old systems leave, with its lines. Offsets past its
 * end count on through the files that it includes, so a span needs no file of its own.
 */
export class SourceText {
  readonly text: string;
  private readonly lineStarts = [0];
  private readonly included: Included[] = [];

  constructor(
    raw: string,
    readonly fileName: string,
  ) {
    let end = raw.length;
    // CP/M and DOS end a text file with Ctrl-Z, and may pad it with more.
    while (end > 0 && "\x1a\r\n".includes(raw[end - 1]!)) end--;
    const endMark = raw.indexOf("\x1a", end);
    this.text = (endMark < 0 ? raw : raw.slice(0, endMark)).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      this.lineStarts.push(at + 1);
    }
  }

  /** All the texts, each at its offset. */
  get withIncluded(): string {
    return [this, ...this.includedFiles].map(({ text }) => text).join("\n");
  }

  get includedFiles(): SourceText[] {
    return this.included.map(({ file }) => file);
  }

  /** Gives the offset at which the file starts. `at` is where it is named. */
  include(file: SourceText, at: Span): number {
    const last = this.included.at(-1) ?? { file: this, start: 0 };
    const start = last.start + last.file.text.length + 1;
    this.included.push({ file, start, includedAt: this.includedAround(at.start)?.includedAt ?? at });
    return start;
  }

  slice({ start, end }: Span): string {
    const { file = this, start: first = 0 } = this.includedAround(start) ?? {};
    return file.text.slice(start - first, end - first);
  }

  placeOf(offset: number): Place {
    const { file = this, start = 0, includedAt } = this.includedAround(offset) ?? {};
    return { file, includedAt, ...file.ownPositionOf(offset - start) };
  }

  /** In whichever file the offset lies. Lines and columns count from 1. */
  positionOf(offset: number): Position {
    const { line, column } = this.placeOf(offset);
    return { line, column };
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], (this.lineStarts[line] ?? Infinity) - 1);
  }

  private includedAround(offset: number): Included | undefined {
    return offset > this.text.length ? this.included.findLast(({ start }) => start <= offset) : undefined;
  }

  private ownPositionOf(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low]! + 1 };
  }
}

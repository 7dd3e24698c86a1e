export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The text of a lexicon, freed of the marks that editors and old systems leave, with its lines. */
export class SourceText {
  readonly text: string;
  private readonly lineStarts = [0];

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

  /** Lines and columns count from 1. */
  positionOf(offset: number): Position {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low]! + 1 };
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], (this.lineStarts[line] ?? Infinity) - 1);
  }
}

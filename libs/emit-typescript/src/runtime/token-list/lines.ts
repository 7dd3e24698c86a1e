import { TOKEN_LIST_LEXICON } from "./module";
import { TokenListRows } from "./rows";
import type { TokenListText } from "./text";

/** A row for each line: where it starts, and 1 if it starts with the LF of a CR LF or a byte-order mark, which has no column. */
export class TokenListLines {
  private readonly rows = new TokenListRows(2, 0);
  /** Lines are mostly asked for in their order. */
  private latest = 1;

  constructor(text: TokenListText) {
    this.rows.splice(0, 0, this.rowsBetween(text, 0, text.length), 0);
  }

  lineAt(offset: number): number {
    const { rows } = this;
    const holds = (line: number): boolean =>
      line <= rows.length &&
      rows.offset(line - 1) <= offset &&
      (line === rows.length || offset < rows.offset(line));
    if (!holds(this.latest) && !holds(++this.latest)) this.latest = rows.countBelow(offset + 1);
    return this.latest;
  }

  columnAt(offset: number): number {
    const row = this.lineAt(offset) - 1;
    return Math.max(1, offset - this.rows.offset(row) - this.rows.cell(row, 1) + 1);
  }

  /** `text` is the new one. Whether a line starts at an offset depends on the two units before it. */
  follow(text: TokenListText, from: number, to: number, shift: number): void {
    const first = this.rows.countBelow(from);
    this.rows.splice(
      first,
      this.rows.countBelow(to + 3) - first,
      this.rowsBetween(text, from, to + shift + 2),
      shift,
    );
  }

  /** Of the lines that start from `first` to `last`. */
  private rowsBetween(text: TokenListText, first: number, last: number): Int32Array {
    const { lineEnd, joinsCrLf } = TOKEN_LIST_LEXICON;
    const base = Math.max(0, first - 2);
    const part = text.slice(base, last + 1);
    const cells = first === 0 ? [0, part[0] === "\ufeff" ? 1 : 0] : [];
    const isInPair = (at: number): boolean => joinsCrLf && part[at - 1] === "\r" && part[at] === "\n";
    for (lineEnd.lastIndex = 0; lineEnd.test(part);) {
      const start = base + lineEnd.lastIndex;
      if (start >= first && start <= last && !isInPair(start - base - 1))
        cells.push(start, isInPair(start - base) ? 1 : 0);
    }
    return Int32Array.from(cells);
  }
}

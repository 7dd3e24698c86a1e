import { TOKEN_LIST_LEXICON } from "./module";
import { countTokenListItems } from "./pages";
import type { TokenListText } from "./text";

/** Where the lines of a text start. */
export class TokenListLines {
  /**
   * Twice each line's offset, plus 1 if it starts with the LF of a CR LF or with a byte-order mark, which has no
   * column. The spare room lies where the latest edit was, and the lines behind it are counted from the text's end.
   */
  private cells: Int32Array;
  private front: number;
  private spare = 0;
  private textLength: number;
  /** Lines are mostly asked for in their order. */
  private latest = 1;

  constructor(text: TokenListText) {
    this.cells = this.cellsBetween(text, 0, text.length);
    this.front = this.cells.length;
    this.textLength = text.length;
  }

  lineAt(offset: number): number {
    if (!this.holds(this.latest, offset) && !this.holds(++this.latest, offset))
      this.latest = this.countBelow(offset + 1);
    return this.latest;
  }

  columnAt(offset: number): number {
    const cell = this.cell(this.lineAt(offset) - 1);
    return Math.max(1, offset - (cell >> 1) - (cell & 1) + 1);
  }

  /** `text` is the new one. Whether a line starts at an offset depends on the two units before it. */
  follow(text: TokenListText, from: number, to: number): void {
    const added = this.cellsBetween(text, from, to + text.length - this.textLength + 2);
    const first = this.countBelow(from);
    const removed = this.countBelow(to + 3) - first;
    this.moveSpareTo(first);
    this.spare += removed;
    const needed = this.count + added.length;
    if (needed > this.cells.length || 2 * needed + 64 < this.cells.length)
      this.resize(needed + (needed >> 3));
    this.cells.set(added, first);
    this.front += added.length;
    this.spare -= added.length;
    this.textLength = text.length;
  }

  private get count(): number {
    return this.cells.length - this.spare;
  }

  private cell(row: number): number {
    return row < this.front ? this.cells[row]! : this.cells[row + this.spare]! + 2 * this.textLength;
  }

  private holds(line: number, offset: number): boolean {
    const { count } = this;
    return (
      line <= count && this.cell(line - 1) >> 1 <= offset && (line === count || offset < this.cell(line) >> 1)
    );
  }

  private countBelow(offset: number): number {
    return countTokenListItems(this.count, (row) => this.cell(row) >> 1 < offset);
  }

  private moveSpareTo(row: number): void {
    const { cells, front, spare } = this;
    const end = 2 * this.textLength;
    for (let at = front - 1; at >= row; at--) cells[at + spare] = cells[at]! - end;
    for (let at = front; at < row; at++) cells[at] = cells[at + spare]! + end;
    this.front = row;
  }

  private resize(room: number): void {
    const { cells, front, count } = this;
    this.cells = new Int32Array(room);
    this.cells.set(cells.subarray(0, front));
    this.cells.set(cells.subarray(front + this.spare), room - count + front);
    this.spare = room - count;
  }

  /** Of the lines that start from `first` to `last`. */
  private cellsBetween(text: TokenListText, first: number, last: number): Int32Array {
    const { lineEnd, joinsCrLf } = TOKEN_LIST_LEXICON;
    const base = Math.max(0, first - 2);
    const part = text.slice(base, last + 1);
    const cells = first === 0 ? [part[0] === "\ufeff" ? 1 : 0] : [];
    const isInPair = (at: number): boolean => joinsCrLf && part[at - 1] === "\r" && part[at] === "\n";
    for (lineEnd.lastIndex = 0; lineEnd.test(part);) {
      const start = base + lineEnd.lastIndex;
      if (start >= first && start <= last && !isInPair(start - base - 1))
        cells.push(2 * start + Number(isInPair(start - base)));
    }
    return new Int32Array(cells);
  }
}

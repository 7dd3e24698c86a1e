/**
 * Rows of numbers in one array. The first number of a row is an offset in the text. The spare room lies where the
 * latest edit was, and the offsets behind it lack `shift`, so the next edit nearby moves hardly any.
 */
export class TokenListRows {
  readonly width: number;
  cells: Int32Array;
  /** How many rows come before the spare room, and how many after it. */
  front = 0;
  private back = 0;
  private spare: number;
  private shift = 0;

  constructor(width: number, room: number) {
    this.width = width;
    this.spare = room;
    this.cells = new Int32Array(room * width);
  }

  get length(): number {
    return this.front + this.back;
  }

  /** How many rows it has room for in all. */
  get room(): number {
    return this.length + this.spare;
  }

  offset(row: number): number {
    return row < this.front
      ? this.cells[row * this.width]!
      : this.cells[(row + this.spare) * this.width]! + this.shift;
  }

  cell(row: number, column: number): number {
    return this.cells[(row < this.front ? row : row + this.spare) * this.width + column]!;
  }

  /** How many rows have an offset below this one. */
  countBelow(offset: number): number {
    let low = 0;
    for (let high = this.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.offset(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Counts rows that were written into the spare room. */
  extendTo(front: number): void {
    this.spare -= front - this.front;
    this.front = front;
  }

  /** Puts `added` in the place of `removed` rows, and moves the offsets of those that follow by `shift`. */
  splice(first: number, removed: number, added: Int32Array, shift: number): void {
    const count = added.length / this.width;
    if (count > removed + this.spare) this.resize(this.length - removed + count);
    this.moveSpareTo(first);
    this.back -= removed;
    this.spare += removed;
    this.cells.set(added, first * this.width);
    this.extendTo(first + count);
    this.shift += shift;
    this.trim();
  }

  trim(): void {
    if (this.spare > 64 + this.length / 3) this.resize(this.length);
  }

  /** Makes room for `count` rows, and a few more. */
  resize(count: number): void {
    const { cells, width, front, back } = this;
    const room = Math.max(count + (count >> 3) + 16, front + back);
    this.cells = new Int32Array(room * width);
    this.cells.set(cells.subarray(0, front * width));
    this.cells.set(cells.subarray(cells.length - back * width), (room - back) * width);
    this.spare = room - front - back;
  }

  private moveSpareTo(row: number): void {
    const { cells, width, front, spare, shift } = this;
    const [from, to] = row < front ? [row, row + spare] : [front + spare, front];
    const size = Math.abs(row - front) * width;
    cells.copyWithin(to * width, from * width, from * width + size);
    const change = row < front ? -shift : shift;
    for (let at = to * width, end = at + size; at < end; at += width) cells[at] = cells[at]! + change;
    this.back += front - row;
    this.front = row;
  }
}

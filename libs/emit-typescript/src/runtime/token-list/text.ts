/** A text in pieces, since an edit of one long string would copy all of it. */
export class TokenListText {
  readonly length: number;
  private pieces: string[];
  /** Where each piece ends. */
  private ends: number[];

  constructor(pieces: string[]) {
    let length = 0;
    this.pieces = pieces.length > 128 ? [pieces.join("")] : pieces;
    this.ends = this.pieces.map((piece) => (length += piece.length));
    this.length = length;
  }

  private get isWhole(): boolean {
    return this.pieces.length === 1;
  }

  whole(): string {
    if (!this.isWhole) [this.pieces, this.ends] = [[this.pieces.join("")], [this.length]];
    return this.pieces[0]!;
  }

  slice(from: number, to: number): string {
    return this.isWhole ? this.pieces[0]!.slice(from, to) : this.piecesOf(from, to).join("");
  }

  replaced(from: number, to: number, insert: string): TokenListText {
    // What is typed joins the text before it, and makes no piece of its own.
    const left = from - (from % 1024);
    const middle = this.slice(left, from) + insert;
    return new TokenListText([...this.piecesOf(0, left), middle, ...this.piecesOf(to, this.length)]);
  }

  private piecesOf(from: number, to: number): string[] {
    const { pieces, ends } = this;
    const parts: string[] = [];
    for (let index = 0, start = 0; start < to && index < pieces.length; start = ends[index++]!) {
      if (Math.min(to, ends[index]!) > Math.max(from, start))
        parts.push(pieces[index]!.slice(Math.max(0, from - start), to - start));
    }
    return parts;
  }
}

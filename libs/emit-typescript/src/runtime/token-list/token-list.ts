import { TokenListLines } from "./lines";
import { KIND_OF_OUTCOME, type Token, TOKEN_LIST_LEXICON, type TokenKind } from "./module";
import type { TokenListRows } from "./rows";
import {
  TOKEN_LIST_SPACING,
  type TokenListCheckpoint,
  TokenListScanner,
  type TokenListStretch,
} from "./scanner";
import { TokenListText } from "./text";

/** From index `first`, `removed` old tokens have given way to `added` new ones. The others have only moved. */
export interface TokenListChange {
  first: number;
  removed: number;
  added: number;
}

/** All the tokens of a text, in a typed array, kept up to date through edits. */
export class TokenList implements Iterable<Token> {
  private pieces: TokenListText;
  private readonly scanner = new TokenListScanner("");
  private checkpoints: TokenListCheckpoint[];
  private readonly rows: TokenListRows;
  private readonly values: unknown[];
  private readonly freeValueSlots: number[] = [];
  /** Made when a line or a column is first asked for. */
  private lines: TokenListLines | undefined = undefined;

  constructor(text: string) {
    if (typeof text !== "string") throw new TypeError("a TokenList is made from a string");
    this.pieces = new TokenListText([text]);
    const { rows, values, checkpoints } = this.scanner.scan(
      this.pieces,
      [this.scanner.checkpoint(0)],
      0,
      0,
      0,
    );
    rows.trim();
    this.rows = rows;
    this.values = values;
    this.checkpoints = checkpoints;
    if (text !== "" && !TOKEN_LIST_LEXICON.hasCode) TOKEN_LIST_SPECIMENS[0] ??= new TokenList("");
  }

  /** The present text. After an edit, reading this copies all of it, as no other member does. */
  get source(): string {
    return this.pieces.whole();
  }

  get length(): number {
    return this.rows.length;
  }

  kind(index: number): TokenKind {
    return KIND_OF_OUTCOME[this.rows.cell(this.checked(index), 2)]!;
  }

  text(index: number): string {
    const start = this.start(index);
    return this.pieces.slice(start, start + this.rows.cell(index, 1));
  }

  start(index: number): number {
    return this.rows.offset(this.checked(index));
  }

  end(index: number): number {
    return this.start(index) + this.rows.cell(index, 1);
  }

  line(index: number): number {
    return (this.lines ??= new TokenListLines(this.pieces)).lineAt(this.start(index));
  }

  column(index: number): number {
    return (this.lines ??= new TokenListLines(this.pieces)).columnAt(this.start(index));
  }

  /** A token as an object of its own. As in an array, -1 is the last. */
  at(index: number): Token | undefined {
    const at = index < 0 ? index + this.length : index;
    if (at >>> 0 !== at || at >= this.length) return undefined;
    const token = {
      kind: this.kind(at),
      text: this.text(at),
      line: this.line(at),
      column: this.column(at),
      start: this.start(at),
      end: this.end(at),
    };
    const value = this.valueIn(this.rows, this.values, at);
    return (value === undefined ? token : { ...token, value }) as Token;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.at(index)!;
  }

  /** The first token that ends past this offset, or `length`. */
  indexAt(offset: number): number {
    const { rows } = this;
    const after = rows.countBelow(offset + 1);
    // Tokens overlap only where they start together.
    let index = after === 0 ? 0 : rows.countBelow(rows.offset(after - 1));
    while (index < after && this.end(index) <= offset) index++;
    return index;
  }

  /** Replaces the text from `from` up to `to`, and scans again only what that can affect. If it throws, nothing has changed. */
  edit(from: number, to: number, insert: string): TokenListChange {
    const { length } = this.pieces;
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > length) {
      throw new RangeError(`${from} to ${to} is no stretch of the text, whose length is ${length}`);
    }
    if (typeof insert !== "string") throw new TypeError("the text to insert must be a string");
    const shift = insert.length - (to - from);
    const pieces = this.pieces.replaced(from, to, insert);
    let first = this.checkpoints.length - 1;
    while (first > 0 && this.checkpoints[first]!.readTo > from) first--;
    const stretch = this.scanner.scan(pieces, this.checkpoints, first, to, shift);

    const change = this.replaceTokens(stretch, from, to, shift);
    this.replaceCheckpoints(stretch, first, shift);
    this.lines?.follow(pieces, from, to, shift);
    this.pieces = pieces;
    return change;
  }

  private checked(index: number): number {
    if (index >>> 0 === index && index < this.rows.length) return index;
    throw new RangeError(`there is no token ${index} in a list of ${this.length}`);
  }

  private valueIn(rows: TokenListRows, values: unknown[], row: number): unknown {
    return TOKEN_LIST_LEXICON.hasValues ? values[rows.cell(row, 3)] : undefined;
  }

  /** Leaves those at both ends of the stretch that have come out as they were. */
  private replaceTokens(
    { rows, values, checkpoints, meeting }: TokenListStretch,
    from: number,
    to: number,
    shift: number,
  ): TokenListChange {
    const isSame = (index: number, row: number, distance: number): boolean =>
      this.start(index) + distance === rows.offset(row) &&
      this.rows.cell(index, 1) === rows.cell(row, 1) &&
      this.kind(index) === KIND_OF_OUTCOME[rows.cell(row, 2)] &&
      Object.is(this.valueIn(this.rows, this.values, index), this.valueIn(rows, values, row));
    let [first, last] = [
      checkpoints[0]!.index,
      meeting ? this.checkpoints[meeting.number]!.index : this.length,
    ];
    let [firstRow, lastRow] = [0, rows.length];
    for (
      ;
      first < last && firstRow < lastRow && this.end(first) <= from && isSame(first, firstRow, 0);
      first++
    )
      firstRow++;
    for (
      ;
      first < last &&
      firstRow < lastRow &&
      this.start(last - 1) >= to &&
      isSame(last - 1, lastRow - 1, shift);
      last--
    )
      lastRow--;

    const added = rows.cells.subarray(firstRow * rows.width, lastRow * rows.width);
    if (TOKEN_LIST_LEXICON.hasValues) this.replaceValues(first, last, added, values);
    this.rows.splice(first, last - first, added, shift);
    return { first, removed: last - first, added: lastRow - firstRow };
  }

  /** Slot 0 stands for no value. */
  private replaceValues(first: number, last: number, added: Int32Array, values: unknown[]): void {
    for (let index = first; index < last; index++) {
      const slot = this.rows.cell(index, 3);
      this.values[slot] = undefined;
      if (slot > 0) this.freeValueSlots.push(slot);
    }
    for (let at = 3; at < added.length; at += 4) {
      const value = values[added[at]!];
      if (value !== undefined)
        this.values[(added[at] = this.freeValueSlots.pop() ?? this.values.length)] = value;
    }
  }

  private replaceCheckpoints({ checkpoints, meeting }: TokenListStretch, first: number, shift: number): void {
    const later = meeting ? this.checkpoints.slice(meeting.number + 1) : [];
    if (meeting) {
      const [old, fresh, before] = [
        this.checkpoints[meeting.number]!,
        meeting.checkpoint,
        checkpoints[checkpoints.length - 1]!,
      ];
      for (const checkpoint of later) {
        checkpoint.index += fresh.index - old.index;
        checkpoint.offset += shift;
        checkpoint.line += fresh.line - old.line;
        checkpoint.readTo = Math.max(checkpoint.readTo + shift, fresh.readTo);
      }
      // Typing would otherwise leave one checkpoint after another.
      if (fresh.index - before.index < TOKEN_LIST_SPACING / 2) before.anchors |= old.anchors;
      else checkpoints.push({ ...fresh, anchors: old.anchors });
    }
    this.checkpoints = this.checkpoints.slice(0, first).concat(checkpoints, later);
  }
}

/** V8 throws away its optimized code when the last list is collected, so one stays. */
const TOKEN_LIST_SPECIMENS: TokenList[] = [];

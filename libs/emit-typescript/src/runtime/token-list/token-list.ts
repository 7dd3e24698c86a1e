import { TokenListLines } from "./lines";
import {
  copyOfScannerSettings,
  type Part,
  type ScannerSettings,
  type Token,
  TOKEN_LIST_LEXICON,
  type TokenKind,
  type TokenListValue,
  tokenListParts,
} from "./module";
import { countTokenListItems, TokenListPages } from "./pages";
import { TokenListScanner, type TokenListStretch } from "./scanner";
import { hasTokenListSharing } from "./sharing";
import { TokenListText } from "./text";

/** From index `first`, `removed` old tokens have given way to `added` new ones. The others have only moved. */
export interface TokenListChange {
  first: number;
  removed: number;
  added: number;
}

/** All the tokens of a text, in typed arrays, kept up to date through edits. */
export class TokenList implements Iterable<Token> {
  private pieces: TokenListText;
  /** Absent while values share objects with its variables. An edit then scans all, with new variables. */
  private scanner: TokenListScanner | undefined = undefined;
  private tokens: TokenListPages;
  /** Made when a line or a column is first asked for. */
  private lines: TokenListLines | undefined = undefined;
  // {{#if settings}}
  private readonly settings: ScannerSettings;
  // {{/if}}

  constructor(text: string /* {{#if settings}} */, settings?: ScannerSettings /* {{/if}} */) {
    if (typeof text !== "string") throw new TypeError("a TokenList is made from a string");
    // {{#if settings}}
    this.settings = copyOfScannerSettings(settings);
    // {{/if}}
    this.pieces = new TokenListText([text]);
    this.tokens = new TokenListPages(this.scanAll(this.pieces).pages);
    if (text !== "" && !TOKEN_LIST_LEXICON.hasCode) TOKEN_LIST_SPECIMENS[0] ??= new TokenList("");
  }

  /** The present text. After an edit, reading this copies all of it. */
  get source(): string {
    return this.pieces.whole();
  }

  get length(): number {
    return this.tokens.end;
  }

  kind(index: number): TokenKind {
    return this.tokens.kind(index);
  }

  text(index: number): string {
    const start = this.start(index);
    return this.pieces.slice(start, start + this.tokens.length(index));
  }

  start(index: number): number {
    return this.tokens.start(index);
  }

  end(index: number): number {
    return this.tokens.start(index) + this.tokens.length(index);
  }

  line(index: number): number {
    return (this.lines ??= new TokenListLines(this.pieces)).lineAt(this.start(index));
  }

  column(index: number): number {
    return (this.lines ??= new TokenListLines(this.pieces)).columnAt(this.start(index));
  }

  /** What the token's action returned. `at` gives it the type that follows from the kind. */
  value(index: number): TokenListValue {
    return this.tokens.value(index) as TokenListValue;
  }

  // {{#if tokenList.hasParts}}
  /** Every part of the token, in order, an outer one before those inside it. */
  parts(index: number): Part[] {
    return tokenListParts(this, this.pieces, index, this.tokens.outcome(index));
  }

  // {{/if}}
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
    const value = this.tokens.value(at);
    return (value === undefined ? token : { ...token, value }) as Token;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.at(index)!;
  }

  /** The first token that ends past this offset, or `length`. */
  indexAt(offset: number): number {
    const after = countTokenListItems(this.length, (index) => this.start(index) <= offset);
    // Tokens overlap only where they start together.
    let index = countTokenListItems(after, (earlier) => this.start(earlier) < this.start(after - 1));
    while (index < after && this.end(index) <= offset) index++;
    return index;
  }

  /** Replaces the text from `from` up to `to`, and scans again only what that can affect. If it throws, nothing has changed. */
  edit(from: number, to: number, insert: string): TokenListChange {
    const { length } = this.pieces;
    if (typeof from !== "number" || typeof to !== "number" || typeof insert !== "string") {
      throw new TypeError("`edit` takes two offsets and a string");
    }
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > length) {
      throw new RangeError(`${from} to ${to} is no stretch of the text, whose length is ${length}`);
    }
    const shift = insert.length - (to - from);
    const pieces = this.pieces.replaced(from, to, insert);
    const { pages } = this.tokens;
    let first = Math.max(0, countTokenListItems(pages.length, (number) => pages[number]!.readTo <= from) - 1);
    let stretch = this.scanner?.scanAgain(pieces, pages, { first, to, shift });
    if (!stretch || hasTokenListSharing(stretch)) [first, stretch] = [0, this.scanAll(pieces)];

    const change = this.changeBy(stretch, from, to, shift);
    this.tokens = this.tokens.replaced(first, stretch, shift);
    this.lines?.follow(pieces, from, to);
    this.pieces = pieces;
    return change;
  }

  private scanAll(text: TokenListText): TokenListStretch {
    const scanner = new TokenListScanner("" /* {{#if settings}} */, this.settings /* {{/if}} */);
    const stretch = scanner.scanAll(text);
    this.scanner = hasTokenListSharing(stretch) ? undefined : scanner;
    return stretch;
  }

  /** Leaves out the tokens at both ends of the stretch that have come out as they were. */
  private changeBy(
    { pages, meeting }: TokenListStretch,
    from: number,
    to: number,
    shift: number,
  ): TokenListChange {
    const [old, fresh] = [this.tokens, new TokenListPages(pages)];
    let first = pages[0]!.index;
    let oldEnd = meeting ? old.pages[meeting.number]!.index : old.end;
    let freshEnd = fresh.end;
    while (
      first < oldEnd &&
      first < freshEnd &&
      this.end(first) <= from &&
      old.isLike(first, fresh, first, 0)
    )
      first++;
    while (
      first < oldEnd &&
      first < freshEnd &&
      old.start(oldEnd - 1) >= to &&
      old.isLike(oldEnd - 1, fresh, freshEnd - 1, shift)
    ) {
      oldEnd--;
      freshEnd--;
    }
    return { first, removed: oldEnd - first, added: freshEnd - first };
  }
}

/** V8 throws away its optimized code when the last list is collected, so one stays. */
const TOKEN_LIST_SPECIMENS: TokenList[] = [];

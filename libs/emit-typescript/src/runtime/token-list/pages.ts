import { KIND_OF_OUTCOME, type TokenKind } from "./module";
import type { TokenListPage, TokenListStretch } from "./scanner";

/** Finds a token among pages that follow each other. */
export class TokenListPages {
  readonly pages: TokenListPage[];
  /** The index just past the last token. */
  readonly end: number;
  /** Tokens are mostly asked for in their order. */
  private latest: TokenListPage;

  constructor(pages: TokenListPage[]) {
    const last = pages[pages.length - 1]!;
    this.pages = pages;
    this.end = last.index + last.cells.length / 3;
    this.latest = last;
  }

  kind(index: number): TokenKind {
    const page = this.pageOf(index);
    return KIND_OF_OUTCOME[page.cells[3 * (index - page.index) + 2]!]!;
  }

  // {{#if tokenList.hasParts}}
  outcome(index: number): number {
    const page = this.pageOf(index);
    return page.cells[3 * (index - page.index) + 2]!;
  }

  // {{/if}}
  start(index: number): number {
    const page = this.pageOf(index);
    return page.cells[3 * (index - page.index)]! + page.offset - page.state.offset;
  }

  length(index: number): number {
    const page = this.pageOf(index);
    return page.cells[3 * (index - page.index) + 1]!;
  }

  value(index: number): unknown {
    const page = this.pageOf(index);
    return page.values[index - page.index];
  }

  /** Whether a token is like one of `other`, which lies `shift` further on. */
  isLike(index: number, other: TokenListPages, otherIndex: number, shift: number): boolean {
    return (
      this.start(index) + shift === other.start(otherIndex) &&
      this.length(index) === other.length(otherIndex) &&
      this.kind(index) === other.kind(otherIndex) &&
      Object.is(this.value(index), other.value(otherIndex))
    );
  }

  /** With a stretch in the place of the pages from `first` on. It moves the later pages, so it uses these up. */
  replaced(first: number, { pages, meeting }: TokenListStretch, shift: number): TokenListPages {
    const later = meeting ? this.pages.slice(meeting.number) : [];
    if (meeting) {
      const tokens = new TokenListPages(pages).end - later[0]!.index;
      const lines = meeting.state.line - later[0]!.line;
      for (const page of later) {
        page.index += tokens;
        page.offset += shift;
        page.line += lines;
        page.readTo = Math.max(page.readTo + shift, meeting.state.readTo);
      }
    }
    return new TokenListPages(this.pages.slice(0, first).concat(pages, later));
  }

  private pageOf(index: number): TokenListPage {
    const row = index - this.latest.index;
    if (index >>> 0 === index && row >= 0 && 3 * row < this.latest.cells.length) return this.latest;
    if (index >>> 0 !== index || index >= this.end)
      throw new RangeError(`there is no token ${index} in a list of ${this.end}`);
    return (this.latest =
      this.pages[countTokenListItems(this.pages.length, (at) => this.pages[at]!.index <= index) - 1]!);
  }
}

/** How many of the first `length` numbers pass a test. Those that do come first. */
export function countTokenListItems(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

import { type FullScannerState, lengthInWholePairs, TokenListCursor } from "./module";
import type { TokenListText } from "./text";

/** Some tokens in a row, with the state that they were scanned from. Edits move its numbers, and change nothing else. */
export interface TokenListPage {
  readonly state: FullScannerState;
  /** For each token: its start when it was scanned, its length and its outcome. */
  cells: Int32Array;
  values: unknown[];
  /** What their actions may have gone by: 1 for their line, 2 for any other place. */
  anchors: number;
  /** Of its first token. */
  index: number;
  /** Those of the state, as they are now. */
  offset: number;
  line: number;
  readTo: number;
}

/** The pages from one of the old ones on, up to the end or to where the old ones hold again. */
export interface TokenListStretch {
  readonly pages: TokenListPage[];
  /** The number of the first old page that holds, and the state that was reached there. */
  readonly meeting?: { readonly number: number; readonly state: FullScannerState };
}

/** An edit spoils the pages from `first` on. The text from `to` on is as it was, but `shift` further on. */
export interface TokenListEdit {
  readonly first: number;
  readonly to: number;
  readonly shift: number;
}

/** In tokens. */
const TOKEN_LIST_PAGE_LENGTH = 512;
/** A state that is costly to save gets a longer page, which keeps time and memory linear. */
const TOKEN_LIST_LENGTH_BY_WEIGHT = 16;
/** How much text an edit takes in hand at first. */
const TOKEN_LIST_REACH = 8192;

function newTokenListPage(state: FullScannerState, index: number, length: number): TokenListPage {
  const { offset, line, readTo } = state;
  return { state, cells: new Int32Array(3 * length), values: [], anchors: 0, index, offset, line, readTo };
}

export class TokenListScanner extends TokenListCursor {
  /** For a scanner that is new. */
  scanAll(text: TokenListText): TokenListStretch {
    const start = newTokenListPage(this.save() as FullScannerState, 0, 0);
    return this.scan(text, [start], { first: 0, to: 0, shift: 0 }, Infinity);
  }

  /** Takes in hand only the text nearby, and starts again with more if an action turns out to read further. */
  scanAgain(text: TokenListText, old: readonly TokenListPage[], edit: TokenListEdit): TokenListStretch {
    for (let reach = TOKEN_LIST_REACH; ; reach = 4 * Math.max(reach, this.source.length)) {
      try {
        const stretch = this.scan(text, old, edit, reach);
        if (!this.hasStarvedAction) return stretch;
      } catch (error) {
        if (!this.hasStarvedAction) throw error;
      }
    }
  }

  private scan(
    text: TokenListText,
    old: readonly TokenListPage[],
    { first, to, shift }: TokenListEdit,
    reach: number,
  ): TokenListStretch {
    const lastWith = (anchor: number): number => {
      let number = old.length - 1;
      while (number > first && !(old[number]!.anchors & anchor)) number--;
      return number;
    };
    const lastOnLine = lastWith(1);
    let next = lastWith(2) + 1;
    let page = this.pageFrom(this.resume(text, old[first]!, reach), old[first]!.index);
    const pages = [page];
    /** Before this token the states are not compared, which would be costly or leave a page too short. */
    let nextTry = page.index + page.cells.length / 12;

    for (let at = 0; ;) {
      while (next < old.length && (old[next]!.offset < to || old[next]!.offset + shift <= this.reached))
        next++;
      const stop = next < old.length ? old[next]!.offset + shift : text.length + 1;
      at = this.fill(page.cells, at, page.values, stop);
      page.anchors |= this.anchors;
      this.anchors = 0;
      if (this.isStarved && !this.takeMore(text)) return { pages: this.closed(pages, at) };

      const index = page.index + at / 3;
      if (this.reached === stop && index >= nextTry) {
        const state = this.save() as FullScannerState;
        const isOnLine = next > lastOnLine || state.line === old[next]!.line;
        if (isOnLine && TokenListCursor.areAlike(state, old[next]!.state)) {
          return { pages: this.closed(pages, at), meeting: { number: next, state } };
        }
        nextTry = index + page.cells.length / 12;
      }
      if (at < page.cells.length) continue;
      pages.push((page = this.pageFrom(this.save() as FullScannerState, index)));
      at = 0;
    }
  }

  private get reached(): number {
    return this.sourceOffset + this.windowStart + this.position;
  }

  private pageFrom(state: FullScannerState, index: number): TokenListPage {
    const length = TOKEN_LIST_PAGE_LENGTH + TOKEN_LIST_LENGTH_BY_WEIGHT * TokenListCursor.weightOf(state);
    return newTokenListPage(state, index, length);
  }

  /** Cuts the last page to `size` cells. A short one joins the one before, or typing would leave a trail of them. */
  private closed(pages: TokenListPage[], size: number): TokenListPage[] {
    const last = pages[pages.length - 1]!;
    const before = pages[pages.length - 2];
    if (!before || size >= before.cells.length / 2) {
      last.cells = last.cells.slice(0, size);
      return pages;
    }
    const cells = new Int32Array(before.cells.length + size);
    cells.set(before.cells);
    cells.set(last.cells.subarray(0, size), before.cells.length);
    before.cells = cells;
    before.values = before.values.concat(last.values);
    before.anchors |= last.anchors;
    return pages.slice(0, -1);
  }

  private resume(
    text: TokenListText,
    { state, offset, line, readTo }: TokenListPage,
    reach: number,
  ): FullScannerState {
    this.takeUpText("", Math.max(0, offset - state.tokenLength - Math.ceil(reach / 8)));
    if (reach === Infinity) [this.source, this.isComplete] = [text.whole(), true];
    else this.takeUpTo(text, offset + reach);
    const moved = { ...state, offset, line, readTo, tokenLine: state.tokenLine + line - state.line };
    this.restore(moved);
    this.anchors = 0;
    this.hasStarvedAction = false;
    return moved;
  }

  private takeMore(text: TokenListText): boolean {
    if (this.isComplete) return false;
    this.takeUpTo(text, this.sourceOffset + 4 * this.source.length);
    this.moveWindow(0);
    return true;
  }

  private takeUpTo(text: TokenListText, end: number): void {
    // A copy, since a value that was cut from a slice would keep all of an old text alive.
    const part = [
      text.slice(this.sourceOffset, this.sourceOffset + 1),
      text.slice(this.sourceOffset + 1, end),
    ].join("");
    this.isComplete = end >= text.length;
    this.source = this.isComplete ? part : part.slice(0, lengthInWholePairs(part));
  }
}

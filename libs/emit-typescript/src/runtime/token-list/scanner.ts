import { type FullScannerState, lengthInWholePairs, TOKEN_LIST_LEXICON, TokenListCursor } from "./module";
import { TokenListRows } from "./rows";
import type { TokenListText } from "./text";

/** A place from which scanning can go on. Edits move its numbers, and leave its state as it was saved. */
export interface TokenListCheckpoint {
  readonly state: FullScannerState;
  /** Of the next token. */
  index: number;
  offset: number;
  line: number;
  readTo: number;
  /** What the actions up to the next checkpoint may have gone by: 1 for their line, 2 for any other place. */
  anchors: number;
}

/** The tokens from one checkpoint to where the old ones hold again, or to the end. */
export interface TokenListStretch {
  /** A token's start, length and outcome, and in a lexicon with values an index into `values`. */
  readonly rows: TokenListRows;
  readonly values: unknown[];
  readonly checkpoints: TokenListCheckpoint[];
  /** The number of the old checkpoint that was met, and what stands in its place. */
  readonly meeting?: { readonly number: number; readonly checkpoint: TokenListCheckpoint };
}

/** In tokens. */
export const TOKEN_LIST_SPACING = 512;
/** A state that is costly to save puts the next one further off, which keeps time and memory linear. */
const TOKEN_LIST_SPACING_BY_WEIGHT = 16;
/** How much text an edit takes in hand at first. */
const TOKEN_LIST_REACH = 8192;

export class TokenListScanner extends TokenListCursor {
  checkpoint(index: number): TokenListCheckpoint {
    const state = this.save() as FullScannerState;
    return { state, index, offset: state.offset, line: state.line, readTo: state.readTo, anchors: 0 };
  }

  /** Scans from the checkpoint `first`. The text from `to` on is as it was, but `shift` further on. */
  scan(
    text: TokenListText,
    old: readonly TokenListCheckpoint[],
    first: number,
    to: number,
    shift: number,
  ): TokenListStretch {
    let latest = { ...old[first]!, anchors: 0 };
    const { index: firstIndex, offset: firstOffset } = latest;
    const rows = new TokenListRows(
      TOKEN_LIST_LEXICON.hasValues ? 4 : 3,
      Math.min(1024, 4 + text.length - firstOffset),
    );
    const stretch = { rows, values: [undefined], checkpoints: [latest] };
    const lastWith = (anchor: number): number => {
      let number = old.length - 1;
      while (number > first && !(old[number]!.anchors & anchor)) number--;
      return number;
    };
    const lastOnLine = lastWith(1);
    let next = lastWith(2) + 1;
    let weight = TokenListCursor.weightOf(latest.state);
    let triedAt = -weight;

    this.resume(text, latest);
    for (;;) {
      const offset = this.sourceOffset + this.windowStart + this.position;
      while (next < old.length && (old[next]!.offset < to || old[next]!.offset + shift <= offset)) next++;
      const stop = next < old.length ? old[next]!.offset + shift : text.length + 1;
      const due = latest.index - firstIndex + TOKEN_LIST_SPACING + TOKEN_LIST_SPACING_BY_WEIGHT * weight;
      if (rows.length === rows.room) {
        const foreseen =
          (rows.length * (Math.min(stop, text.length) - firstOffset)) / (offset - firstOffset + 1);
        rows.resize(Math.ceil(Math.min(Math.max(1.5 * rows.length, foreseen), 16 * rows.length)));
      }
      const goesOn =
        this.fillRows(rows, stretch.values, Math.min(due, rows.room), stop) || this.takeMore(text);
      latest.anchors |= this.anchors;
      this.anchors = 0;
      if (!goesOn) return stretch;

      const mayMeet =
        this.sourceOffset + this.windowStart + this.position === stop &&
        rows.length - triedAt >= (TOKEN_LIST_SPACING_BY_WEIGHT * weight) / 16;
      if (!mayMeet && rows.length < due) continue;
      const checkpoint = this.checkpoint(firstIndex + rows.length);
      const rival = old[next]!;
      if (
        mayMeet &&
        (next > lastOnLine || checkpoint.line === rival.line) &&
        TokenListCursor.areAlike(checkpoint.state, rival.state)
      ) {
        return { ...stretch, meeting: { number: next, checkpoint } };
      }
      weight = TokenListCursor.weightOf(checkpoint.state);
      if (mayMeet) triedAt = rows.length;
      if (rows.length >= due) stretch.checkpoints.push((latest = checkpoint));
    }
  }

  /** Takes in hand only the text nearby, unless an action may read further. */
  private resume(text: TokenListText, { state, offset, line, readTo }: TokenListCheckpoint): void {
    const isWhole = text.isWhole || TOKEN_LIST_LEXICON.looksAhead;
    const from = isWhole ? 0 : Math.max(0, offset - state.tokenLength - 1);
    this.takeUpText("", from);
    if (isWhole) [this.source, this.isComplete] = [text.whole(), true];
    else this.takeUpTo(text, offset + TOKEN_LIST_REACH);
    const moved = { ...state, offset, line, readTo, tokenLine: state.tokenLine + line - state.line };
    this.restore(moved);
    this.anchors = 0;
  }

  private takeMore(text: TokenListText): boolean {
    if (this.isComplete) return false;
    this.takeUpTo(text, this.sourceOffset + 4 * this.source.length);
    this.moveWindow(0);
    return true;
  }

  private takeUpTo(text: TokenListText, end: number): void {
    const part = text.slice(this.sourceOffset, end);
    this.isComplete = end >= text.length;
    this.source = this.isComplete ? part : part.slice(0, lengthInWholePairs(part));
  }
}

import { type Acceptance, DEAD, type Dfa, type Outcome, statesToRemember } from "@lexgen/automaton";

/** Backing up no further than this is not worth remembering. */
const SHORT_RETREAT = 16;

/** Finds longest matches in one mode, in time linear in the text. */
export class Matcher {
  /** The result of the latest `match`. */
  outcome: Outcome | undefined;
  end = 0;
  /** Whether it ran into the end of the text while more might have matched. */
  wantsMore = false;

  private readonly asciiClasses: Int32Array;
  /** Found at first need, as most texts never back up far. */
  private remembered?: ReadonlySet<number>;
  /** Up to the horizon, each visit to a remembered state is noted: an earlier one must have failed. */
  private horizon = 0;
  private readonly visits = new Map<number, Uint8Array>();

  constructor(private readonly dfa: Dfa<Acceptance>) {
    this.asciiClasses = Int32Array.from({ length: 128 }, (_, code) => dfa.alphabet.classOf(code));
  }

  match(text: string, start: number, atLineStart: boolean): void {
    const { rows, labels, starts, alphabet } = this.dfa;
    let state = starts[atLineStart ? starts.length - 1 : 0]!;
    let position = start;
    this.outcome = undefined;
    this.end = start;
    this.wantsMore = false;
    for (;;) {
      const label = labels[state];
      const isAtEnd = position === text.length;
      const outcome = (isAtEnd && label?.atEnd) || label?.outcome;
      if (outcome) {
        this.outcome = outcome;
        this.end = position;
      } else if (
        position < this.horizon &&
        (this.remembered ??= new Set(statesToRemember(this.dfa))).has(state) &&
        this.wasVisited(state, position, text)
      )
        break;
      if (isAtEnd) {
        this.wantsMore = position === start || label?.atEnd !== undefined || this.dfa.edges(state).length > 0;
        break;
      }
      const code = text.codePointAt(position)!;
      state = rows[state]![code < 128 ? this.asciiClasses[code]! : alphabet.classOf(code)]!;
      if (state === DEAD) break;
      position += code > 0xffff ? 2 : 1;
    }
    if (position > this.end + SHORT_RETREAT) this.horizon = Math.max(this.horizon, position);
  }

  /** Visits within a tail did not fail, and the tail is scanned again. */
  forget(start: number, end: number): void {
    for (const bits of this.visits.values()) {
      for (let position = start; position <= end; position++) bits[position >> 3]! &= ~(1 << (position & 7));
    }
  }

  /** To be called when the text changes. */
  forgetAll(): void {
    this.horizon = 0;
    this.visits.clear();
  }

  private wasVisited(state: number, position: number, text: string): boolean {
    let bits = this.visits.get(state);
    if (!bits) this.visits.set(state, (bits = new Uint8Array((text.length >> 3) + 1)));
    const before = bits[position >> 3]!;
    return (bits[position >> 3] = before | (1 << (position & 7))) === before;
  }
}

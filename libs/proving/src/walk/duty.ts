// A walk guesses where each token ends. A duty is what the rest of the input must be like, for a guess to be right.
import { cached, DEAD } from "@lexgen/automaton";
import type { ModeAutomaton, Result } from "./mode-automaton";

/** How a `#` stands, seen from the guessed end of its token. */
interface Threads {
  /** The state of the head, which may yet end later. */
  readonly head: number;
  /** The states of the tails that began at the guessed end, and of those that began after it. */
  readonly own: readonly number[];
  readonly later: readonly number[];
}

/** A guess that the token ends here, and has this result. */
export interface Guess {
  readonly result: Result;
  /** Whether `SHORTEN_TO` cuts here, so that the match may go on. */
  readonly isLimit: boolean;
  /** For a `#`, the state of its head. */
  readonly head: number;
}

/** What becomes of a duty that no further input can change. */
export type Settled = "met" | "broken";

export class Duty {
  private readonly successors: (Duty | Settled | undefined)[] = [];

  constructor(
    readonly id: number,
    readonly owner: Duties,
    readonly isMetAtEnd: boolean,
    private readonly step: (index: number) => Duty | Settled,
  ) {}

  /** `index` is a class of the scanner's own alphabet. */
  after(index: number): Duty | Settled {
    return (this.successors[index] ??= this.step(index));
  }
}

let count = 0;

/** The duties of one scanner. Equal ones are one object. */
export class Duties {
  private readonly known = new Map<ModeAutomaton, Map<Result | undefined, Map<string, Duty | Settled>>>();

  of(automaton: ModeAutomaton, state: number, guess: Guess): Duty | Settled {
    const { result, head } = guess;
    const threads = result.split && { head, own: result.split.head.labels[head] ?? [], later: [] };
    return this.at(automaton, state, guess, threads, true, false);
  }

  /** One that asks something of the next character alone. */
  ofNext(admits: (index: number) => boolean, isMetAtEnd: boolean): Duty {
    return new Duty(count++, this, isMetAtEnd, (index) => (admits(index) ? "met" : "broken"));
  }

  /** The matcher runs on. `wasRight` tells whether the best match before this state agrees with the guess. */
  private at(
    automaton: ModeAutomaton,
    state: number,
    guess: Guess,
    threads: Threads | undefined,
    isAtGuess: boolean,
    wasRight: boolean,
  ): Duty | Settled {
    const { result, isLimit } = guess;
    const { outcome, atEnd } = automaton.labels[state] ?? {};
    const accepts = (states: readonly number[]): boolean =>
      states.some((it) => result.split!.tail.labels[it]);
    const endsRight = threads
      ? accepts(threads.later)
        ? isLimit
        : accepts(threads.own)
      : isAtGuess || isLimit;
    const isRight = outcome ? outcome === result && endsRight : wasRight;
    const isRightAtEnd = atEnd ? atEnd === result && endsRight : isRight;
    const mayBecomeRight =
      (isLimit || (threads?.own.length ?? 0) > 0) && automaton.shortening.get(result)!.has(state);
    if (!isRight && !isRightAtEnd && !mayBecomeRight) return "broken";

    // Once only a longer match can change anything, the result no longer matters.
    const byResult = cached(this.known, automaton, () => new Map());
    const alike = cached(byResult, mayBecomeRight ? result : undefined, () => new Map());
    const details = mayBecomeRight ? JSON.stringify([isLimit, threads]) : "";
    return cached(alike, `${state} ${isRight} ${isRightAtEnd} ${details}`, () => {
      const row = automaton.rows[state]!;
      if (isRight && isRightAtEnd && row.every((to) => to === DEAD)) return "met";
      return new Duty(count++, this, isRightAtEnd, (index) => {
        const to = row[index]!;
        if (to === DEAD) return isRight ? "met" : "broken";
        if (mayBecomeRight)
          return this.at(automaton, to, guess, threads && moved(threads, result, index), false, isRight);
        return this.at(automaton, to, NO_GUESS, undefined, false, isRight);
      });
    });
  }
}

/** No later match agrees with this. */
const NO_GUESS: Guess = { result: {} as Result, isLimit: false, head: DEAD };

function moved(threads: Threads, { split }: Result, index: number): Threads {
  const { head: heads, tail } = split!;
  const head = heads.rows[threads.head]?.[index] ?? DEAD;
  const step = (states: readonly number[], more: readonly number[] = []): number[] =>
    [...new Set([...states.map((state) => tail.rows[state]![index]!), ...more])]
      .filter((state) => state !== DEAD)
      .sort((a, b) => a - b);
  return { head, own: step(threads.own), later: step(threads.later, heads.labels[head]) };
}

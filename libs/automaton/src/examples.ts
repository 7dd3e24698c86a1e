import type { CharSet } from "./char-set";
import { DEAD, type Dfa } from "./dfa";

/** A shortest, readable text that leads to each state: a breadth-first search, kept for look-up. */
export class Examples {
  /** The states that were reached, nearest first. */
  readonly order: number[];
  private readonly arrivals = new Map<number, { from: number; code: number } | undefined>();

  /** `admits` limits the states that a text may pass through. */
  constructor(dfa: Dfa<unknown>, roots = dfa.starts, admits: (state: number) => boolean = () => true) {
    this.order = [...new Set(roots)];
    for (const root of roots) this.arrivals.set(root, undefined);
    const { samples } = dfa.alphabet;
    for (const from of this.order) {
      const row = dfa.rows[from]!;
      let previous = DEAD;
      for (const { index, sample } of samples) {
        const to = row[index]!;
        if (to === DEAD || to === previous) continue;
        previous = to;
        if (this.arrivals.has(to) || !admits(to)) continue;
        this.arrivals.set(to, { from, code: sample });
        this.order.push(to);
      }
    }
  }

  textTo(state: number): string {
    const characters: string[] = [];
    for (let step = this.arrivals.get(state); step; step = this.arrivals.get(step.from)) {
      characters.push(String.fromCodePoint(step.code));
    }
    return characters.reverse().join("");
  }
}

/** A readable character that leads from `state` to a state that passes `test`. */
export function characterFrom(
  dfa: Dfa<unknown>,
  state: number,
  test: (to: number) => boolean,
): string | undefined {
  const found = dfa.alphabet.samples.find(({ index }) => test(dfa.rows[state]![index]!));
  return found && String.fromCodePoint(found.sample);
}

/** A shortest text that leads from the roots to a match. */
export function shortestMatch(dfa: Dfa<unknown>, roots = dfa.starts): string | undefined {
  const examples = new Examples(dfa, roots);
  const state = examples.order.find((candidate) => dfa.labels[candidate] !== undefined);
  return state === undefined ? undefined : examples.textTo(state);
}

/** A shortest text that leads back to a state on a cycle. */
export function cycleFrom(dfa: Dfa<unknown>, state: number): string {
  const examples = new Examples(dfa, [state]);
  const last = examples.order.find((other) => dfa.rows[other]!.includes(state))!;
  return examples.textTo(last) + characterFrom(dfa, last, (to) => to === state);
}

/** Samples come from no more than this many of the nearest states, and of their characters. */
const MOST_TRIES = 64;
/** A set this small is a list, of which each character is worth showing. */
const SMALL_SET = 9;

/** Up to `most` texts that an automaton accepts: first through different states, then by different characters. */
export function sampleMatches(dfa: Dfa<unknown>, most: number): string[] {
  const examples = new Examples(dfa);
  const near = examples.order.slice(0, MOST_TRIES);
  const steps = near.flatMap((from) =>
    dfa
      .edges(from)
      .flatMap(({ set, to }) =>
        variantsIn(set).map((code) => ({ from, to, character: String.fromCodePoint(code) })),
      ),
  );
  const tries = [...near.map((to) => ({ from: to, to, character: "" })), ...steps.slice(0, 2 * MOST_TRIES)];
  const texts = new Set<string>();
  for (const { from, to, character } of tries) {
    if (texts.size === most) break;
    const rest = shortestMatch(dfa, [to]);
    if (rest !== undefined) texts.add(examples.textTo(from) + character + rest);
  }
  return [...texts].sort((a, b) => a.length - b.length);
}

/** Every character of a small set. Of a larger one, the ends of its ranges that are legible ASCII. */
function variantsIn(set: CharSet): number[] {
  return set.size > SMALL_SET ? set.ranges.flat().filter((code) => code > 0x20 && code < 0x7f) : set.codes;
}

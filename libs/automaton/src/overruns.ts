import type { CharSet } from "./char-set";
import { DEAD, type Dfa } from "./dfa";
import { Examples } from "./examples";
import type { Acceptance, Outcome } from "./token";

/** A token that runs on past a whole match of another, by a `#` or to END_OF_INPUT, and so always takes its place. */
export interface Overrun {
  readonly taker: number;
  readonly victim: number;
  /** A match of the victim that is lost. */
  readonly example: string;
  readonly hasTail: boolean;
  /** Whether the taker's match ends with the input. */
  readonly needsEnd: boolean;
}

const isSplit = (outcome: Outcome | undefined): boolean => !!outcome?.splits.length;

/**
 * Finds the plain matches that a `#` overrules whatever follows them. To lose a short match to a longer
 * token is ordinary, as `;` does to a comment that starts with it. So a match counts only if the `#` was
 * certain while it was still incomplete, or if its token has no other.
 */
export function findOverruns(dfa: Dfa<Acceptance>, lineEnds: CharSet): Overrun[] {
  const { labels, rows } = dfa;
  const lineEnd = dfa.alphabet.classOf(lineEnds.min);
  /** The match that stands if the input ends in a state, if it has a `#` or needs that end. */
  const takerAt = (state: number): Outcome | undefined =>
    labels[state]?.atEnd ?? [labels[state]?.outcome].find(isSplit);
  if (!rows.some((_, state) => takerAt(state))) return [];

  const sources = rows.map((): number[] => []);
  rows.forEach((row, state) => new Set(row).forEach((to) => sources[to]?.push(state)));
  // The states with a way on that meets no `#` match. Text is taken to end with a line end.
  const free = new Set<number>();
  const release = (state: number): unknown => isSplit(labels[state]?.outcome) || free.add(state);
  rows.forEach((row, state) => (row.includes(DEAD) || !takerAt(row[lineEnd]!)) && release(state));
  for (const state of free) sources[state]!.forEach(release);

  const winners = new Set(Array.from(free, (state) => labels[state]?.outcome?.token));
  const isIncomplete = (state: number): boolean => !free.has(state) && !labels[state]?.outcome;
  const examples = new Examples(dfa);
  const overruns = new Map<number, Overrun>();
  for (const state of examples.order) {
    const outcome = labels[state]?.outcome;
    if (!outcome || isSplit(outcome) || free.has(state)) continue;
    if (winners.has(outcome.token) && !sources[state]!.some(isIncomplete)) continue;
    const next = rows[state]![lineEnd]!;
    const taking = takerAt(next)!;
    if (!overruns.has(taking.token))
      overruns.set(taking.token, {
        taker: taking.token,
        victim: outcome.token,
        example: examples.textTo(state),
        hasTail: isSplit(taking),
        needsEnd: taking === labels[next]!.atEnd,
      });
  }
  return [...overruns.values()];
}

import type { CharSet } from "./char-set";
import { cached } from "./collections";
import { DEAD, type Dfa } from "./dfa";
import { characterFrom, cycleFrom, Examples, shortestMatch } from "./examples";
import { depthFirst, reachable } from "./graph-walk";
import type { Acceptance, Outcome } from "./token";

/** Any automaton whose labels tell whether a state accepts. */
type AcceptingDfa = Dfa<{ readonly outcome?: unknown }>;

/** A place where the scanner reads past a possible token, and may have to return to it. */
export interface BackUp {
  /** What it falls back to; undefined when no token has matched yet. */
  readonly outcome?: Outcome;
  /** Shortest text up to the place to which it returns. */
  readonly accepted: string;
  /** What it then reads in vain. */
  readonly overrun: string;
  /** The most characters that it can give back; Infinity when there is no bound. */
  readonly distance: number;
}

/** States that a scanner may be in with nothing accepted there: stopping in one means falling back. */
export function isPending(dfa: AcceptingDfa, state: number): boolean {
  return dfa.labels[state]?.outcome === undefined;
}

function walkAmong(dfa: AcceptingDfa, admits: (state: number) => boolean): ReturnType<typeof depthFirst> {
  return depthFirst([...dfa.rows.keys()].filter(admits), (state) => dfa.successors(state).filter(admits));
}

/** The pending states from which some input leads to no match. In `"/*" ... (x | END_OF_INPUT)` none does. */
function failingStates(dfa: Dfa<Acceptance>): Set<number> {
  const pending = [...dfa.rows.keys()].filter((state) => isPending(dfa, state));
  const mayStop = (state: number): boolean => !dfa.labels[state] || dfa.rows[state]!.includes(DEAD);
  const sources = new Map<number, number[]>();
  for (const state of pending.filter((it) => !mayStop(it)))
    for (const to of dfa.successors(state)) cached(sources, to, () => []).push(state);
  return reachable(pending.filter(mayStop), (state) => sources.get(state) ?? []);
}

/**
 * States that every cycle without an accepting state passes through. A scanner that remembers where it
 * has failed in these runs in linear time; with none, backing up is bounded.
 */
export function statesToRemember(dfa: AcceptingDfa): number[] {
  return [...walkAmong(dfa, (state) => isPending(dfa, state)).cycleHeads].sort((a, b) => a - b);
}

/** Every place where the scanner backs up, nearest the start first. */
export function findBackUps(dfa: Dfa<Acceptance>): BackUp[] {
  const failing = failingStates(dfa);
  const { order, cycleHeads } = walkAmong(dfa, (state) => failing.has(state));
  const depths = new Map<number, number>();
  const depthAfter = (state: number): number =>
    dfa
      .successors(state)
      .reduce((most, to) => (failing.has(to) ? Math.max(most, depths.get(to) ?? Infinity) : most), 0);
  for (const state of order.toReversed())
    depths.set(state, cycleHeads.has(state) ? Infinity : 1 + depthAfter(state));

  const examples = new Examples(dfa);
  const backUps: BackUp[] = [];
  const seen = new Set<string>();
  for (const state of examples.order) {
    if (isPending(dfa, state)) continue;
    const { outcome } = dfa.labels[state]!;
    for (const to of dfa.successors(state).filter((next) => failing.has(next))) {
      // Every prefix of a keyword reaches the same place in an identifier; it counts once.
      if (seen.has(`${outcome!.token} ${to}`)) continue;
      seen.add(`${outcome!.token} ${to}`);
      const overrun = characterFrom(dfa, state, (next) => next === to)!;
      backUps.push({ outcome, accepted: examples.textTo(state), overrun, distance: depths.get(to)! });
    }
  }

  // With no match the first character is a token by itself, so only what follows it is given back.
  const firstSteps = new Map(dfa.starts.flatMap((start) => dfa.successors(start).map((to) => [to, start])));
  const unmatched = [...firstSteps]
    .filter(([state]) => failing.has(state) && depthAfter(state) > 0)
    .map(([state, start]) => ({
      accepted: characterFrom(dfa, start, (to) => to === state)!,
      overrun: characterFrom(dfa, state, (to) => failing.has(to))!,
      distance: depthAfter(state),
    }));
  return [...unmatched, ...backUps];
}

/** A shortest input that starts with an UNRECOGNIZED character, if there is one. */
export function shortestUncovered(dfa: Dfa<Acceptance>, lineEnds: CharSet): string | undefined {
  const fails = (state: number): boolean => state === DEAD || isPending(dfa, state);
  const texts = dfa.starts.flatMap((start) =>
    dfa.alphabet.samples.flatMap(({ index, sample }) => {
      const first = dfa.rows[start]![index]!;
      if (lineEnds.has(sample) || !fails(first)) return [];
      const prefix = String.fromCodePoint(sample);
      if (first === DEAD || !dfa.labels[first]) return [prefix];
      // Only a pattern that sees the end of input accepts here, so the input must go on.
      const examples = new Examples(dfa, [first], fails);
      for (const state of examples.order) {
        const last = characterFrom(dfa, state, (to) => to === DEAD || !dfa.labels[to]);
        if (last) return [prefix + examples.textTo(state) + last];
      }
      return [];
    }),
  );
  return texts.sort((a, b) => [...a].length - [...b].length)[0];
}

/** An example of the texts of any length that an automaton accepts, if it has such. */
export function pump(dfa: Dfa<unknown>): { before: string; repeated: string; after: string } | undefined {
  const { cycleHeads } = depthFirst(dfa.starts, (state) => dfa.successors(state));
  const examples = new Examples(dfa);
  const state = examples.order.find((candidate) => cycleHeads.has(candidate));
  if (state === undefined) return undefined;
  return {
    before: examples.textTo(state),
    repeated: cycleFrom(dfa, state),
    after: shortestMatch(dfa, [state])!,
  };
}

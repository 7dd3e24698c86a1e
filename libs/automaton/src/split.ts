import type { CharSet } from "./char-set";
import { cached } from "./collections";
import { Dfa, DEAD } from "./dfa";
import { depthFirst } from "./graph-walk";
import { minimize } from "./minimize";
import { EMPTY_TEXT, Guard, type Regex } from "./regex";
import type { RegexCompiler } from "./regex-compiler";
import { determinize, type Match } from "./subset";
import type { Outcome } from "./token";

/**
 * Finds where the head of a `head # tail` match ends when both parts vary.
 *
 * The match is read once more from its start. Wherever a head ends, a thread that remembers the place
 * starts in that head's tail. Threads that meet in one state keep the later place, so there is at most
 * one for each tail state, and the latest place among the threads that accept is the longest head.
 */
export interface SplitSearch {
  /** Labelled with the starts of the tails that may follow. */
  readonly head: Dfa<readonly number[]>;
  readonly tail: Dfa<true>;
}

/** How a `#` finds the end of its token. */
export type Split =
  | { readonly method: "fixedTail" | "fixedHead"; readonly length: number }
  | ({ readonly method: "search" } & SplitSearch);

/** The number of string units that each character of a set takes, or undefined when that varies. */
export type Width = (set: CharSet) => number | undefined;

export function buildSplitSearch(outcome: Outcome, compiler: RegexCompiler): SplitSearch {
  const strongest = outcome.needsEnd ? Guard.atEnd : Guard.notBeforeLf;
  const nfa = compiler.newNfa();
  const start = nfa.addStart();
  outcome.splits.forEach((split, index) => nfa.addRule(index, split.head, [start]));
  const heads = determinize(nfa, compiler.alphabet, compiler.budget);

  const tailOf = (regex: Regex): Dfa<true> =>
    compiler
      .compile(regex)
      .relabel((guard) => (guard !== undefined && guard <= strongest ? true : undefined));
  const tails = outcome.splits.map((split) => tailOf(split.tail!));
  const mayBeEmpty = tails.map(({ labels, starts }) => labels[starts[0]!]);
  // A head that ends the input leaves nothing for its tail, so it goes on in one that is only the empty text.
  const tailAfter = ({ rule, guard }: Match): number[] =>
    guard !== Guard.atEnd ? [rule] : outcome.needsEnd && mayBeEmpty[rule] ? [outcome.splits.length] : [];
  const following = heads.labels.map((matches = [], state) =>
    state === 0 ? [] : matches.flatMap(tailAfter),
  );
  if (following.some((some) => some.includes(outcome.splits.length))) tails.push(tailOf(EMPTY_TEXT));
  const tail = minimize(Dfa.sideBySide(tails));

  const labels = new Map<string, readonly number[]>();
  const head = heads.relabel((_, state) => {
    const starts = [...new Set(following[state]!.map((number) => tail.starts[number]!))];
    return starts.length > 0 ? cached(labels, starts.join(), () => starts) : undefined;
  });
  return { head: minimize(head), tail };
}

/** The cheapest method that is right for the given character widths. */
export function chooseSplit(search: SplitSearch, width: Width): Split {
  const tailLength = fixedLength(search.tail, width);
  if (tailLength !== undefined) return { method: "fixedTail", length: tailLength };
  const headLength = fixedLength(search.head, width);
  if (headLength !== undefined) return { method: "fixedHead", length: headLength };
  return { method: "search", ...search };
}

/** The one length of all that a minimal automaton accepts, if there is one. */
function fixedLength(dfa: Dfa<unknown>, width: Width): number | undefined {
  const { order } = depthFirst(dfa.starts, (state) => dfa.successors(state));
  const distances = new Map(dfa.starts.map((start) => [start, 0]));
  const lengths = new Set<number>();
  for (const state of order) {
    const distance = distances.get(state)!;
    if (dfa.labels[state] !== undefined) lengths.add(distance);
    for (const { set, to } of dfa.edges(state)) {
      const units = width(set);
      if (units === undefined || (distances.get(to) ?? distance + units) !== distance + units)
        return undefined;
      distances.set(to, distance + units);
    }
  }
  return lengths.size === 1 ? [...lengths][0] : undefined;
}

/** The end of the longest head in the match `text[start .. end)`. */
export function findSplit(split: Split, text: string, start: number, end: number): number {
  if (split.method === "search") return searchSplit(split, text, start, end);
  return split.method === "fixedHead" ? start + split.length : end - split.length;
}

function searchSplit({ head, tail }: SplitSearch, text: string, start: number, end: number): number {
  let state = head.starts[0]!;
  let threads = new Map<number, number>();
  for (let position = start; position < end;) {
    const code = text.codePointAt(position)!;
    position += code > 0xffff ? 2 : 1;
    const moved = new Map<number, number>();
    for (const [from, place] of threads) {
      const to = tail.next(from, code);
      if (to !== DEAD) moved.set(to, Math.max(place, moved.get(to) ?? 0));
    }
    if (state !== DEAD) state = head.next(state, code);
    for (const tailStart of head.labels[state] ?? []) moved.set(tailStart, position);
    threads = moved;
  }
  return [...threads].reduce(
    (best, [last, place]) => (tail.labels[last] ? Math.max(best, place) : best),
    start,
  );
}

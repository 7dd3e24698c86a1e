import type { Budget } from "../budget";
import { cached } from "../collections";
import { Dfa } from "../dfa";
import { minimize } from "../minimize";
import type { Alphabet } from "../alphabet";
import { type Cutting, ENDINGS, type Move } from "./cutting";

/** The moves that one character allows in one state, where there are several. */
export type Fork = readonly Move[];

/**
 * A DFA that reads a token backwards, from the start for its ending. Its state, the outlook, says for each
 * fork which move leads to acceptance of the text that it has read.
 */
export function outlooksOf(
  cutting: Cutting,
  forks: readonly Fork[],
  alphabet: Alphabet,
  budget: Budget,
): Dfa<readonly number[]> {
  const sources = cutting.map(() => alphabet.classes.map((): number[] => []));
  cutting.forEach(({ moves }, from) =>
    moves.forEach((some, index) => some.forEach(({ to }) => sources[to]![index]!.push(from))),
  );

  // Each set holds the states from which the rest of the token is accepted.
  const sets: Set<number>[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (states: readonly number[]): number => {
    budget.spend(10 + 8 * states.length);
    const set = new Set(states.toSorted((a, b) => a - b));
    return cached(numbers, [...set].join(), () => {
      budget.addState(sets.push(set), alphabet.size + 10 * forks.length);
      return sets.length - 1;
    });
  };
  const starts = ENDINGS.map((ending) =>
    numberOf([...cutting.keys()].filter((state) => cutting[state]!.exits[ending])),
  );
  const rows: number[][] = [];
  for (const set of sets)
    rows.push(alphabet.classes.map((_, index) => numberOf([...set].flatMap((to) => sources[to]![index]!))));

  // Where no move is right, no token comes to the fork, so the first will do.
  const known = new Map<string, readonly number[]>();
  const labels = sets.map((set) => {
    const picks = forks.map((fork) =>
      Math.max(
        0,
        fork.findIndex(({ to }) => set.has(to)),
      ),
    );
    return cached(known, picks.join(), () => picks);
  });
  return minimize(new Dfa(alphabet, rows, labels, starts));
}

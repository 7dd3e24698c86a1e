// An automaton that reads a pattern's texts and marks where its parts open and close. It may have a choice
// of moves, but only one path accepts a text, and that path cuts the text as the manual says.
import { LF } from "../char-set";
import { cached } from "../collections";
import { DEAD, type Dfa } from "../dfa";
import { reachable } from "../graph-walk";
import { Guard } from "../regex";
import type { RegexCompiler } from "../regex-compiler";

/** What comes after a place, as the strongest guard that holds there: an LF, another character, or nothing. */
export type Ending = Guard;
export const ENDINGS: readonly Ending[] = [Guard.none, Guard.notBeforeLf, Guard.atEnd];

/** A mark closes the innermost part, or opens the part whose number is one less. */
export const CLOSE = 0;
export type Marks = readonly number[];

/** The marks stand before the character that is read. */
export interface Move<State = number> {
  readonly marks: Marks;
  readonly to: State;
}

export interface CuttingState {
  /** For each class of the alphabet. */
  readonly moves: readonly (readonly Move[])[];
  /** For each ending: the last marks, if the text may end here. */
  readonly exits: readonly (Marks | undefined)[];
}

/** It starts in state 0, to which no move leads. */
export type Cutting = readonly CuttingState[];

/** A cutting given by functions, over states that are lists of numbers. It starts from the empty list. */
export interface CuttingRules {
  moves(state: readonly number[], characterClass: number, ending: Ending): Move<readonly number[]>[];
  exit(state: readonly number[], ending: Ending): Marks | undefined;
}

export function endingBefore(characterClass: number, { alphabet }: RegexCompiler): Ending {
  return characterClass === alphabet.classOf(LF) ? Guard.none : Guard.notBeforeLf;
}

export function after(dfa: Dfa<unknown>, state: number, characterClass: number): number {
  return state === DEAD ? DEAD : dfa.rows[state]![characterClass]!;
}

export function accepts(dfa: Dfa<Guard>, state: number, ending: Ending): boolean {
  return (dfa.labels[state] ?? Infinity) <= ending;
}

/** Keeps the states that lie on some accepting path. */
export function tabulate(compiler: RegexCompiler, rules: CuttingRules): Cutting {
  const { alphabet, budget } = compiler;
  const endings = alphabet.classes.map((_, index) => endingBefore(index, compiler));
  const found: (readonly number[])[] = [[]];
  const numbers = new Map<string, number>();
  const numberOf = (state: readonly number[]): number => {
    budget.spend(20 + 4 * state.length);
    return cached(numbers, state.join(), () => {
      budget.addState(found.push(state), 10 * alphabet.size);
      return found.length - 1;
    });
  };
  const states: CuttingState[] = [];
  for (const state of found) {
    const moves = endings.map((ending, index) =>
      rules.moves(state, index, ending).map(({ marks, to }) => {
        budget.spend(4 * marks.length);
        return { marks, to: numberOf(to) };
      }),
    );
    states.push({ moves, exits: ENDINGS.map((ending) => rules.exit(state, ending)) });
  }
  return trimmed(states);
}

function trimmed(states: Cutting): Cutting {
  const sources = states.map(() => new Set<number>());
  states.forEach(({ moves }, from) => moves.flat().forEach(({ to }) => sources[to]!.add(from)));
  const ends = [...states.keys()].filter((state) => states[state]!.exits.some(Boolean));
  const live = reachable(ends, (state) => [...sources[state]!]).add(0);
  if (live.size === states.length) return states;
  const kept = [...states.keys()].filter((state) => live.has(state));
  const numbers = new Map(kept.map((state, number) => [state, number]));
  return kept.map((state) => ({
    exits: states[state]!.exits,
    moves: states[state]!.moves.map((moves) =>
      moves.flatMap(({ marks, to }) => (live.has(to) ? { marks, to: numbers.get(to)! } : [])),
    ),
  }));
}

// Where alternatives with `^` or `#` match the same text as others, the text alone does not say which did.
import { cached } from "../collections";
import { DEAD, type Dfa } from "../dfa";
import { EMPTY_TEXT, type Guard } from "../regex";
import type { RegexCompiler } from "../regex-compiler";
import type { Alternative, Matching } from "../token";
import type { Cutter } from "./cutter";
import { accepts, after, ENDINGS } from "./cutting";

export interface ChooserState {
  /** For each class of the alphabet, the next state or DEAD. */
  readonly moves: readonly number[];
  /**
   * For each ending, or DEAD. In the token: the state from which to read what follows it. In what follows:
   * the alternative whose tail may end here.
   */
  readonly exits: readonly number[];
  readonly isInTail: boolean;
}

/** Reads a token, and then what follows; the last tail to end is that of the alternative that matched. */
export interface Chooser {
  readonly states: readonly ChooserState[];
  /** Within a line, and at the start of one. */
  readonly starts: readonly number[];
}

/** An alternative, and the state of its head's DFA or its tail's. */
type Runner = readonly [alternative: number, state: number];

/** Nothing, if every token is cut by the first alternative whose head matches it. */
export function chooserOf(
  alternatives: readonly Alternative[],
  matching: Matching,
  cutter: Cutter,
  { alphabet, budget }: RegexCompiler,
): Chooser | undefined {
  const isSpecial = ([at]: Runner): boolean =>
    Boolean(alternatives[at]!.tail || alternatives[at]!.atLineStart);
  if (alternatives.length < 2 || !alternatives.some((_, at) => isSpecial([at, 0]))) return undefined;
  const heads = alternatives.map(({ head }) => cutter.dfaOf(head));
  const tails = alternatives.map(({ tail }) => cutter.dfaOf(tail ?? EMPTY_TEXT));
  const startOf = (dfas: readonly Dfa<Guard>[], at: number): Runner => [at, dfas[at]!.starts[0]!];
  // Between an empty tail and none, the scanner's own rule holds.
  const rankOf = ([at]: Runner): number =>
    Number((alternatives[at]!.tail === undefined) !== (matching === "lex"));

  const found: { runners: readonly Runner[]; isInTail: boolean }[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (runners: readonly Runner[], isInTail: boolean): number => {
    budget.spend(10 + 8 * runners.length);
    return cached(numbers, `${isInTail} ${runners}`, () => {
      budget.addState(found.push({ runners, isInTail }), alphabet.size);
      return found.length - 1;
    });
  };
  const all = alternatives.map((_, at) => startOf(heads, at));
  const starts = [all.filter(([at]) => !alternatives[at]!.atLineStart), all].map((some) =>
    numberOf(some, false),
  );

  let isNeeded = false;
  const states: ChooserState[] = [];
  for (const { runners, isInTail } of found) {
    const dfas = isInTail ? tails : heads;
    const moves = alphabet.classes.map((_, index) => {
      const moved = runners.map(([at, state]): Runner => [at, after(dfas[at]!, state, index)]);
      const alive = moved.filter(([, state]) => state !== DEAD);
      return alive.length > 0 ? numberOf(alive, isInTail) : DEAD;
    });
    const exits = ENDINGS.map((ending) => {
      const ended = runners.filter(([at, state]) => accepts(dfas[at]!, state, ending));
      if (ended.length === 0) return DEAD;
      if (isInTail) return ended[0]![0];
      isNeeded ||= ended.length > 1 && ended.some(isSpecial);
      const ranked = ended.toSorted((a, b) => rankOf(a) - rankOf(b));
      return numberOf(
        ranked.map(([at]) => startOf(tails, at)),
        true,
      );
    });
    states.push({ moves, exits, isInTail });
  }
  return isNeeded ? { states, starts } : undefined;
}

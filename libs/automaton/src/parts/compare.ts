import { cached } from "../collections";
import { DEAD, type Dfa, explore } from "../dfa";
import { minimize } from "../minimize";
import type { Guard } from "../regex";
import type { RegexCompiler } from "../regex-compiler";
import { accepts, after, type Cutting, type Ending, ENDINGS, endingBefore } from "./cutting";

/** A state of each cutting, and whether their marks have differed. */
type Paths = readonly [one: number, other: number, hasParted: boolean];

interface Reading {
  readonly paths: readonly Paths[];
  /** The states of the tail, after heads that were cut unlike. */
  readonly tails: readonly number[];
}

/** The texts that both accept with other marks, each followed by a match of the tail. */
export function unlikeCuts(
  one: Cutting,
  other: Cutting,
  tail: Dfa<Guard>,
  compiler: RegexCompiler,
): Dfa<true> {
  const { alphabet, budget } = compiler;
  const readings: Reading[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (paths: readonly Paths[], tails: readonly number[]): number => {
    budget.spend(10 + 10 * paths.length + tails.length);
    if (paths.length + tails.length === 0) return DEAD;
    const byKey = new Map(paths.map((it) => [it.join(), it]));
    const reading = { paths: [...byKey.values()], tails: [...new Set(tails)].sort((a, b) => a - b) };
    return cached(numbers, `${[...byKey.keys()].sort()} ${reading.tails}`, () => readings.push(reading) - 1);
  };
  const tailsOf = ({ paths, tails }: Reading, ending: Ending): readonly number[] => {
    const endsUnlike = paths.some(([left, right, hasParted]) => {
      const [marks, others] = [one[left]!.exits[ending], other[right]!.exits[ending]];
      return marks && others && (hasParted || String(marks) !== String(others));
    });
    return endsUnlike ? [...tails, tail.starts[0]!] : tails;
  };

  return minimize(
    explore(alphabet, budget, {
      starts: [numberOf([[0, 0, false]], [])],
      next(state, index) {
        const paths = readings[state]!.paths.flatMap(([left, right, hasParted]) =>
          one[left]!.moves[index]!.flatMap((move) =>
            other[right]!.moves[index]!.map(({ marks, to }): Paths => [
              move.to,
              to,
              hasParted || String(move.marks) !== String(marks),
            ]),
          ),
        );
        const tails = tailsOf(readings[state]!, endingBefore(index, compiler)).map((it) =>
          after(tail, it, index),
        );
        return numberOf(
          paths,
          tails.filter((it) => it !== DEAD),
        );
      },
      label: (state) =>
        ENDINGS.some((ending) => tailsOf(readings[state]!, ending).some((it) => accepts(tail, it, ending))) ||
        undefined,
    }),
  );
}

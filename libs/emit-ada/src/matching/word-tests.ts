import { CharSet } from "@lexgen/automaton";
import { type PlanSet, setOf } from "@lexgen/codegen";
import { byteLiteral } from "../words/characters";

const HALVES = [CharSet.range(0, 0x7f), CharSet.range(0x80, 0xff)];

interface RangeTest {
  readonly first: string;
  readonly last: string;
  readonly foldsCase: boolean;
}

export interface WordTests {
  readonly isNegated: boolean;
  readonly tests: readonly RangeTest[];
}

/** Tests on many bytes at once for a set, or for all that is outside it, whichever needs fewer. */
export function wordTests(set: Pick<PlanSet, "ranges">): WordTests {
  const members = setOf(set.ranges);
  const inside = testsFor(members);
  const outside = testsFor(members.complement());
  const isNegated = outside.length > 0 && outside.length < inside.length;
  return { isNegated, tests: isNegated ? outside : inside };
}

function testsFor(set: CharSet): RangeTest[] {
  const ranges = HALVES.flatMap((half) => set.intersect(half).ranges);
  const has = (first: number, last: number): boolean =>
    ranges.some((range) => range[0] === first && range[1] === last);
  const isLetters = (first: number, last: number, from: number): boolean => first >= from && last < from + 26;
  // One bit tells the cases of a letter apart, so one test can serve for both.
  return ranges
    .filter(([first, last]) => !(isLetters(first, last, 0x41) && has(first + 0x20, last + 0x20)))
    .map(([first, last]) => ({
      first: byteLiteral(first),
      last: byteLiteral(last),
      foldsCase: isLetters(first, last, 0x61) && has(first - 0x20, last - 0x20),
    }));
}

import { CharSet } from "@lexgen/automaton";
import type { PlanSet } from "@lexgen/codegen";
import { characterLiteral } from "./characters";

const HALVES = [CharSet.range(0, 0x7f), CharSet.range(0x80, 0xff)];

/** Tests on eight bytes at once for a set, or for all that is outside it, whichever needs fewer. */
export function wordTests(set: PlanSet): { set: PlanSet; isNegated: boolean; tests: string[] } {
  const members = CharSet.from(set.ranges.map(({ first, last }) => [first, last]));
  const inside = testsFor(members);
  const outside = testsFor(members.complement());
  const isNegated = outside.length > 0 && outside.length < inside.length;
  return { set, isNegated, tests: isNegated ? outside : inside };
}

function testsFor(set: CharSet): string[] {
  const ranges = HALVES.flatMap((half) => set.intersect(half).ranges);
  const has = (first: number, last: number): boolean =>
    ranges.some((range) => range[0] === first && range[1] === last);
  const isLetters = (first: number, last: number, from: number): boolean => first >= from && last < from + 26;
  return ranges.flatMap(([first, last]) => {
    // One bit tells the cases of a letter apart, so one test can serve for both.
    if (isLetters(first, last, 0x41) && has(first + 0x20, last + 0x20)) return [];
    const word = isLetters(first, last, 0x61) && has(first - 0x20, last - 0x20) ? "W or 16#20# * Ones" : "W";
    return [
      `Within (${word}, ${[first, last].map((code) => characterLiteral(code, "Character'Val ")).join(", ")})`,
    ];
  });
}

import { ASCII, cached, CharSet, type Range } from "@lexgen/automaton";
import { unicodeData } from "./data";

export const UPPER = CharSet.range(0x41, 0x5a);
export const LOWER = CharSet.range(0x61, 0x7a);

const folded = new Map<string, CharSet>();

/**
 * Adds the other cases of each character, by simple folding. ASCII letters and the rest never mix, so
 * the Kelvin sign does not spell a keyword's K.
 */
export function foldCase(set: CharSet): CharSet {
  return cached(folded, set.key, () => {
    const moved = (letters: CharSet, by: number): Range[] =>
      set.intersect(letters).ranges.map(([first, last]) => [first + by, last + by]);
    const ascii = CharSet.from([...moved(UPPER, 0x20), ...moved(LOWER, -0x20)]);
    const beyond = set.max > ASCII.max ? foldCaseAcrossAscii(set.minus(ASCII)).minus(ASCII) : CharSet.empty;
    return CharSet.union([set, ascii, beyond]);
  });
}

let groupOf: ReadonlyMap<number, readonly number[]> | undefined;

/** Simple folding with no exception, as JavaScript has it under the flags `iu`: the Kelvin sign is a K. */
export function foldCaseAcrossAscii(set: CharSet): CharSet {
  const { caseGroups } = unicodeData();
  groupOf ??= new Map(caseGroups.flatMap((group) => group.map((code) => [code, group])));
  const others =
    set.size === 1
      ? (groupOf.get(set.min) ?? [])
      : caseGroups.filter((group) => group.some((code) => set.has(code))).flat();
  return set.union(CharSet.of(...others));
}

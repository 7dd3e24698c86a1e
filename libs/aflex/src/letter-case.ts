// What a member of a class stands for where letter case is ignored. aflex and flex differ on that.
import { ASCII, CharSet } from "@lexgen/automaton";
import { foldCase, LOWER, UPPER } from "@lexgen/unicode";
import type { ClassItem, Dialect } from "./tree";

const CASE_DISTANCE = 0x20;

/** lex knows the cases of ASCII's letters alone. */
export function withBothCases(set: CharSet): CharSet {
  return set.union(foldCase(set.intersect(ASCII)));
}

export function membersOf(item: ClassItem, folds: boolean, dialect: Dialect): CharSet {
  if (item.kind === "named") {
    const listed = CharSet.from(item.ranges);
    if (!item.isNegated) return folds ? withBothCases(listed) : listed;
    return folds && /^(lower|upper)$/.test(item.name) ? CharSet.empty : listed.complement();
  }
  const ends = [item.first.code, item.last.code] as const;
  const written = CharSet.range(...ends);
  if (!folds) return written;
  // flex folds only a range that runs between two letters of one case.
  if (dialect === "flex")
    return [UPPER, LOWER].some((letters) => ends.every((end) => letters.has(end)))
      ? withBothCases(written)
      : written;
  // aflex folds the ends of a range, so `[A-z]` holds only letters.
  const [from, to] = ends.map((code) => (UPPER.has(code) ? code + CASE_DISTANCE : code));
  return withBothCases(from! <= to! ? CharSet.range(from!, to!) : written);
}

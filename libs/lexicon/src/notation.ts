import { type CharSet, MAX_CODE_POINT } from "@lexgen/automaton";
import { codePointName } from "@lexgen/syntax";
import { CONTROL_NAMES } from "./ascii-names";

const MOST_RANGES = 6;

function describeCharacter(code: number): string {
  if (code < 0x20) return CONTROL_NAMES[code]!;
  return code < 0x7f ? `'${String.fromCharCode(code)}'` : codePointName(code);
}

function describeRanges({ ranges }: CharSet): string {
  const shown = ranges.slice(0, MOST_RANGES).map(([first, last]) => {
    if (first === last) return describeCharacter(first);
    return `${describeCharacter(first)}${last === first + 1 ? " | " : ".."}${describeCharacter(last)}`;
  });
  if (ranges.length > MOST_RANGES) shown.push(`${ranges.length - MOST_RANGES} more ranges`);
  return shown.join(" | ");
}

/** A set much as a lexicon would write it: short, on one line, in printable ASCII. */
export function describeSet(set: CharSet): string {
  if (set.size <= MAX_CODE_POINT / 2) return describeRanges(set);
  const rest = set.complement();
  if (rest.isEmpty) return "all";
  if (rest.ranges.length > set.ranges.length) return describeRanges(set);
  const removed = describeRanges(rest);
  return removed.includes(" | ") ? `all - (${removed})` : `all - ${removed}`;
}

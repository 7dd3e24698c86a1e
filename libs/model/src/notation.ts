import { type CharSet, MAX_CODE_POINT } from "@lexgen/automaton";
import { codePointName, printable, runsOf } from "@lexgen/source";
import { CONTROL_NAMES } from "./ascii-names";

const MOST_RANGES = 6;

/** The ranges of a set, or of all that is outside it if that is simpler, in printable ASCII. */
function summarize(
  set: CharSet,
  spellGraphic: (character: string) => string,
): { isComplement: boolean; items: string[] } {
  const rest = set.size > MAX_CODE_POINT / 2 ? set.complement() : undefined;
  const isComplement = rest !== undefined && rest.ranges.length <= set.ranges.length;
  const { ranges } = isComplement ? rest : set;
  const spell = (code: number): string =>
    CONTROL_NAMES[code] ?? (code < 0x7f ? spellGraphic(String.fromCharCode(code)) : codePointName(code));
  const items = ranges.slice(0, MOST_RANGES).flatMap(([first, last]) => {
    if (last > first + 1) return [`${spell(first)}..${spell(last)}`];
    return first === last ? [spell(first)] : [spell(first), spell(last)];
  });
  if (ranges.length > MOST_RANGES) items.push(`${ranges.length - MOST_RANGES} more ranges`);
  return { isComplement, items };
}

/** A set much as a lexicon would write it, on one short line. */
export function describeSet(set: CharSet): string {
  const { isComplement, items } = summarize(set, (character) => `'${character}'`);
  if (!isComplement) return items.join(" | ");
  return items.length > 1 ? `all - (${items.join(" | ")})` : ["all", ...items].join(" - ");
}

/** A text as a lexicon would write it, such as `"a" ASCII.LF "b"`. */
export function spellText(text: string): string {
  const isPlain = (character: string): boolean => printable(character) === character;
  const pieces = runsOf([...text], (character, before) => isPlain(character) && isPlain(before)).map(
    (run) => {
      if (isPlain(run[0]!)) return `"${run.join("").replaceAll('"', '""')}"`;
      const code = run[0]!.codePointAt(0)!;
      return CONTROL_NAMES[code] ? `ASCII.${CONTROL_NAMES[code]}` : codePointName(code);
    },
  );
  return pieces.join(" ") || '""';
}

/** A set in as little room as an edge of a graph has: no quotes, and three ranges to a line. */
export function labelSet(set: CharSet): string[] {
  const { isComplement, items } = summarize(set, (character) => (character === " " ? "space" : character));
  const words = isComplement ? [items.length > 0 ? "all but" : "all", ...items] : items;
  return Array.from({ length: Math.ceil(words.length / 3) }, (_, row) =>
    words.slice(3 * row, 3 * row + 3).join(" "),
  );
}

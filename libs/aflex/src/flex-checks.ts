// What flex makes of a character or a class depends on the options and flags where it is used.
import { CharSet } from "@lexgen/automaton";
import type { Problems, Span } from "@lexgen/source";
import type { SevenBit } from "./flex-options";
import { membersOf, withBothCases } from "./letter-case";
import { byName, itemsOf } from "./references";
import type { Character, ClassItem, LexFile, Pattern } from "./tree";

export function checkFlexPatterns(
  file: LexFile,
  { ignoreCase, sevenBit }: { ignoreCase: boolean; sevenBit?: SevenBit },
  problems: Problems,
): void {
  const checkBytes = (span: Span, characters: readonly Character[]): void => {
    if (!sevenBit || characters.every(({ code }) => code < 0x80)) return;
    const cause = sevenBit === "option" ? "`%option 7bit`" : "`%option full` or `fast`";
    const message = `this is beyond ASCII, and ${cause} makes a scanner of 7 bits`;
    problems[sevenBit === "option" ? "error" : "warning"]("seven-bit", span, message, "write `%option 8bit`");
  };
  for (const [part, folds] of usedParts(file, ignoreCase)) {
    if (part.kind === "text") checkBytes(part, part.characters);
    if (part.kind !== "class") continue;
    for (const item of part.items) if (item.kind === "range") checkBytes(item, [item.last]);
    if (folds) checkFolding(part.items, problems);
  }
}

function checkFolding(items: readonly ClassItem[], problems: Problems): void {
  const sets = items.map((item) => membersOf(item, true, "flex"));
  const listed = CharSet.union(sets);
  items.forEach((item, at) => {
    if (item.kind === "named" && sets[at]!.isEmpty) {
      const message = `where letter case is ignored, flex leaves \`[:^${item.name}:]\` out`;
      problems.warning(
        "ambiguous-case",
        item,
        message,
        "write `[:^alpha:]`, or put the class in `(?-i:...)`",
      );
    } else if (!withBothCases(sets[at]!).minus(listed).isEmpty) {
      const message = "flex takes this range as it is written, although letter case is ignored";
      problems.warning("ambiguous-case", item, message, "give the letters a range of their own, as in `a-z`");
    }
  });
}

/** Each part that a rule leads to, with whether letter case is ignored there. */
function usedParts(file: LexFile, ignoreCase: boolean): [Pattern, boolean][] {
  const definitions = byName(file.definitions);
  const entered = new Set<string>();
  const parts = file.rules
    .flatMap(({ pattern }) => [pattern?.head ?? [], pattern?.tail ?? []].flat())
    .map((part): [Pattern, boolean] => [part, ignoreCase]);
  for (const [part, folds] of parts) {
    if (part.kind === "case") parts.push([part.item, part.isIgnored]);
    else if (part.kind === "reference") {
      const pattern = definitions.get(part.name)?.pattern;
      if (pattern && !entered.has(`${folds} ${part.name}`)) parts.push([pattern, folds]);
      entered.add(`${folds} ${part.name}`);
    } else for (const item of itemsOf(part)) parts.push([item, folds]);
  }
  return parts;
}

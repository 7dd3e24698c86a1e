// What private/parts.hbs and private/part-members.hbs need to know. The rest is in runtime/parts.
import type { PlanSplit, PlanTokenParts, Reporter, TemplateData } from "@lexgen/codegen";
import type { Handler } from "./handlers";
import { packed } from "./packing";
import { checkFreeNames } from "./user-code";

/** A number that the scanner keeps of its latest match, and saves, as the token does not show it. */
interface Note {
  readonly name: string;
  readonly meaning: string;
  /** Its value in `setToken`. */
  readonly ofNewMatch: string;
}

export interface PartTables {
  readonly names: readonly string[];
  /** As runtime/parts/tables.ts reads them. */
  readonly lines: readonly string[];
  /** Mostly there are none, and then scanning does nothing for the sake of parts. */
  readonly notes: readonly Note[];
  readonly notesOutcome: boolean;
  readonly notesTail: boolean;
  readonly hasChooser: boolean;
  /** Whether parts may depend on what follows a match that is itself certain. A stream must then wait. */
  readonly lookPastEnd: boolean;
  /** The outcomes that have both parts and a tail. */
  readonly tailed: readonly { readonly number: number; readonly split: PlanSplit }[];
}

const OUTCOME: Note = {
  name: "matchOutcome",
  meaning: "That of the latest match, whatever the token's kind is.",
  ofNewMatch: "outcome",
};
const SHORTENING: Note = { name: "shortenedBy", meaning: "How much of it was given back.", ofNewMatch: "0" };
const TAIL: Note = {
  name: "tailLength",
  meaning: "Of the latest match. Looking for a longer tail again would not be linear.",
  ofNewMatch: "0",
};

export function checkNamesOfParts(data: TemplateData, report: Reporter): void {
  const taken = /^(Part|PartName|[sS]cannerPart\w*|SCANNER_PART_NAMES)$/;
  checkFreeNames(data, taken, "so does a scanner with `pragma Parts`", report);
}

export function partTables(
  data: TemplateData,
  parts: PlanTokenParts,
  handlers: readonly Handler[],
): PartTables {
  const { width, wideClasses, moves, outlooks, chooser } = parts;
  const entryOfKind = new Map(parts.kinds.map(({ kind, entry }) => [kind, entry]));
  const tables = [
    data.outcomes.map(({ kind }) => entryOfKind.get(kind) ?? 0),
    parts.entries.flatMap((it) => [it.state, it.outlook, it.chooser, it.lineChooser]),
    moves,
    parts.marks.flatMap(({ part, move }) => [part, move]),
    parts.forks,
    outlooks,
    chooser,
    parts.classes,
    wideClasses.map(({ first }, at) => first - (wideClasses[at - 1]?.first ?? 0)),
    wideClasses.map((it) => it.class),
  ];
  const hasChooser = chooser.length > 0;
  const notesOutcome = !!data.shaping || handlers.some(({ token }) => token === "place");
  const notesTail = hasChooser && data.slotCount > 0;
  return {
    names: parts.names.map(({ name }) => name),
    lines: packed([width, ...tables.flatMap(inRuns)]),
    notes: [notesOutcome ? OUTCOME : [], data.shaping ? SHORTENING : [], notesTail ? TAIL : []].flat(),
    notesOutcome,
    notesTail,
    hasChooser,
    lookPastEnd: parts.readsEnding,
    tailed: data.outcomes.flatMap(({ number, kind, split }) =>
      split && entryOfKind.has(kind) ? { number, split } : [],
    ),
  };
}

function inRuns(cells: readonly number[]): number[] {
  const numbers = [cells.length];
  for (let at = 0, end = 0; at < cells.length; at = end) {
    while (cells[end] === cells[at]) end++;
    numbers.push(...(end - at > 1 ? [2 * cells[at]! + 1, end - at] : [2 * cells[at]!]));
  }
  return numbers;
}

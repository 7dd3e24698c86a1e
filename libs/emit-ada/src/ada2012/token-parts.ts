// What `pragma Parts` adds to a package. A token holds all that it takes to find its parts, so a scanner notes nothing.
import { groupedBy } from "@lexgen/automaton";
import type { PlanHandler, PlanName, PlanTokenParts, Reporter, TemplateData } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";
import { RESERVED_IN_83, RESERVED_LATER } from "../words/ada-words";
import { choicesOf, hexLiteral } from "../words/characters";
import { checkIdentifier, type Literal } from "../words/identifiers";
import type { AdaCode } from "./ada-code";
import { uses } from "./abilities";

const LAST_CODE = 0x10ffff;

/** What the templates `private/part-*` spell. */
export interface PartFinding {
  readonly tables: Pick<
    PlanTokenParts,
    "entries" | "kinds" | "classCount" | "width" | "firstMark" | "firstFork"
  > &
    Readonly<
      Record<
        "classes" | "moves" | "markedParts" | "markedMoves" | "forks" | "outlooks" | "chooser",
        readonly number[]
      >
    >;
  readonly cellBits: number;
  /** The code points of each class beyond ASCII. The one with the most ranges comes last, to be the `others`. */
  readonly wideClasses: readonly { readonly class: number; readonly choices: readonly string[] }[];
  readonly looksBack: boolean;
  readonly chooses: boolean;
  /** Whether it can matter what follows a token, or the tail of one. */
  readonly readsEnding: boolean;
  /** The numbers of the handlers that may have to wait for that. */
  readonly waitingHandlers: readonly number[];
  /** The components that tell a shaped token's last match. */
  readonly notes: Readonly<Record<"pattern" | "kept" | "startsLine" | "givenBack", boolean>>;
  /** Whether copied Ada asks how many parts there are, and for one by its number. */
  readonly countsParts: boolean;
  readonly numbersParts: boolean;
}

/** A dot becomes an underscore, and a name that Ada cannot take then gets a suffix. */
export function partLiterals(names: readonly PlanName[], report: Reporter): Literal[] {
  const taken = new Set(names.map(({ name }) => keyOf(name)));
  return names.map(({ name, span }) => {
    const plain = name.replaceAll(".", "_");
    const isReserved = [RESERVED_IN_83, RESERVED_LATER].some((words) => words.has(keyOf(plain)));
    let literal = isReserved || keyOf(plain) === "PART_NAME" ? `${plain}_Part` : plain;
    while (literal !== name && taken.has(keyOf(literal))) literal += "_Part";
    taken.add(keyOf(literal));
    checkIdentifier({ name: literal, span }, report);
    if (literal !== plain)
      report.note(
        "renamed",
        span,
        `${name} is called ${literal} in the generated Ada, where its own name is taken`,
      );
    return { name, literal };
  });
}

export function partFinding(
  data: TemplateData,
  parts: PlanTokenParts,
  code: AdaCode | undefined,
): PartFinding {
  const { entries, kinds, classes, classCount, width, marks, outlooks, chooser, readsEnding } = parts;
  // With no token that has parts there is no state, and the Ada needs one.
  const firstMark = Math.max(1, parts.firstMark);
  const lists = {
    classes,
    moves: padded(parts.moves, width),
    markedParts: padded(marks.map(({ part }) => part)),
    markedMoves: padded(marks.map(({ move }) => move)),
    forks: padded(parts.forks),
    outlooks,
    chooser,
  };
  const cells = [...Object.values(lists), entries.flatMap(Object.values), [entries.length]];
  const withParts = new Set(kinds.map(({ kind }) => kind));
  const mayWait = ({ mayYield, outcomes }: PlanHandler): boolean =>
    readsEnding && mayYield && outcomes.some(({ kind }) => withParts.has(kind));
  const services = code?.services ?? [];
  const kept = uses("keepText", data, code);
  return {
    tables: { ...lists, entries, kinds, classCount, width, firstMark, firstFork: firstMark + marks.length },
    cellBits: [8, 16].find((bits) => cells.every((list) => list.every((cell) => cell < 2 ** bits))) ?? 32,
    wideClasses: wideClassesOf(parts),
    looksBack: outlooks.length > 0,
    chooses: chooser.length > 0,
    readsEnding,
    waitingHandlers: data.handlers.filter(mayWait).map(({ number }) => number),
    notes: {
      pattern: uses("setKind", data, code),
      kept,
      startsLine: kept && chooser.length > 0,
      givenBack: uses("shortenTo", data, code),
    },
    countsParts: services.some(({ name }) => name === "PART_COUNT"),
    numbersParts: services.some(({ parameter }) => parameter === "Positive"),
  };
}

/** An aggregate needs two components. */
function padded(cells: readonly number[], least = 2): readonly number[] {
  return cells.length < least ? Array.from({ length: least }, (_, at) => cells[at] ?? 0) : cells;
}

function wideClassesOf({ wideClasses }: PlanTokenParts): PartFinding["wideClasses"] {
  const ranges = wideClasses.map((it, at) => ({
    ...it,
    last: (wideClasses[at + 1]?.first ?? LAST_CODE + 1) - 1,
  }));
  return groupedBy(ranges, (it) => it.class)
    .map((group) => ({ class: group[0]!.class, choices: choicesOf(group, hexLiteral, " .. ") }))
    .sort((a, b) => a.choices.length - b.choices.length);
}

// The fast matching code, which the `ada2012` and `aflex` emitters put under their own interfaces.
//
// An emitter declares the types Index, Bytes_Access, Outcome_Number (with No_Match) and Scanner (with Input,
// Limit, Horizon and Heap.Visits). Its subprogram has Self, Input, Limit, P, Start, Stop and Outcome, holds
// `attempt` and `dispatch`, and gives them the labels Matched and Found_N, and the template `first-region`.
import { groupedBy } from "@lexgen/automaton";
import {
  type PlanHandler,
  type PlanPart,
  type PlanSet,
  type PlanWordTable,
  type Step,
  stepsOf,
  type TemplateData,
} from "@lexgen/codegen";
import type { Call } from "../helper-call";
import { namesEveryByte } from "../words/characters";
import { type Branch, layOut, needsTable } from "./branches";
import { handlersAfter, type KeywordTable, keywordTable } from "./keywords";
import type { Singles } from "./singles";
import { choices, ifStatement, testOf } from "./spelling";
import { type WordTests, wordTests } from "./word-tests";

export type Run = Step & { op: "run" };

/** A run of the automaton, or one that an emitter passes by itself. */
export interface NamedRun {
  readonly name: string;
  readonly set: Pick<PlanSet, "description" | "ranges">;
  readonly link?: PlanSet;
  readonly isMasked: boolean;
}

interface RunTests extends NamedRun {
  readonly members: WordTests;
  readonly links?: WordTests;
}

/** What the templates in `templates/matching` need beyond the plan. */
export interface MatchingData {
  readonly isUtf8: boolean;
  readonly runs: readonly RunTests[];
  /** Those of `runs` whose ends are read from masks. */
  readonly maskedRuns: readonly RunTests[];
  readonly singleTables: readonly Singles[];
  readonly hasFollowers: boolean;
  /** The sets that are tested by table. */
  readonly byteTables: readonly PlanSet[];
  readonly symbolTables: readonly PlanSet[];
  readonly keywordTables: readonly KeywordTable[];
  readonly foldsKeywords: boolean;
  readonly siftsKeywords: boolean;
  /** The handlers that the automaton can reach, at once or after a look-up. */
  readonly matchedHandlers: readonly PlanHandler[];
}

export const MATCHING_HELPERS = {
  namesEveryByte,
  choices,
  ifStatement: (branch: Branch, { data }: Call) => ifStatement(branch, data.root),
  handlersAfter: (table: PlanWordTable, { data }: Call) => handlersAfter(table, data.root),
  runName,
  endOfRun,
  isWorthRunning: (run: Run, { data }: Call) => isWorthRunning(run, data.root),
  isBlanks: ({ set }: Run) => set.symbols.at(-1)!.last === 0x20,
  readsWide: (part: PlanPart) => stepsOf([part]).some((step) => step.op === "branch" && step.isWide),
  // Users' own versions of `branch` call these three.
  layOut: (branch: Branch, { data }: Call) => layOut(branch, data.root),
  needsTable,
  testOf: (set: PlanSet, isDecoded: boolean) => testOf(set, isDecoded),
};

/** The emitter's `own` runs keep their order. They may be masked only if it has the template `masks`. */
export function matchingData(data: TemplateData, own: readonly NamedRun[] = []): MatchingData {
  const steps = stepsOf(data.parts);
  const worthRunning = steps.filter((step) => step.op === "run").filter((run) => isWorthRunning(run, data));
  const runs = groupedBy([...own, ...worthRunning.map((run) => named(run, false))], ({ name }) => name)
    .map(([run]) => run!)
    .map((run): RunTests => ({
      ...run,
      members: wordTests(run.set),
      links: run.link && wordTests(run.link),
    }));
  const matched = new Set([
    ...data.states.flatMap(({ outcome, outcomeAtEnd }) => [outcome?.handler, outcomeAtEnd?.handler]),
    ...data.wordTables.flatMap((table) => handlersAfter(table, data).map(({ number }) => number)),
  ]);
  const chained = steps
    .filter((step) => step.op === "branch")
    .flatMap((branch) => layOut(branch, data).chain.map((link) => ({ link, isWide: branch.isWide })));
  const tablesFor = (isDecoded: boolean): PlanSet[] => {
    const tests = chained
      .filter(({ isWide }) => isWide === isDecoded)
      .flatMap(({ link }) => link.arm?.test ?? []);
    return [...new Set(tests)].filter(needsTable);
  };
  const singleTables = chained.flatMap(({ link }) => link.singles ?? []);
  const keywordTables = data.wordTables.map(keywordTable);
  return {
    isUtf8: data.encoding === "utf-8",
    runs,
    maskedRuns: runs.filter(({ isMasked }) => isMasked),
    singleTables,
    hasFollowers: singleTables.some(({ followers }) => followers.length > 0),
    byteTables: tablesFor(false),
    symbolTables: tablesFor(true),
    keywordTables,
    siftsKeywords: keywordTables.some(({ isSifted }) => isSifted),
    foldsKeywords: data.wordTables.some(({ foldsCase }) => foldsCase),
    matchedHandlers: data.handlers.filter(({ number }) => matched.has(number)),
  };
}

/** Numbers are mostly so short that a test on many bytes takes longer than the few on single ones. */
export function isWorthRunning({ set }: Run, { options }: TemplateData): boolean {
  return !options.portable && set.symbols.some(({ first, last }) => first < 0x30 || last > 0x39);
}

export function runName({ set, link }: Run): string {
  return link ? `${set.number}_${link.number}` : String(set.number);
}

export function named(run: Run, isMasked: boolean): NamedRun {
  return { name: runName(run), set: run.set, link: run.link, isMasked };
}

function endOfRun(run: Run, { data }: Call<MatchingData>): string {
  const mask = data.root.maskedRuns.findIndex(({ name }) => name === runName(run));
  return mask < 0 ? `End_Of_Run_${runName(run)} (Input, P, Limit)` : `End_In_Mask (Self, ${mask}, P)`;
}

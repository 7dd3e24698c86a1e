import {
  type Emitter,
  type PlanPart,
  type PlanSet,
  type Reporter,
  type Step,
  stepsOf,
  type TemplateData,
} from "@lexgen/codegen";
import { PREDEFINED } from "@lexgen/model";
import { ada2012Templates } from "../generated/templates";
import { type Branch, layOut, needsTable } from "../matching/branches";
import { lineEndBytes } from "../matching/line-ends";
import { wordTests } from "../matching/word-tests";
import { characterLiteral, choicesOf, namesEveryByte, wideClasses } from "../words/characters";
import { checkIdentifier, libraryUnitName, literalsFor, spellings } from "../words/identifiers";

type Run = Step & { op: "run" };

interface Call {
  readonly data: {
    readonly root: TemplateData & Record<"kindSpellings" | "modeSpellings", ReadonlyMap<string, string>>;
  };
}

/** A stand-alone package, made for speed. */
export const ada2012Emitter: Emitter = {
  name: "ada2012",
  encodings: ["utf-8", "latin-1"],
  options: { main: false, portable: false },
  runs: "partial",
  remember: true,
  pragmas: ["Line_Ends"],
  files: [
    { template: "specification", nameTemplate: "specification-name" },
    { template: "body", nameTemplate: "body-name" },
    { template: "main", nameTemplate: "main-name", when: "main" },
  ],
  templates: ada2012Templates,
  helpers: {
    namesEveryByte,
    kindOf: (name: string, { data }: Call) => data.root.kindSpellings.get(name),
    modeOf: (name: string, { data }: Call) => data.root.modeSpellings.get(name),
    choices: ({ symbols }: PlanSet, isDecoded: boolean) =>
      choicesOf(symbols, isDecoded ? symbolLiteral : byteLiteral, " .. "),
    layOut: (branch: Branch, { data }: Call) => layOut(branch, data.root),
    needsTable,
    testOf,
    runName,
    isWorthRunning: (run: Run, { data }: Call) => isWorthRunning(run, data.root),
    isBlanks,
    readsWide: (part: PlanPart) => stepsOf([part]).some((step) => step.op === "branch" && step.isWide),
  },
  prepare(data, report) {
    return { ...names(data, report), ...automaton(data), ...besideOverrides(this.templates) };
  },
};

/** What `input` may not count on in a template that the user has replaced. */
function besideOverrides({ next, specification }: Emitter["templates"]): object {
  return {
    holdsBackCr: next !== ada2012Templates.next,
    countsPieces: specification === ada2012Templates.specification,
  };
}

function byteLiteral(code: number): string {
  return characterLiteral(code, "Character'Val ");
}

function symbolLiteral(code: number): string {
  return code >= 0x20 && code < 0x7f ? byteLiteral(code) : `Symbol'Val (${code})`;
}

function testOf(set: PlanSet, isDecoded: boolean): string {
  const subject = isDecoded ? "Wide.Class" : "Input (P)";
  if (needsTable(set)) return `${isDecoded ? "Symbol" : "Byte"}_Set_${set.number} (${subject})`;
  // GNAT warns of a range test that cannot fail.
  if (!isDecoded && set.symbols[0]!.last - set.symbols[0]!.first === 0xff) return "True";
  return `${subject} in ${choicesOf(set.symbols, isDecoded ? symbolLiteral : byteLiteral, " .. ").join(" | ")}`;
}

/** Numbers are mostly so short that a test on many bytes takes longer than the few on single ones. */
function isWorthRunning({ set }: Run, { options }: TemplateData): boolean {
  return !options.portable && set.symbols.some(({ first, last }) => first < 0x30 || last > 0x39);
}

function isBlanks({ set }: Run): boolean {
  return set.symbols.at(-1)!.last === 0x20;
}

function runName({ set, link }: Run): string {
  return link ? `${set.number}_${link.number}` : String(set.number);
}

function names(data: TemplateData, report: Reporter): object {
  const own = { name: data.name, span: data.nameSpan };
  checkIdentifier(own, report);
  const kinds = new Set(data.kinds);
  const tokens = literalsFor(
    data.patterns.filter(({ name }) => kinds.has(name)),
    "Token_Kind",
    "Token",
    report,
  );
  const kindNames = [...tokens, ...PREDEFINED.map((name) => ({ name, literal: name }))];
  const modeNames = literalsFor(data.modes, "Scanner_Mode", "Mode", report);
  return {
    unitName: libraryUnitName(own, report),
    kindNames,
    modeNames,
    kindSpellings: spellings(kindNames, "Kinds."),
    modeSpellings: spellings(modeNames, "Modes."),
  };
}

function automaton(data: TemplateData): object {
  const steps = stepsOf(data.parts);
  const runs = new Map(
    steps
      .filter((step) => step.op === "run")
      .filter((run) => isWorthRunning(run, data))
      .map((run) => [runName(run), run]),
  );
  const matched = new Set(
    data.states.flatMap(({ outcome, outcomeAtEnd }) => [outcome?.handler, outcomeAtEnd?.handler]),
  );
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
  const yielding = data.outcomes.filter(({ mayYield }) => mayYield);
  const hasMultilineTokens = data.handlers.some(
    ({ mayHoldLineEnd, isLineEnd }) => mayHoldLineEnd && !isLineEnd,
  );
  return {
    isUtf8: data.encoding === "utf-8",
    wideClasses: wideClasses(data, " .. "),
    runs: [...runs].map(([name, { set, link }]) => ({
      name,
      set,
      link,
      members: wordTests(set),
      links: link && wordTests(link),
    })),
    singleTables,
    hasFollowers: singleTables.some(({ followers }) => followers.length > 0),
    byteTables: tablesFor(false),
    symbolTables: tablesFor(true),
    inlinePragma: data.options.portable ? "Inline" : "Inline_Always",
    usesWords: runs.size > 0 || (hasMultilineTokens && !data.options.portable),
    hasMultilineTokens,
    lineEndBytes: lineEndBytes(data.lineEnds),
    matchedHandlers: data.handlers.filter(({ number }) => matched.has(number)),
    yielding,
    yieldsAny: yielding.length > 0,
  };
}

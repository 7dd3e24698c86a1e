import {
  builtIn,
  type BuiltInEmitter,
  type PlanHandler,
  type Reporter,
  type TemplateData,
  UsageError,
} from "@lexgen/codegen";
import type { AflexFile } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import { aflexTemplates, matchingTemplates } from "../generated/templates";
import type { Call } from "../helper-call";
import { MATCHING_HELPERS, type MatchingData, matchingData } from "../matching/matching";
import { RESERVED_IN_83 } from "../words/ada-words";
import { CONTEXT_HELPERS, type ContextSpelling, contextSpelling } from "./context";
import { FEATURES } from "./features";
import { doesNothing, linesOf } from "./user-code";
import { type YylexData, yylexData } from "./yylex";

const DEFAULT_BLOCK_SIZE = 75_000;

/** What the flags and the `%option` lines decide together. */
interface Settings {
  /** The units' names, without `_DFA` and `_IO`. */
  readonly unit: string;
  readonly isReentrant: boolean;
  readonly isPrivate: boolean;
  readonly isPortable: boolean;
  readonly positions: boolean;
  readonly isInteractive: boolean;
  readonly debugs: boolean;
  /** Whether even a file is read line by line, which users' code can see and may count on. */
  readonly readsLines: boolean;
  readonly blockSize: number;
  readonly lineType: string;
}

/** How the portable form says the same, as it has no pragma to silence a warning and keeps more restrictions. */
interface FormSpelling {
  /** The functions that give the lesser and the greater of two integers. */
  readonly min: string;
  readonly max: string;
  /** The number after that in `Line`. */
  readonly nextLine: string;
  /** Whether `match` has the label Next_Token. */
  readonly labelsNextToken: boolean;
}

interface AflexData extends Settings, FormSpelling, ContextSpelling, YylexData, MatchingData {
  /** For each outcome, the number of its rule; 0 where it has none. */
  readonly ruleNumbers: readonly number[];
}

/** The files that aflex writes, with `ada2012`'s matching code behind their interface. */
export const aflexEmitter: BuiltInEmitter = builtIn({
  name: "aflex",
  encodings: ["latin-1"],
  language: "ada",
  options: {
    positions: false,
    minimal: false,
    reentrant: false,
    private: false,
    interactive: false,
    debug: false,
    noLineMarks: false,
    portable: false,
  },
  runs: "partial",
  remember: true,
  looksUpWords: () => true,
  pragmas: ["Line_Ends"],
  files: ["scanner", "io-specification", "io-body", "dfa-specification", "dfa-body"].map((template) => ({
    template,
    nameTemplate: `${template}-name`,
  })),
  templates: { ...matchingTemplates, ...aflexTemplates },
  helpers: {
    ...MATCHING_HELPERS,
    ...CONTEXT_HELPERS,
    lines: linesOf,
    idleOutcomes: (handler: PlanHandler, { data }: Call) => idleOutcomes(handler, data.root),
  },
  writes: "ada",
  features: FEATURES,
  prepare(data, report, overrides): AflexData {
    const { aflex } = data;
    if (!aflex) throw new UsageError("the aflex target takes an aflex file, not a lexicon");
    if (data.options.portable) overrides.require("portable");
    checkUnit(aflex, data, report);
    const settings = settingsOf(aflex, data);
    return {
      ...settings,
      ...formSpelling(settings, data),
      ...contextSpelling(settings.isReentrant),
      ...yylexData(aflex, settings),
      ...matchingData(data),
      ruleNumbers: data.outcomes.map(({ rule }) => rule?.number ?? 0),
    };
  },
});

function settingsOf({ unit, options: file }: AflexFile, { options: flags }: TemplateData): Settings {
  const isReentrant = file.reentrant || flags.reentrant === true;
  const isInteractive = file.interactive || flags.interactive === true;
  return {
    unit,
    isReentrant,
    // aflex heeds -P only in the reentrant form.
    isPrivate: isReentrant && flags.private === true,
    isPortable: flags.portable === true,
    positions: flags.positions === true,
    isInteractive,
    debugs: file.debug || flags.debug === true,
    readsLines: isInteractive || flags.positions === true,
    blockSize: file.bufsize ?? DEFAULT_BLOCK_SIZE,
    lineType: file.yylinenotype ?? "Natural",
  };
}

function formSpelling({ isPortable, lineType }: Settings, data: TemplateData): FormSpelling {
  if (!isPortable)
    return { min: "Integer'Min", max: "Integer'Max", nextLine: "Line + 1", labelsNextToken: true };
  return {
    min: "yy_min",
    max: "yy_max",
    nextLine: `${lineType}'Succ (Line)`,
    labelsNextToken: data.handlers.some((handler) => idleOutcomes(handler, data).length > 0),
  };
}

function checkUnit({ unit, unitSpan }: AflexFile, { nameSpan }: TemplateData, report: Reporter): void {
  const isName = (name: string): boolean =>
    /^[a-z](_?[a-z\d])*$/i.test(name) && !RESERVED_IN_83.has(keyOf(name));
  if (`${unit}_IO`.split(".").every(isName)) return;
  report.error(
    "reserved-name",
    unitSpan ?? nameSpan,
    `the packages' names come from ${unitSpan ? "%unit" : "the file's name"}, and Ada does not allow this one`,
    unitSpan ? undefined : "rename the file, or name the packages with a line such as `%unit Lexer`",
  );
}

/** The outcomes after which the automaton can go straight on, as YYLex would do nothing. */
function idleOutcomes({ outcomes }: PlanHandler, { aflex, options }: TemplateData): number[] {
  if (options.positions || aflex!.blocks.yyaction.length > 0) return [];
  return outcomes.filter(({ rule }) => rule && doesNothing(rule.action)).map(({ number }) => number);
}

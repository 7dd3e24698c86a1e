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
import { FEATURES } from "./features";
import { CONTEXT_HELPERS, type Settings, settingsOf } from "./form";
import { doesNothing, linesOf } from "./user-code";
import { type YylexData, yylexData } from "./yylex";

interface AflexData extends Settings, YylexData, MatchingData {
  /** Whether `match` has the label Next_Token. Standard Ada cannot silence the warning that it is unused. */
  readonly labelsNextToken: boolean;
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
      ...yylexData(aflex, settings),
      ...matchingData(data),
      labelsNextToken: !settings.isPortable || data.handlers.some((it) => idleOutcomes(it, data).length > 0),
      ruleNumbers: data.outcomes.map(({ rule }) => rule?.number ?? 0),
    };
  },
});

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

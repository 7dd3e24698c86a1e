import { builtIn, fallsOut, type Step, stepsOf, type TemplateData } from "@lexgen/codegen";
import { chevrotainTypes } from "./chevrotain";
import { checkReadable, checkSharedVariables } from "./code-checks";
import { dispatch } from "./dispatch";
import { needsWholeCode, replacedTemplates, runsFromTable } from "./engine";
import { typescriptTemplates } from "./generated/templates";
import { checkHiddenGlobals } from "./hidden-globals";
import { isSwitch, lookupTables, symbolEnds } from "./lookup-tables";
import { freeMembers, ownerOf, requireChevrotain, requireShaping, supports } from "./overrides";
import { packedWideRanges } from "./packing";
import { stateTable } from "./state-table";
import { tokenKinds } from "./token-kinds";
import { userCode } from "./user-code";
import { wordLookUps } from "./word-tables";

export { checkCode, checkSharedVariables } from "./code-checks";

export const typescriptEmitter = builtIn({
  name: "typescript",
  encodings: ["utf-16"],
  language: "typescript",
  options: { antlr: false, nearley: false, chevrotain: false, engine: "auto" },
  runs: "whole",
  remember: true,
  looksUpWords() {
    return !needsWholeCode(this);
  },
  pragmas: ["Line_Ends", "Shape_Tokens"],
  files: [{ template: "module", nameTemplate: "file-name" }],
  templates: typescriptTemplates,
  helpers: {
    isSwitch,
    symbolEnds,
    fallsOut,
    once: (written: Set<string>, name: string) => written.size < written.add(name).size,
    isWritten: (written: Set<string>, name: string) => written.has(name),
    quoted: (texts: readonly string[]) => texts.map((text) => JSON.stringify(text)),
    isSpelled: (steps: readonly Step[]) => !fallsOut(steps),
  },
  writes: "typescript",
  features: {},
  check(lexicon, problems) {
    checkSharedVariables(lexicon, problems);
    checkReadable(lexicon, problems);
  },
  prepare(data) {
    if (data.shaping) requireShaping(this, data);
    if (data.options.chevrotain) requireChevrotain(this);
    const kinds = tokenKinds(data);
    const code = userCode(data);
    const members = freeMembers(this);
    const table = runsFromTable(this, data) ? stateTable(data) : undefined;
    const parts = table ? [] : data.parts;
    return {
      ...lookupTables({ ...data, parts }),
      ...code,
      ...kinds,
      ...regions({ ...data, parts }),
      ...dispatch(data, kinds.kindOfOutcome, needsWholeCode(this)),
      ...wordLookUps(data),
      stateTable: table,
      members,
      chevrotain: data.options.chevrotain && chevrotainTypes(data, kinds.tokenKinds),
      rescans: data.hasModes && members.rescan && supports(this, "rescans"),
      tracksReading: supports(this, "tracksReading"),
      refreshesAfterPeek: code.actionsLookAhead && supports(this, "refreshesAfterPeek"),
      reportsMatches: data.options.antlr && supports(this, "onMatch"),
      // As released, this template has a subclass whose `save` gives a state of its own.
      mayLackReadTo: data.options.nearley && !supports(this, "FeedScanner"),
      ownNames: { KINDS: ownerOf("KINDS", this, data), sameState: ownerOf("sameState", this, data) },
      packedWideRanges: packedWideRanges(data),
      // As released, these two templates speak to each other through `offer`.
      offersChunks: replacedTemplates(this).some((name) => name === "tokenize" || name === "chunk-scanner"),
      written: new Set(),
    };
  },
  finish(file, lexicon, problems) {
    checkHiddenGlobals(lexicon, file, problems);
    return undefined;
  },
});

/** How the scanner finds its way through the nested code. */
function regions({ parts }: TemplateData): object {
  return {
    leavesMatch: stepsOf(parts).some(
      (step) => step.op === "remember" || (step.op === "stop" && !step.isImplied),
    ),
    isSplit: parts.length > 1,
    hasRegions: parts.some(({ last }) => last > 1),
    partOfRegion: [0, ...parts.flatMap(({ number, regions }) => regions.map(() => number))],
  };
}

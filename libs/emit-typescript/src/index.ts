import { type Emitter, fallsOut, type Step, stepsOf, type TemplateData } from "@lexgen/codegen";
import { needsWholeCode, replacedTemplates, runsFromTable } from "./engine";
import { typescriptTemplates } from "./generated/templates";
import { isSwitch, lookupTables, symbolEnds } from "./lookup-tables";
import { packedWideRanges } from "./packing";
import { stateTable } from "./state-table";
import { userCode } from "./user-code";
import { wordLookUps } from "./word-tables";

export { checkCode, checkSharedVariables } from "./code-checks";

/** With more case labels than this, the switch goes by handler and not by outcome. */
const MOST_OUTCOME_LABELS = 16;

export const typescriptEmitter: Emitter = {
  name: "typescript",
  encodings: ["utf-16"],
  language: "typescript",
  options: { antlr: false, nearley: false, engine: "auto" },
  runs: "whole",
  remember: true,
  looksUpWords() {
    return !needsWholeCode(this);
  },
  pragmas: ["Line_Ends"],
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
  prepare(data) {
    const table = runsFromTable(this, data) ? stateTable(data) : undefined;
    const parts = table ? [] : data.parts;
    return {
      ...lookupTables({ ...data, parts }),
      ...userCode(data),
      ...regions({ ...data, parts }),
      ...dispatch(data, needsWholeCode(this)),
      ...wordLookUps(data),
      stateTable: table,
      packedWideRanges: packedWideRanges(data),
      // As released, these two templates speak to each other through `offer`.
      offersChunks: replacedTemplates(this).some((name) => name === "tokenize" || name === "chunk-scanner"),
      written: new Set(),
    };
  },
};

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

/** How it finds its way from an outcome to an action. */
function dispatch({ kinds, outcomes, handlers }: TemplateData, keepsLabels: boolean): object {
  const yielded = new Set(outcomes.filter(({ mayYield }) => mayYield).map(({ kind }) => kind));
  const acting = handlers.filter(({ wordTable }) => !wordTable);
  const largest = acting.reduce((a, b) => (b.outcomes.length > a.outcomes.length ? b : a));
  const labelled = acting.filter((handler) => handler !== largest);
  const labelCount = labelled.reduce((sum, handler) => sum + handler.outcomes.length, 0);
  return {
    tokenKinds: kinds.filter((kind) => yielded.has(kind) || kind === "UNRECOGNIZED"),
    // The last one is the switch's default, and needs no labels.
    orderedHandlers: [...labelled, largest],
    switchesOnHandler: !keepsLabels && labelCount > Math.max(MOST_OUTCOME_LABELS, 2 * labelled.length),
  };
}

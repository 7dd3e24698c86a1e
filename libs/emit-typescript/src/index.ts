import { type Emitter, fallsOut, type Step, stepsOf, type TemplateData } from "@lexgen/codegen";
import { typescriptTemplates } from "./generated/templates";
import { isSwitch, lookupTables, symbolEnds } from "./lookup-tables";
import { userCode } from "./user-code";

export { checkCode, checkSharedVariables } from "./code-checks";

export const typescriptEmitter: Emitter = {
  name: "typescript",
  encodings: ["utf-16"],
  language: "typescript",
  options: { antlr: false, nearley: false },
  runs: "whole",
  remember: true,
  pragmas: ["Line_Ends"],
  files: [{ template: "module", nameTemplate: "file-name" }],
  templates: typescriptTemplates,
  helpers: {
    isSwitch,
    symbolEnds,
    fallsOut,
    once: (written: Set<string>, name: string) => written.size < written.add(name).size,
    isSpelled: (steps: readonly Step[]) => !fallsOut(steps),
  },
  prepare: (data) => ({ ...lookupTables(data), ...userCode(data), ...dispatch(data), written: new Set() }),
};

/** How the scanner finds its way to the automaton, and from there to an action. */
function dispatch({ kinds, outcomes, handlers, parts }: TemplateData): object {
  const yielded = new Set(outcomes.filter(({ mayYield }) => mayYield).map(({ kind }) => kind));
  const largest = handlers.reduce((a, b) => (b.outcomes.length > a.outcomes.length ? b : a));
  return {
    tokenKinds: kinds.filter((kind) => yielded.has(kind) || kind === "UNRECOGNIZED"),
    // The last one is the switch's default, and needs no labels.
    orderedHandlers: [...handlers.filter((handler) => handler !== largest), largest],
    leavesMatch: stepsOf(parts).some(
      (step) => step.op === "remember" || (step.op === "stop" && !step.isImplied),
    ),
    hasRegions: parts.at(-1)!.last > 1,
    partOfRegion: [0, ...parts.flatMap(({ number, regions }) => regions.map(() => number))],
  };
}

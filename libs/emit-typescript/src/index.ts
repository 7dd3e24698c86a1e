import { builtIn, fallsOut, type Step } from "@lexgen/codegen";
import { ADAPTER_NAMES } from "./adapters";
import { checkHiddenGlobals, checkReadable, checkSharedVariables } from "./code-checks";
import { typescriptData } from "./data";
import { FEATURES } from "./features";
import { typescriptTemplates } from "./generated/templates";
import { isSwitch } from "./nested-code";
import { checkNamesOfParts } from "./parts";
import { RELEASED_HELPERS } from "./released";
import { NAMES_FOR_SETTINGS } from "./settings";
import { symbolEnds } from "./symbols";
import { checkTokenListNames } from "./token-list";
import { checkFreeNames } from "./user-code";

export { ADAPTERS } from "./adapters";
export { checkCode, checkSharedVariables } from "./code-checks";

export const typescriptEmitter = builtIn({
  name: "typescript",
  encodings: ["utf-16"],
  language: "typescript",
  options: { ...Object.fromEntries(ADAPTER_NAMES.map((name) => [name, false])), engine: "auto" },
  runs: "whole",
  remember: true,
  looksUpWords: () => true,
  pragmas: ["Line_Ends", "Parts", "Shape_Tokens"],
  files: [{ template: "module", nameTemplate: "file-name" }],
  templates: typescriptTemplates,
  helpers: {
    isSwitch,
    symbolEnds,
    fallsOut,
    quoted: (texts: readonly string[]) => texts.map((text) => JSON.stringify(text)),
    isSpelled: (steps: readonly Step[]) => !fallsOut(steps),
    ...RELEASED_HELPERS,
  },
  writes: "typescript",
  features: FEATURES,
  check(lexicon, problems) {
    checkSharedVariables(lexicon, problems);
    checkReadable(lexicon, problems);
  },
  prepare(data, report, overrides) {
    if (data.options.tokenList) checkTokenListNames(data, report);
    if (data.tokenParts) checkNamesOfParts(data, report);
    const own = typescriptData(data, overrides);
    if (own.settings) checkFreeNames(data, NAMES_FOR_SETTINGS, "so does a scanner with settings", report);
    return own;
  },
  finish(file, lexicon, problems) {
    checkHiddenGlobals(lexicon, file, problems);
    return undefined;
  },
});

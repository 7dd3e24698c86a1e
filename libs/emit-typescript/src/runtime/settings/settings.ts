import type { ScannerVariables } from "./module";

/** What a caller can set for one scanner. What is left out, or `undefined`, stays as the lexicon has it. */
export type ScannerSettings = {
  readonly [Name in keyof ScannerVariables]?: ScannerVariables[Name] | undefined;
};

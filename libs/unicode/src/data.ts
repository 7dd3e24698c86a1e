/** What tools/build/unicode.ts writes. */
interface UnicodeData {
  /** The bounds of each property's ranges, as steps in base 36. */
  readonly properties: Readonly<Record<string, string>>;
  /** Likewise, for the scripts whose Script_Extensions differ from their Script. */
  readonly scriptExtensions: Readonly<Record<string, string>>;
  readonly aliases: Readonly<Record<string, string>>;
  /** Characters that simple case folding makes equal. */
  readonly caseGroups: readonly (readonly number[])[];
}

declare const require: (path: string) => unknown;

/** Loaded at first use, as most lexicons never need it. An `import()` would make the whole API async. */
export function unicodeData(): UnicodeData {
  return require("./generated/unicode-data.json") as UnicodeData;
}

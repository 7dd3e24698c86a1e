import type { ParseLexFile } from "./tree";

export type { Conducts, Known, Reading } from "./actions/conducts";
export { describeDoubt, type Doubt, type DoubtKind } from "./actions/doubts";
export { codeWords, type Word } from "./actions/words";
export { analyzeLexFile } from "./analyze";
export { languageOf } from "./language";
export { membersOf, withBothCases } from "./letter-case";
export { warnOfRules } from "./rule-warnings";
export type * from "./tree";

declare const require: (path: string) => { parse: ParseLexFile };

/** The parser is loaded at first use, so that a lexicon never waits for it. */
export const parseLexFile: ParseLexFile = (source, dialect, problems) =>
  require("./parser/lex-file").parse(source, dialect, problems);

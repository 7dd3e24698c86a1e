export * from "./display";
export { keyOf, suggestion } from "./names";
export { type Problem, Problems, type Severity } from "./problems";
export { MAX_LEXICON_LENGTH, SourceText } from "./source-text";
export type * from "./spans";

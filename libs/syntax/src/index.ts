export * from "./display";
export { MAX_LEXICON_LENGTH, parse } from "./parse";
export { type Problem, Problems, type Severity } from "./problems";
export { SourceText } from "./source-text";
export type * from "./tree";

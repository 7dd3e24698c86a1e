export * from "./display";
export { MAX_LEXICON_LENGTH, parse } from "./parse";
export { type Problem, Problems, type Severity } from "./problems";
export { enclosed, ESCAPE, escapeForm } from "./regex-forms";
export { explainClass, isPlainlyClass } from "./regex-habits";
export { SourceText } from "./source-text";
export type * from "./tree";

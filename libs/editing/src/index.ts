export { type Completion, completionsAt } from "./completion";
export { coloured, type ColouredSpan, highlight, type Language, type Role } from "./highlight";
export { asMarkdown, asPlainText, type Findings, hoverSections, type Subject, subjectAt } from "./hover";
export { type Mention, type Name, Outline } from "./outline";
export { Refusal, rename, renamableAt } from "./rename";
export { type OutlineSymbol, symbolsOf } from "./symbols";
export type { Sort } from "./words/word";

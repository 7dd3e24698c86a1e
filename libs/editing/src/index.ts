export { completionsAt } from "./completion";
export { coloured, highlight, type Language, type Role } from "./highlight";
export { asMarkdown, asPlainText, type Findings, hoverSections, subjectAt } from "./hover";
export type { Completion } from "./languages/description";
export { Outline } from "./outline";
export { Refusal, rename, renamableAt } from "./rename";
export { type OutlineSymbol, symbolsOf } from "./symbols";

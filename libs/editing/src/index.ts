export { completionsAt } from "./completion";
export { hoverText, subjectAt } from "./hover";
export type { Completion } from "./languages/description";
export { Outline } from "./outline";
export { Refusal, rename, renamableAt } from "./rename";
export { type OutlineSymbol, symbolsOf } from "./symbols";
export type { Language, Role } from "./words/word";

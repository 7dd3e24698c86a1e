export { completionsAt } from "./completion";
export { hoverText, subjectAt } from "./hover";
export { outlineWithIncludes } from "./includes";
export type { Completion } from "./languages/description";
export { Outline } from "./outline";
export { borrowedMentions, Refusal, rename, renamableAt } from "./rename";
export { type OutlineSymbol, symbolsOf } from "./symbols";
export type { Language, Role } from "./words/word";

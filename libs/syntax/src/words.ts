// The words of a lexicon without its parser, for editors.
export { markStray } from "./lexeme-errors";
export { settleKeywords } from "./soft-keywords";
export { ATOM_KINDS } from "./tree-builder";

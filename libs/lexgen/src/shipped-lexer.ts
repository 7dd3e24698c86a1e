import type { Lexer } from "@lexgen/syntax";
import { tokenize } from "./lexicon-scanner.generated";

/** lexgen's own scanner, generated from grammars/lexicon.lexicon by `npm run bootstrap`. */
export const shippedLexer: Lexer = tokenize;

/** The same, a word at a time, for a reader that may stop early. */
export { Scanner as ShippedScanner } from "./lexicon-scanner.generated";

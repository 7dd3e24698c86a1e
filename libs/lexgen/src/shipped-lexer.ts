import type { Lexer } from "@lexgen/syntax";
import { tokenize } from "./lexicon-scanner.generated";

/** lexgen's own scanner, generated from grammars/lexicon.lexicon by `npm run bootstrap`. */
export const shippedLexer: Lexer = tokenize;

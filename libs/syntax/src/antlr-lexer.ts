import type { Lexeme } from "@lexgen/source";
import { CharStream, Token } from "antlr4ng";
import { LexiconLexer } from "./generated/LexiconLexer";

/** Stage 0 of the bootstrap: the lexer that owes nothing to lexgen. */
export function antlrLexer(text: string): Lexeme[] {
  // ANTLR counts code points, and a span counts UTF-16 units.
  const offsets = [0];
  for (const character of text) offsets.push(offsets.at(-1)! + character.length);

  const lexer = new LexiconLexer(CharStream.fromString(text));
  const lexemes: Lexeme[] = [];
  for (let token = lexer.nextToken(); token.type !== Token.EOF; token = lexer.nextToken()) {
    const start = offsets[token.start]!;
    const end = offsets[token.stop + 1]!;
    lexemes.push({ kind: LexiconLexer.symbolicNames[token.type]!, text: text.slice(start, end), start, end });
  }
  return lexemes;
}

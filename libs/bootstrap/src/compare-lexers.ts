import { abridged, type Lexeme, quoted, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { antlrLexer } from "@lexgen/syntax/antlr-lexer";

/** Where a lexer first parts from ANTLR's on a text, in words; undefined when they agree. */
export function compareLexers(lexer: Lexer, text: string, fileName: string): string | undefined {
  const source = new SourceText(text, fileName);
  const [expected, found] = [antlrLexer(source.text), lexer(source.text)];
  const describe = (lexeme?: Lexeme): string =>
    lexeme ? `${lexeme.kind} ${quoted(abridged(lexeme.text))}` : "the end of the file";
  for (let index = 0; index < Math.max(expected.length, found.length); index++) {
    const [a, b] = [expected[index], found[index]];
    if (a?.kind === b?.kind && a?.start === b?.start && a?.end === b?.end) continue;
    const { line, column } = source.positionOf(Math.min(a?.start ?? Infinity, b?.start ?? Infinity));
    return `${fileName}:${line}:${column}: the ANTLR lexer finds ${describe(a)}, but the generated scanner finds ${describe(b)}`;
  }
  return undefined;
}

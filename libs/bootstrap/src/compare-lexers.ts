import { excerpt, type Lexeme, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { antlrLexer } from "@lexgen/syntax/antlr-lexer";

/** A stretch of text that two lexers cut differently. A side is empty where its lexer skips it all. */
export interface Disagreement {
  readonly line: number;
  readonly column: number;
  readonly sides: readonly [Lexeme[], Lexeme[]];
}

function isSame(a: Lexeme | undefined, b: Lexeme | undefined): boolean {
  return a?.kind === b?.kind && a?.start === b?.start && a?.end === b?.end;
}

/** Each runs from where the lexers part to the next token that both find. */
export function* disagreements(first: Lexer, second: Lexer, text: string): Generator<Disagreement> {
  const source = new SourceText(text, "");
  const [a, b] = [first(source.text), second(source.text)];
  const startOf = (lexeme: Lexeme | undefined): number => lexeme?.start ?? Infinity;
  for (let i = 0, j = 0; i < a.length || j < b.length; i++, j++) {
    if (isSame(a[i], b[j])) continue;
    const place = source.positionOf(Math.min(startOf(a[i]), startOf(b[j])));
    const sides: [Lexeme[], Lexeme[]] = [[], []];
    while (!isSame(a[i], b[j])) {
      if (startOf(a[i]) <= startOf(b[j])) sides[0].push(a[i++]!);
      else sides[1].push(b[j++]!);
    }
    yield { ...place, sides };
  }
}

/** Where a lexer first parts from ANTLR's on a text, in words; undefined when they agree. */
export function compareLexers(lexer: Lexer, text: string, fileName: string): string | undefined {
  const [first] = disagreements(antlrLexer, lexer, text);
  if (!first) return undefined;
  const [expected, found] = first.sides.map(([lexeme]) =>
    lexeme ? `${lexeme.kind} ${excerpt(lexeme.text)}` : "no token",
  );
  return `${fileName}:${first.line}:${first.column}: the ANTLR lexer finds ${expected}, but the generated scanner finds ${found}`;
}

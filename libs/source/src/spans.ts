/** A stretch of source text, in UTF-16 units; `end` is just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The least span that covers some parts, which may be in any order. */
export function spanOf(parts: readonly Span[]): Span {
  return {
    start: parts.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: parts.reduce((most, { end }) => Math.max(most, end), 0),
  };
}

/** One word of a source. Its kind is the name of a rule of grammars/LexiconLexer.g4. */
export interface Lexeme extends Span {
  readonly kind: string;
  readonly text: string;
}

/** Ada as it was written, comments too. `text` covers the span exactly. */
export interface CopiedAda extends Span {
  readonly text: string;
  readonly words: readonly Lexeme[];
}

/** A `%{ %}` block; `text` is what stands between the marks. */
export interface CodeBlock extends Span {
  readonly text: string;
}

/** The span of a block takes in its `%{`, and its text does not. */
export function textStartOf({ start }: CodeBlock): number {
  return start + "%{".length;
}

import type { Heading } from "@lexgen/model";
import type { CodeBlock, CopiedAda, Lexeme, Span } from "@lexgen/source";

/** Cuts lexicon text into lexemes, leaving out blanks and comments. */
export type Lexer = (text: string) => readonly Lexeme[];

export type Expression = Span &
  (
    | { readonly kind: "character" | "string" | "codePoint" | "all"; readonly text: string }
    /** `text` is the whole literal, with its slashes and flags. */
    | { readonly kind: "regex"; readonly text: string }
    | { readonly kind: "reference"; readonly name: Lexeme }
    | { readonly kind: "qualified"; readonly prefix: Lexeme; readonly name: Lexeme }
    | { readonly kind: "range"; readonly first: Expression; readonly last: Expression }
    | { readonly kind: "group" | "optional" | "repeated"; readonly alternatives: readonly Alternative[] }
    | { readonly kind: "sequence" | "difference"; readonly items: readonly Expression[] }
    | { readonly kind: "upTo"; readonly item: Expression }
    | { readonly kind: "counted"; readonly item: Expression; readonly counts: readonly Count[] }
  );

export interface Count extends Span {
  readonly min: Lexeme;
  readonly max: Lexeme;
}

export interface Alternative extends Span {
  readonly caret?: Span;
  /** The expressions between the `#` signs: one, or a head and a tail, or by mistake more. */
  readonly parts: readonly Expression[];
  readonly sharps: readonly Span[];
}

export interface Definition {
  readonly name: Lexeme;
  /** Empty when a syntax error spoiled the definition. */
  readonly alternatives: readonly Alternative[];
}

/** Several words in a row are a sequence. */
export interface Argument extends Span {
  readonly value: Expression;
  /** What follows a `=>`. */
  readonly association?: { readonly arrow: Span; readonly value: Expression };
}

export interface Pragma {
  readonly name: Lexeme;
  readonly arguments: readonly Argument[];
  /** Its closing bracket, or its name if it has none. */
  readonly close: Span;
}

export type Statement =
  (CopiedAda & { readonly language: "ada" }) | (CodeBlock & { readonly language: "typescript" });

export interface Action extends Span {
  readonly choices: readonly Lexeme[];
  /** What follows `in`: names, or the word `all`. */
  readonly modes?: readonly Lexeme[];
  readonly statements: readonly Statement[];
  /** All that follows `=>`. */
  readonly body: CopiedAda;
}

/** After a syntax error, this holds the parts that could still be read. */
export interface Specification {
  readonly heading?: Heading;
  readonly pragmas: readonly Pragma[];
  readonly definitions: readonly Definition[];
  /** Whether a syntax error has taken a pragma with it. */
  readonly hasLostPragmas: boolean;
  readonly hasActionsWord: boolean;
  readonly actions: readonly Action[];
  readonly endName?: readonly Lexeme[];
}

// The plug-ins' public types. The build copies them into the package, so this file imports nothing.

export interface LexiconOptions {
  /** Add a token source for antlr4ng. */
  readonly antlr?: boolean;
  /** Add token types and tokens for Chevrotain. */
  readonly chevrotain?: boolean;
  /** Add a lexer for nearley. */
  readonly nearley?: boolean;
  /** Add `TokenList`, which holds all tokens compactly and follows edits. */
  readonly tokenList?: boolean;
  readonly engine?: "auto" | "code" | "tables";
  /** The most DFA states that a lexicon may need. */
  readonly maxStates?: number;
  /** Handlebars source to use in place of the templates of the same names. */
  readonly templates?: Readonly<Record<string, string>>;
  /** The ending of the declaration file beside a lexicon, or false for no file. `.lexicon.d.ts` unless given. */
  readonly declarations?: boolean | ".lexicon.d.ts" | ".d.lexicon.ts";
}

export interface Options extends LexiconOptions {
  /** Options for single lexicons, by the end of their paths: `{ "sql/query.lexicon": { chevrotain: true } }`. */
  readonly files?: Readonly<Record<string, LexiconOptions>>;
}

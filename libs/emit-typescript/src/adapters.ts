// What a module can have beside its scanner, mostly to feed a parser. Each name is an option of the target, and has a row in features.ts.

export interface Adapter {
  /** What the option does, for the command's help. */
  readonly summary: string;
  /** It is given the whole of the data. */
  readonly template: string;
  /** The package that the module imports for it, under that same name. */
  readonly library?: string;
}

export const ADAPTERS = {
  antlr: { summary: "add a TokenSource for antlr4ng", template: "antlr", library: "antlr4ng" },
  nearley: { summary: "add a lexer for nearley", template: "nearley" },
  chevrotain: {
    summary: "add token types and tokens for Chevrotain",
    template: "chevrotain",
    library: "chevrotain",
  },
  tokenList: {
    summary: "add TokenList: all tokens in an array that follows edits",
    template: "private/token-list",
  },
} as const satisfies Record<string, Adapter>;

export type AdapterName = keyof typeof ADAPTERS;

export const ADAPTER_NAMES = Object.keys(ADAPTERS) as AdapterName[];

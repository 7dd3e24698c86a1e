import type { CharSet, Matching, Regex, TokenSpec } from "@lexgen/automaton";
import type { CodeBlock, CopiedAda, Lexeme, SourceText, Span } from "@lexgen/source";
import type { AflexFile } from "./aflex";
import type { Origin } from "./origin";
import type { PragmaName } from "./pragmas";
import type { Change } from "./statements";
import type { Test } from "./tests";

/** The patterns that every scanner has. */
export const PREDEFINED = ["END_OF_INPUT", "END_OF_LINE", "UNRECOGNIZED"] as const;

/** One statement of an action. All but `ada` and `typescript` mean the same in every target. */
export type Statement = { readonly span: Span } & (
  | { readonly kind: "null" | "return" | "assignNext" }
  | Change
  | { readonly kind: "ada"; readonly code: CopiedAda }
  | { readonly kind: "typescript"; readonly code: CodeBlock }
);

export interface Action {
  /** Its place among the actions, from 0. */
  readonly index: number;
  readonly span: Span;
  /** The names of its patterns, as first spelled. `others` is UNRECOGNIZED here. */
  readonly kinds: readonly string[];
  /** The names as listed, where `pragma Separate_Kinds` makes `kinds` differ. */
  readonly choices?: readonly string[];
  readonly isOthers: boolean;
  readonly statements: readonly Statement[];
  readonly body: CopiedAda;
}

export interface Mode {
  readonly name: string;
  /** Where it is declared; absent for the one mode of a lexicon that declares none. */
  readonly declaration?: Lexeme;
  /** In the order in which actions name them. An id is an index into the lexicon's patterns. */
  readonly tokens: readonly TokenSpec[];
  readonly actions: ReadonlyMap<string, Action>;
}

/** A character that the lexicon spells out, and that an encoding must therefore hold. */
export interface SpelledCharacter {
  readonly code: number;
  readonly span: Span;
}

/** One `-`, between its two neighbours. */
export interface Difference {
  readonly left: Span;
  readonly right: Span;
  /** The range that may have been meant, where both neighbours look like characters. */
  readonly asRange?: string;
  /** Two, where a pattern is read both with and without regard to case. */
  readonly forms: { readonly kept: Regex; readonly result: Regex }[];
}

export interface Heading {
  readonly name: Lexeme;
  /** In a child unit: the parts of its full name before `name`. */
  readonly ancestors?: readonly Lexeme[];
  readonly context: CopiedAda;
  readonly moduleCode: readonly CodeBlock[];
  /** From the word `generic` on. */
  readonly formalPart?: CopiedAda;
  /** The parts of the name in a `separate` clause. */
  readonly parent?: readonly Lexeme[];
  readonly declarations: CopiedAda;
  readonly stateCode: readonly CodeBlock[];
}

/** What `pragma Shape_Tokens` brings. */
export interface Shaping {
  /** The kinds that have no pattern. */
  readonly kinds: readonly Lexeme[];
  /** The patterns that its portable statements name, which makes a kind even of a helper. */
  readonly namedPatterns: readonly string[];
}

/** What `pragma Parts` brings. */
export interface Parts {
  /** By their numbers. Each stands where the pragma names it, and is spelled as its pattern is. */
  readonly names: readonly Lexeme[];
  /** The tokens that have any, with their alternatives in the order of the text. */
  readonly tokens: readonly TokenSpec[];
}

/** A lexicon that has passed every check. */
export interface Lexicon {
  readonly source: SourceText;
  readonly origin: Origin;
  readonly heading: Heading;
  /** Where each pragma is first given. */
  readonly pragmas: ReadonlyMap<PragmaName, Span>;
  /** The name in each pattern's first definition. */
  readonly patterns: readonly Lexeme[];
  /** For each pattern that `pragma Separate_Kinds` made, the name of its list. */
  readonly partOf?: ReadonlyMap<string, string>;
  /** Any pattern, a helper too, as if an action named it. */
  readonly asToken: (pattern: number) => TokenSpec;
  readonly modes: readonly Mode[];
  readonly actions: readonly Action[];
  /** Present if it has no actions, and so only lends its patterns to others. */
  readonly library?: { readonly hasActionsWord: boolean };
  readonly matching: Matching;
  /** The characters that end a line. */
  readonly lineEnds: CharSet;
  readonly shaping?: Shaping;
  readonly parts?: Parts;
  /** Those beyond Latin-1 in the patterns that tokens use. */
  readonly wideCharacters: readonly SpelledCharacter[];
  readonly differences: readonly Difference[];
  /** In the order of the text. Nothing that is generated depends on them. */
  readonly tests: readonly Test[];
  /** Tokens that only look ahead: they compete with all that they match, and then take none of it. */
  readonly emptyTokens?: ReadonlySet<number>;
  /** Present when it was read from a `.l` file, for the aflex target and `convert`. Other stages ask `origin`. */
  readonly aflex?: AflexFile;
}

/** How many modes PUSH_MODE can save, in every scanner. */
export const MODE_STACK_LIMIT = 10_000;

/** How many matches in a row SHORTEN_TO can leave empty: enough to unwind a full mode stack. */
export const EMPTY_MATCH_LIMIT = 2 * MODE_STACK_LIMIT;

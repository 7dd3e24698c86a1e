// A `.l` file as plain data. Every list is in the order of the text, and text is as decoded, not bytes.
import type { AflexFile, AflexSettings } from "@lexgen/model";
import type { Problems, SourceText, Span } from "@lexgen/source";

/** Whose file it is: aflex's, with Ada in its actions, or flex's, with C. */
export type Dialect = AflexFile["dialect"];

/** `text` covers the span exactly. */
export interface Excerpt extends Span {
  readonly text: string;
}

export interface Character {
  /** A code point. In a file saved as UTF-8, aflex sees one beyond ASCII as several bytes. */
  readonly code: number;
  /** Whether it was written as a number, such as `\351`, and so is one byte in any file. */
  readonly isByte: boolean;
}

/** A single character is a range of one. `name` is that of `[:alpha:]`; `ranges` spells it out. */
export type ClassItem = Span &
  (
    | { readonly kind: "range"; readonly first: Character; readonly last: Character }
    | {
        readonly kind: "named";
        readonly name: string;
        readonly isNegated: boolean;
        readonly ranges: readonly (readonly [first: number, last: number])[];
      }
  );

export type Pattern = Span &
  /** Quoted text, or a run of plain characters and escapes. It may be empty. */
  (
    | { readonly kind: "text"; readonly characters: readonly Character[] }
    /** `.` is one too. */
    | { readonly kind: "class"; readonly isNegated: boolean; readonly items: readonly ClassItem[] }
    | { readonly kind: "reference"; readonly name: string }
    /** Of two or more. Parentheses leave no node. */
    | { readonly kind: "sequence" | "choice"; readonly items: readonly Pattern[] }
    /** `max` may be Infinity. A bare item is one character with no quotes or parentheses around it. */
    | {
        readonly kind: "repeat";
        readonly item: Pattern;
        readonly isBare: boolean;
        readonly min: number;
        readonly max: number;
      }
    /** flex's `{-}`, between two classes. Its `{+}` is a choice. */
    | { readonly kind: "difference"; readonly items: readonly [Pattern, Pattern] }
    /** flex's `(?i:x)` and `(?-i:x)`. */
    | { readonly kind: "case"; readonly item: Pattern; readonly isIgnored: boolean }
  );

export interface Definition extends Span {
  /** Letter case counts in it, and it may hold `-`. */
  readonly name: Excerpt;
  /**
   * Absent where no pattern refers to it: it is faulty and unused, which aflex allows, or it holds an anchor
   * or trailing context and has been written out in its rules.
   */
  readonly pattern?: Pattern;
  /** Whether a rule leads to it, by a reference or by having it written out. */
  readonly isUsed: boolean;
}

export interface StartCondition {
  readonly name: Excerpt;
  readonly isExclusive: boolean;
}

/** One word of an `%option` line, such as `noyywrap` or `bufsize=1024`. */
export interface Option extends Span {
  readonly name: string;
  readonly value?: string;
}

/** `%unit`, `%yydecl` and `%yyvar` with the rest of the line, or a block such as `%yytype { }` with its inside. */
export interface Directive extends Span {
  /** In lower case, and without the `%`. */
  readonly name: string;
  readonly value: Excerpt;
}

export interface RulePattern extends Span {
  readonly atLineStart: boolean;
  readonly head: Pattern;
  /** What follows the `/`. */
  readonly tail?: Pattern;
  /** `$`: an LF must follow, after the tail if there is one. */
  readonly atLineEnd: boolean;
}

export interface Rule extends Span {
  /** Those of `<A,B>` and of the scopes around it; `*` is all. Empty when it names none. */
  readonly conditions: readonly Excerpt[];
  /** Absent for `<<EOF>>`. */
  readonly pattern?: RulePattern;
  /** As written, with its braces; it may be empty. Absent for `|`, which shares the next rule's. */
  readonly action?: Excerpt;
  /** The one that runs: its own, or the one that it shares. Empty for a `|` that no rule follows. */
  readonly effectiveAction: Excerpt;
}

export interface LexFile {
  readonly dialect: Dialect;
  readonly definitions: readonly Definition[];
  /** Without INITIAL. */
  readonly conditions: readonly StartCondition[];
  readonly options: readonly Option[];
  readonly directives: readonly Directive[];
  /** Indented lines, and the inside of `%{ %}`, before the first `%%`. */
  readonly definitionsCode: readonly Excerpt[];
  /** The first `%%`. */
  readonly rulesMark: Span;
  /** The same kinds of code after it. */
  readonly rulesCode: readonly Excerpt[];
  readonly rules: readonly Rule[];
  /** Those outside code and actions, with their marks. */
  readonly comments: readonly Excerpt[];
  /** All that follows the line of the second `%%`. */
  readonly userCode?: Excerpt;
}

export type DialectChoice = Pick<AflexSettings, "dialect" | "likelyDialect">;

/** `parseLexFile`. After an error the tree has gaps; there is none when nothing can be trusted. */
export type ParseLexFile = (
  source: SourceText,
  choice: DialectChoice,
  problems: Problems,
) => LexFile | undefined;

// What a `.l` file says beyond its automata. aflex reads bytes, so all code here is bytes too, one to a
// character, with LF for line ends: saved as Latin-1, it is what the file held.
import type { Lexeme, Span } from "@lexgen/source";

/** What aflex's command line says about reading a file. */
export interface AflexSettings {
  /** Whose file it is. Unless given, its text decides. */
  readonly dialect?: "aflex" | "flex";
  /** What it is taken for where its text leaves that in doubt. */
  readonly likelyDialect?: "aflex" | "flex";
  /** `-i`. An `%option` in the file overrides it. */
  readonly ignoreCase?: boolean;
  /** `-s`. */
  readonly noDefaultRule?: boolean;
  /** How the file was saved, which decides the bytes of its text beyond ASCII. The API's `scan` encodes its input so too. UTF-8 unless given. */
  readonly encoding?: "utf-8" | "latin-1";
}

export interface AflexCode {
  readonly text: string;
  /** Where the text starts. */
  readonly line: number;
  readonly span: Span;
}

export interface AflexAction extends AflexCode {
  /** From 0: where the text starts on its first line, with tabs of 8. Its braces have become blanks. */
  readonly indent: number;
  /** Whether it holds no statement, so that Ada needs a `null;`. It may still hold comments. */
  readonly isEmpty: boolean;
}

export interface AflexRule {
  /** aflex's number: from 1, in the order of the file. An `<<EOF>>` rule takes one too, and leaves a gap. */
  readonly number: number;
  /** Its kind of token, such as `Rule_12`. */
  readonly name: string;
  readonly line: number;
  readonly span: Span;
  /** As written, with its start conditions. */
  readonly pattern: string;
  /** Rules joined by `|` share one object. The default rule's is `ECHO;` or `raise AFLEX_SCANNER_JAMMED;`. */
  readonly action: AflexAction;
  /** The last rule, which takes any one character in every start condition. */
  readonly isDefault: boolean;
}

export interface AflexCondition {
  /** aflex's constant, and the number of its mode. INITIAL is 0. */
  readonly number: number;
  readonly name: string;
  readonly span: Span;
  readonly isExclusive: boolean;
  /** Its `<<EOF>>` action. Conditions and rules that share one share the object. */
  readonly endAction?: AflexAction;
}

/** What the `%option` lines leave set. */
export interface AflexOptions {
  readonly ignoreCase: boolean;
  readonly debug: boolean;
  readonly interactive: boolean;
  readonly yylineno: boolean;
  readonly reentrant: boolean;
  /** These four are true unless an option such as `nounput` says otherwise. */
  readonly unput: boolean;
  readonly input: boolean;
  readonly output: boolean;
  readonly yywrap: boolean;
  readonly bufsize?: number;
  readonly yylinenotype?: string;
}

export type AflexBlock = "yydfa" | "yytype" | "yyaction" | "yywrap" | "yyinit";

export interface AflexFile {
  /** A file of flex's can be checked and scanned with, but its code is C. */
  readonly dialect: "aflex" | "flex";
  /** The file's name without folders and ending; `aflex_yy` for text that has no file. */
  readonly stem: string;
  /** The name in `%unit`, or else the stem with `.` for `-`. Nothing has checked that Ada allows it. */
  readonly unit: string;
  /** The name in `%unit`, if there is one. */
  readonly unitSpan?: Span;
  /** How it was saved; `ascii` where that makes no difference. */
  readonly encoding: "ascii" | "utf-8" | "latin-1";
  readonly options: AflexOptions;
  readonly noDefaultRule: boolean;
  /** The rest of the line, such as `function YYLex (X : in out T) return Token`. */
  readonly yydecl?: AflexCode;
  readonly yyvar?: AflexCode;
  /** The inside of each block, in order; one kind can come several times. */
  readonly blocks: Readonly<Record<AflexBlock, readonly AflexCode[]>>;
  /** Whole lines without their LF: the comments and indented code before the first `%%`. */
  readonly definitionsCode: readonly AflexCode[];
  /** The same, between that `%%` and the first rule. */
  readonly rulesCode: readonly AflexCode[];
  /** The last section up to the line that starts with `##`, or all of it. Empty, or ends with LF. */
  readonly beforeYylex: AflexCode;
  /** What follows that line; absent without one. Empty, or ends with LF. */
  readonly afterYylex?: AflexCode;
  readonly conditions: readonly AflexCondition[];
  readonly rules: readonly AflexRule[];
  readonly unusedDefinitions: readonly Lexeme[];
}

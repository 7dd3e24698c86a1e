import type { PragmaForm } from "@lexgen/model/pragmas";
import type { Lexeme } from "@lexgen/source";

export type Language = "lexicon" | "aflex";

/** What gives a word its colour. A `definition` or a `name` is that of a pattern or a kind. */
export type Role =
  | "comment"
  | "keyword"
  | "literal"
  | "operator"
  | "code"
  | "stray"
  | "definition"
  | "name"
  | "mode"
  | "builtIn";

/** In a `.l` file, a definition is a pattern and a start condition is a mode. */
export type Sort = "pattern" | "kind" | "mode";

/** A place in a lexicon, by what may be written there. */
export type Place =
  | "heading"
  | "definitions"
  | "pattern"
  | "ascii"
  | "unicode"
  | "included"
  | "pragma"
  | PragmaForm["takes"]
  | "expectedKind"
  | "actions"
  | "choice"
  | "modeList"
  | "groupMembers"
  | "statement"
  | "kind"
  | "mode"
  | "elsewhere";

/** A lexeme, with what the words around it make of it. */
export interface Word extends Lexeme {
  role?: Role;
  /** What it names, where that is certain. A pattern may stand for a kind. */
  sort?: Sort;
  defines?: boolean;
  /** Part of copied code, where it may or may not mean one of the file's names. */
  isCopied?: boolean;
  /** Whether copied code names it, so that a compiler will read it. */
  isInCode?: boolean;
  /** The place just after it. */
  after?: Place;
}

export function naming(sort: Sort, defines = false): Partial<Word> {
  return { sort, defines, isCopied: false, role: sort === "mode" ? "mode" : defines ? "definition" : "name" };
}

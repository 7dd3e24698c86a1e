// All that an editor needs to know of a language, beyond its words.
import type { Name } from "../name";
import type { Sort, Word } from "../words/word";

export interface Description {
  readonly patterns: Naming;
  readonly modes: Naming;
  readonly predefined: readonly Pick<Name, "sort" | "text" | "predefined">[];
  /** Whether a pattern's name is that of its token, as a tie gives it. */
  readonly namesTokens: boolean;
  /** Whether its actions may be Ada, which cannot use a name that Ada reserves. */
  readonly copiesAda: boolean;
  /** Whether a word is past the end of the definition that `last` is in. */
  endsDefinition(word: Word, last: Word | undefined): boolean;
  /** Finds the word that is being typed, at the end of a text. */
  readonly typedWord: RegExp;
  complete(cursor: Cursor): Completion[];
}

/** How the names of one sort are written. */
export interface Naming {
  readonly title: string;
  readonly ignoresCase: boolean;
  readonly shape: readonly [RegExp, inWords: string];
  /** Where each name becomes a constant or a macro: the words that stand beside it in the scanner. */
  readonly scannerWords?: RegExp;
  /** Where no code can use a name: how to find one in a pattern that could not be read. */
  readonly reference?: RegExp;
}

/** A place in a text, where the word `typed` runs from `start` to the cursor. */
export interface Cursor {
  readonly text: string;
  readonly words: readonly Word[];
  readonly names: readonly Name[];
  /** The lexicons that it includes. */
  readonly included: readonly { readonly prefix: string; readonly names: readonly Name[] }[];
  readonly start: number;
  /** The nearest part of the text up to `start`. */
  readonly before: string;
  readonly typed: string;
}

export interface Completion {
  readonly text: string;
  readonly sort: Sort | "keyword" | "builtIn" | "lexicon";
  readonly detail?: string;
}

export const ADA_NAME = "a letter, then letters and digits, with single underscores between them";

export const keywords = (...texts: string[]): Completion[] =>
  texts.map((text) => ({ text, sort: "keyword" }));
export const builtIn = (...texts: string[]): Completion[] => texts.map((text) => ({ text, sort: "builtIn" }));

export function offered(names: readonly Name[]): Completion[] {
  return names.map(({ text, sort, list }) => ({ text, sort: list ? "kind" : sort }));
}

/** Groups are left out, as they can stand only in a list of modes. */
export function fitting(names: readonly Name[], wanted: Sort): Completion[] {
  return offered(names.filter(({ sort, members }) => !members && (sort === "mode") === (wanted === "mode")));
}

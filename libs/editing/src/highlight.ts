// Needs no parser, so a page can import it alone, as @lexgen/editing/highlight.
import type { Span } from "@lexgen/source";
import { readWords } from "./words";
import type { Language, Role, Word } from "./words/word";

export type { Language, Role };

export interface ColouredSpan extends Span {
  readonly role: Role;
}

/** In order, never empty and never overlapping; code may span lines. A text past the size limit has none. */
export function highlight(text: string, language: Language): ColouredSpan[] {
  return coloured(readWords(text, language).words);
}

export function coloured(words: readonly Word[]): ColouredSpan[] {
  return words.flatMap(({ start, end, role }) => (role ? [{ start, end, role }] : []));
}

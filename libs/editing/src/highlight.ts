// Needs no parser, so a page can import it alone, as @lexgen/editing/highlight.
import { readWords } from "./words";
import type { Language, Word } from "./words/word";

export type { Language };

/**
 * The words that have a role: in order, never empty and never overlapping. Code may span lines.
 * A text past the size limit has none.
 */
export function highlight(text: string, language: Language): Word[] {
  return readWords(text, language).words.filter(({ role }) => role);
}

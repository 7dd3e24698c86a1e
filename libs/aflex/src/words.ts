// The words of a `.l` file without its parser, for editors.
import { type Lexeme, Problems, type SourceText } from "@lexgen/source";
import { Cursor, TooManyLexemes } from "./parser/cursor";
import { Faults } from "./parser/faults";
import { readLayout } from "./parser/layout";
import type { Dialect } from "./tree";

export { actionWords } from "./action-words";
export { dialectOf, languageOf } from "./language";
export { BLOCKS, OPTION_NAMES } from "./options";

/** With the comments, in the order of the text. They end early at a limit, or after a flood of errors. */
export function lexemesOf(source: SourceText, dialect: Dialect): Lexeme[] {
  const cursor = new Cursor(source.text, dialect, new Problems(), new Faults(source));
  try {
    readLayout(cursor);
  } catch (error) {
    if (!(error instanceof TooManyLexemes)) throw error;
  }
  const comments = cursor.comments.map((comment) => ({ ...comment, kind: "Comment" }));
  return [...cursor.lexemes, ...comments].sort((a, b) => a.start - b.start);
}

// The words of a `.l` file without its parser, for editors.
import type { Lexeme, SourceText } from "@lexgen/source";
import { skim } from "./parser/layout";
import type { Dialect } from "./tree";

export { actionWords } from "./action-words";
export { dialectOf } from "./dialect/evidence";
export { languageOf } from "./language";
export { AFLEX_DIRECTIVES, OPTION_NAMES } from "./options";

/** With the comments, in the order of the text. They end early at a limit, or after a flood of errors. */
export function lexemesOf(source: SourceText, dialect: Dialect): Lexeme[] {
  const { lexemes, comments, secondMark } = skim(source, dialect);
  const setAside = comments.map((comment) => ({ ...comment, kind: "Comment" }));
  if (secondMark) setAside.push({ ...secondMark, kind: "Section_Mark" });
  return [...lexemes, ...setAside].sort((a, b) => a.start - b.start);
}

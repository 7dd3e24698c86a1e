// The lexer of `.l` files, line by line. Lines that it cannot make out are reported, and give no lexemes.
import { attempt, Problems, type SourceText } from "@lexgen/source";
import type { Dialect } from "../tree";
import { Cursor, TooManyLexemes } from "./cursor";
import { readDeclaration } from "./declarations";
import { RulesReader } from "./rules-reader";

/** False when the file has no rules section. */
export function readLayout(cursor: Cursor): boolean {
  for (; !cursor.take(/%%/y, "Section_Mark"); cursor.nextLine()) {
    if (cursor.isAtEnd) return false;
    readDeclaration(cursor);
  }
  cursor.nextLine();
  new RulesReader(cursor).read();
  cursor.secondMark = cursor.take(/%%/y);
  cursor.nextLine();
  if (cursor.secondMark) cursor.add("User_Code", { start: cursor.at, end: cursor.text.length });
  return true;
}

/** A reading whose problems nobody hears of. It ends early at a limit, or after a flood of errors. */
export function skim(source: SourceText, dialect: Dialect): Cursor {
  const cursor = new Cursor(source, dialect, new Problems());
  attempt(TooManyLexemes, () => readLayout(cursor));
  return cursor;
}

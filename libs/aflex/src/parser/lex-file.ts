import { grouped, MAX_LEXEMES, MAX_LEXICON_LENGTH } from "@lexgen/source";
import { CommonToken, CommonTokenStream, ListTokenSource, Token } from "antlr4ng";
import { AflexParser } from "../generated/AflexParser";
import type { ParseLexFile } from "../tree";
import { Cursor, TooManyLexemes } from "./cursor";
import { resolveDefinitions } from "./definitions";
import { Faults } from "./faults";
import { readLayout } from "./layout";
import { Literals } from "./literals";
import { Recovery } from "./recovery";
import { TreeBuilder } from "./tree-builder";

const TOKEN_TYPES = new Map(AflexParser.symbolicNames.map((name, type) => [name, type]));

export const parse: ParseLexFile = (source, dialect, problems) => {
  const { text } = source;
  const tooLarge = (limit: string): undefined => {
    problems.error("limit", { start: 0, end: 0 }, `the file is larger than the limit of ${limit}`);
  };
  if (text.length > MAX_LEXICON_LENGTH) return tooLarge(`${grouped(MAX_LEXICON_LENGTH)} characters`);
  if (!/(^|\n)%%/.test(text)) {
    const indented = text.indexOf("%%");
    const span =
      indented < 0
        ? { start: text.trimEnd().length, end: text.trimEnd().length }
        : { start: indented, end: indented + 2 };
    problems.error(
      "syntax",
      span,
      "the file has no line that starts with `%%`",
      "write one between the definitions and the rules",
    );
    return undefined;
  }

  const faults = new Faults(source);
  const cursor = new Cursor(text, dialect, problems, faults);
  try {
    if (!readLayout(cursor) && !problems.hasErrors)
      problems.error("syntax", { start: 0, end: 0 }, "every `%%` of the file is inside a block or a comment");
  } catch (error) {
    if (!(error instanceof TooManyLexemes)) throw error;
    return tooLarge(`${grouped(MAX_LEXEMES)} words and signs`);
  }
  const { lexemes, comments } = cursor;
  if (problems.isFlooded || !lexemes.some(({ kind }) => kind === "Section_Mark")) return undefined;

  const types = [...lexemes.map(({ kind }) => TOKEN_TYPES.get(kind)!), Token.EOF];
  const parser = new AflexParser(
    new CommonTokenStream(new ListTokenSource(types.map((type) => CommonToken.fromType(type)))),
  );
  parser.errorHandler = new Recovery(lexemes, faults);
  const root = parser.file();
  const file = new TreeBuilder(lexemes, new Literals(text, dialect, problems, faults), faults).file(root);
  return { ...file, ...resolveDefinitions(file, faults, problems), dialect, comments };
};

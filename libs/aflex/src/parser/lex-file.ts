import { grouped, MAX_LEXEMES, MAX_LEXICON_LENGTH, type Problems, type SourceText } from "@lexgen/source";
import { CommonToken, CommonTokenStream, ListTokenSource, Token } from "antlr4ng";
import { chooseDialect } from "../dialect/choice";
import { flexSettingsOf } from "../flex-options";
import { AflexParser } from "../generated/AflexParser";
import type { Dialect, LexFile, ParseLexFile } from "../tree";
import { Cursor, TooManyLexemes } from "./cursor";
import { resolveDefinitions } from "./definitions";
import { Expansion } from "./expansion";
import { readLayout } from "./layout";
import { Recovery } from "./recovery";
import { TreeBuilder } from "./tree-builder";

const TOKEN_TYPES = new Map(AflexParser.symbolicNames.map((name, type) => [name, type]));

export const parse: ParseLexFile = (source, choice, problems) => {
  if (source.text.length > MAX_LEXICON_LENGTH)
    return tooLarge(`${grouped(MAX_LEXICON_LENGTH)} characters`, problems);
  const dialect = chooseDialect(source, choice, read, problems);
  return dialect && read(source, dialect, problems);
};

function tooLarge(limit: string, problems: Problems): undefined {
  problems.error("limit", { start: 0, end: 0 }, `the file is larger than the limit of ${limit}`);
}

function read(source: SourceText, dialect: Dialect, problems: Problems): LexFile | undefined {
  const { text } = source;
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

  try {
    return readSections(new Cursor(source, dialect, problems));
  } catch (error) {
    if (!(error instanceof TooManyLexemes)) throw error;
    return tooLarge(`${grouped(MAX_LEXEMES)} words and signs`, problems);
  }
}

function readSections(cursor: Cursor): LexFile | undefined {
  const { dialect, options, problems, faults } = cursor;
  const hasRules = readLayout(cursor);
  if (!hasRules && !problems.hasErrors)
    problems.error("syntax", { start: 0, end: 0 }, "every `%%` of the file is inside a block or a comment");
  if (!hasRules || problems.isFlooded) return undefined;

  const expansion = cursor.isFlex
    ? new Expansion(cursor.lexemes, flexSettingsOf(options), faults)
    : undefined;
  const { lexemes } = expansion ?? cursor;
  const types = [...lexemes.map(({ kind }) => TOKEN_TYPES.get(kind)!), Token.EOF];
  const parser = new AflexParser(
    new CommonTokenStream(new ListTokenSource(types.map((type) => CommonToken.fromType(type)))),
  );
  parser.errorHandler = new Recovery(lexemes, faults);
  const file = new TreeBuilder(lexemes, cursor, expansion?.isPosix ?? false).file(parser.file());
  const remarks = cursor.lexemes.filter(({ kind }) => kind === "Remark");
  const comments = [...cursor.comments, ...remarks].sort((a, b) => a.start - b.start);
  return { ...file, ...resolveDefinitions(file, cursor, expansion?.writtenOut), dialect, options, comments };
}

// Files of generators that borrowed lex's layout, and give its patterns or sections another meaning.
import { type Lexeme, SourceText, type Span } from "@lexgen/source";
import { actionWords } from "../action-words";
import type { Cursor } from "../parser/cursor";
import { skim } from "../parser/layout";
import { hasBorrowedEscape } from "../parser/shapes";
import type { Excerpt } from "../tree";

interface Stranger {
  /** With its article. */
  readonly generator: string;
  /** What gave it away. */
  readonly span: Span;
}

type Directives = readonly (readonly [generator: string, names: RegExp])[];

/** In the first section, where flex has no such lines. The first row that fits counts. */
const FIRST_SECTION: Directives = [
  ["a jison", /^(%lex|\/lex|%ebnf)\b/],
  ["a jison-lex", /^%options\b/],
  ["a GPLEX", /^%(namespace|using|visibility|tokentype)\b/],
  ["an ml-ulex", /^%(let|defs)\b/],
  ["an Alex", /^%wrapper\b/],
  ["a golex", /^%yy[cnbmt]\b/],
  ["an RE/flex", /^%(class|init|begin|include)\b/],
  ["a yacc, ayacc or bison", /^%(token|union|left|right|nonassoc|type|define)\b/],
];

/** These generators have code first, then their directives and macros, and their rules last. */
const MIDDLE_SECTION: Directives = [
  ["an ML-Lex", /^%(structure|header|reject|count|arg|posarg)\b/],
  ["a C# Lex", /^%namespace\b/],
  [
    "a JFlex or JLex",
    /^%(class|public|final|abstract|implements|extends|function|type|int|integer|intwrap|cup\w*|byaccj?|standalone|debug|unicode|full|[78]bit|16bit|line|column|char|x?states?|[sx]|ignorecase|caseless|init|eof\w*|yylexthrow|yyeof|notunix|apiprivate|include|buffer)\b/,
  ],
];

/** In files with no `%%` at all: the words that start a line. */
const OTHER_LAYOUTS: Directives = [
  ["an ocamllex or fslex", /^rule\s+[a-z_][\w\s']*=\s*(parse\b|shortest\b|$)/],
  ["a leex", /^Rules\.\s*$/],
  ["an Alex", /^(%wrapper\b|\w*\s*:-\s*$)/],
  ["an ml-ulex", /^%(name|let|defs)\b/],
  ["a re2c", /^\/\*!re2c\b/],
  ["an ANTLR", /^(lexer\s+)?grammar\s+\w+\s*;/],
];

interface WrittenRule extends Excerpt {
  readonly action: Lexeme;
}

export function strangerIn(source: SourceText, asFlex: Cursor): Stranger | undefined {
  const mark = source.text.search(/^%%/m);
  if (mark < 0) return firstFit(OTHER_LAYOUTS, linesOf(source.text));
  const unicode = asFlex.options.find(({ name }) => /^(unicode|dotall|freespace)$/.test(name));
  // A file of flex's own reaches its rules with no stray line. Other code may leave the reader lost.
  const fromMark = `${mark > 0 ? "\n".padStart(mark) : ""}${source.text.slice(mark)}`;
  const rest = asFlex.problems.hasErrors ? skim(new SourceText(fromMark, ""), "flex") : asFlex;
  return (
    firstFit(FIRST_SECTION, asFlex.strays) ??
    (unicode && { generator: "an RE/flex", span: unicode }) ??
    withRulesLast(rest, asFlex) ??
    withOtherActions(rulesOf(asFlex))
  );
}

function firstFit(directives: Directives, lines: readonly Excerpt[]): Stranger | undefined {
  for (const [generator, shape] of directives) {
    const span = lines.find(({ text }) => shape.test(text));
    if (span) return { generator, span };
  }
  return undefined;
}

function linesOf(text: string): Excerpt[] {
  return [...text.matchAll(/\S.*/g)].map(({ 0: line, index }) => ({
    text: line.slice(0, 200),
    start: index,
    end: index + line.length,
  }));
}

/** Each from its pattern to the end of its action. */
function rulesOf(cursor: Cursor): WrittenRule[] {
  let start = 0;
  return cursor.lexemes.flatMap((lexeme) => {
    if (lexeme.kind === "Pattern_Start" || lexeme.kind === "End_Of_File") start = lexeme.start;
    const isAction = lexeme.kind === "Action" || lexeme.kind === "Same_Action";
    return isAction ? [{ ...cursor.excerpt(start, lexeme.end), action: lexeme }] : [];
  });
}

function wordsOf({ text }: Excerpt): string[] {
  return [...actionWords(text, 0, "flex")].map((word) => word.text).filter((word) => word !== "\n");
}

/** What flex takes for rules are directives and macros, and what it takes for code are the rules. */
function withRulesLast(reading: Cursor, whole: Cursor): Stranger | undefined {
  const last = reading.lexemes.find(({ kind }) => kind === "User_Code");
  if (!last?.text.trim()) return undefined;
  const middle = rulesOf(reading);
  const isMacro = ({ text, action }: WrittenRule): boolean =>
    /^[a-z_]\w*(=[[("{\\]|[ \t]+=[^=>])/i.test(text) && !wordsOf(action).includes(";");
  const isStatement = ({ action }: WrittenRule): boolean => /^[;}|]$/.test(wordsOf(action).at(-1) ?? "");
  const [first] = middle;
  const isConditions = first && /^%[sx] /.test(first.text);
  if (
    first &&
    !isMacro(first) &&
    (first.text[0] !== "%" ||
      (isStatement(first) && !isConditions && !firstFit(MIDDLE_SECTION.slice(0, 1), [first])))
  )
    return undefined;

  const rules = rulesOf(skim(new SourceText(`%%\n${last.text}`, ""), "flex"));
  if (rules.some(({ action }) => action.text.startsWith("=>")))
    return { generator: "an ML-Lex", span: first ?? { start: last.start, end: last.start } };
  const javaClause = whole.lexemes.find(
    ({ kind, text }) => kind === "Name" && /^(import|package)$/.test(text),
  );
  const span = middle.find(isMacro) ?? (first ? undefined : javaClause);
  return firstFit(MIDDLE_SECTION, middle) ?? (span && { generator: "a JFlex or JLex", span });
}

/** jison-lex needs no directive, but its actions are JavaScript. Those of lrlex are the names of tokens. */
function withOtherActions(rules: readonly WrittenRule[]): Stranger | undefined {
  const hasBorrowedEscapes = rules.some(({ text, start, action }) =>
    hasBorrowedEscape(text.slice(0, action.start - start)),
  );
  for (const { action } of rules) {
    const words = wordsOf(action);
    if (words.length === 1 && /^(["'])\w\w+\1$/.test(words[0]!))
      return { generator: "an lrlex", span: action };
    const isJavaScript = words.some((word, at) => {
      const [next = "", after = ""] = words.slice(at + 1, at + 3);
      if (word === "this") return next === "." && /^(begin|pushState|popState|unput|less|more)$/.test(after);
      if (word !== "return") return false;
      // C has constants of up to four characters, and a scanner may return a string.
      return (
        /^'\w{5,}'$/.test(next) ||
        (/^(["'])\w\w+\1$/.test(next) && (hasBorrowedEscapes || /^\}?$/.test(after)))
      );
    });
    if (isJavaScript) return { generator: "a jison-lex", span: action };
  }
  return undefined;
}

// Whose file is it? It is cut into lexemes both ways, and each reading shows what speaks against it.
import type { Lexeme, SourceText, Span } from "@lexgen/source";
import { actionWords } from "../action-words";
import { isFlexOption } from "../flex-options";
import { AFLEX_DIRECTIVES, OPTION_NAMES } from "../options";
import type { Cursor } from "../parser/cursor";
import { skim } from "../parser/layout";
import { hasBorrowedEscape } from "../parser/shapes";
import type { Dialect, Option } from "../tree";
import { decrementIn, type Sign, signsAgainst } from "./code-signs";

export interface Evidence {
  readonly dialect: Dialect;
  /** Signs of different kinds for each dialect. None are sought once the matter is settled. */
  readonly signs: Readonly<Record<Dialect, readonly Sign[]>>;
  /** Whether there is no sign at all, or the loser has half as many as the winner or more. */
  readonly isClose: boolean;
  /** The text as flex cuts it. Absent where it has what only aflex takes, which settles the matter. */
  readonly asFlex?: Cursor;
}

const sign = (what: string, { start, end }: Span): Sign => ({ what, start, end });

export function dialectOf(source: SourceText): Dialect {
  return evidenceIn(source).dialect;
}

export function evidenceIn(source: SourceText): Evidence {
  const asFlex = skim(source, "flex");
  if (isOnlyAflex(asFlex)) return { dialect: "aflex", signs: { aflex: [], flex: [] }, isClose: false };

  const aflex = oneOfEach([...codeSigns(asFlex), ...formsOfAflex(asFlex)]);
  const flex = oneOfEach([...codeSigns(skim(source, "aflex")), ...formsOfFlex(asFlex)]);
  // No line of aflex's first section can start so.
  const startsAsC = source.text.startsWith("/*");
  const isFlex =
    startsAsC || (flex.length + aflex.length > 0 ? flex.length > aflex.length : leansToFlex(asFlex));
  const isClose =
    !startsAsC && 2 * Math.min(flex.length, aflex.length) >= Math.max(flex.length, aflex.length);
  return { dialect: isFlex ? "flex" : "aflex", signs: { aflex, flex }, isClose, asFlex };
}

function oneOfEach(signs: readonly Sign[]): Sign[] {
  return [...new Map(signs.toReversed().map((it) => [it.what, it])).values()].sort(
    (a, b) => a.start - b.start,
  );
}

/** What in the code of one reading speaks for the other. */
function codeSigns({ lexemes, dialect }: Cursor): Sign[] {
  const code = lexemes.filter(({ kind }) => kind === "Code" || kind === "Action" || kind === "User_Code");
  return code.flatMap((it) => signsAgainst(dialect, it));
}

/** The options that one dialect has, and the other has not. */
function optionSigns(options: readonly Option[], dialect: Dialect): Sign[] {
  return options.flatMap((option) => {
    const has = { aflex: OPTION_NAMES.aflex.includes(option.name), flex: isFlexOption(option) };
    return has[dialect] && has.aflex !== has.flex ? sign(`an option of ${dialect}'s`, option) : [];
  });
}

/** flex could never take a stray comment of Ada's, a directive of aflex's, or a `##` line. */
function isOnlyAflex({ strays, lexemes }: Cursor): boolean {
  const directiveOf = (line: string): string => /^%(\w+)/.exec(line)?.[1]?.toLowerCase() ?? "";
  const code = lexemes.find(({ kind }) => kind === "User_Code")?.text ?? "";
  const startsLine = (at: number): boolean => at === 0 || (code[at - 1] === "\n" && code[at - 2] !== "\\");
  return (
    strays.some(({ text }) => text.startsWith("--") || AFLEX_DIRECTIVES.includes(directiveOf(text))) ||
    [...actionWords(code, 0, "flex")].some(({ start }) => code.startsWith("##", start) && startsLine(start))
  );
}

function formsOfAflex({ lexemes, options }: Cursor): Sign[] {
  // flex reads a comment among the rules as a rule for `--`, with words for its action.
  const comments = lexemes.filter(({ kind, text }, at) => {
    if (kind !== "Plain" || !text.startsWith("--") || lexemes[at - 1]!.kind !== "Pattern_Start") return false;
    const action = lexemes[at + 2];
    return (
      action?.kind === "Action" && (action.text === "" ? text.length > 3 : !/([;}]|\*\/)$/.test(action.text))
    );
  });
  return [...optionSigns(options, "aflex"), ...comments.map((it) => sign("a comment of Ada's", it))];
}

function formsOfFlex({ lexemes, options, comments, text }: Cursor): Sign[] {
  const ownLines = comments.filter(({ start }) =>
    /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 80), start)),
  );
  return [
    ...optionSigns(options, "flex"),
    ...ownLines.filter((it) => it.text.startsWith("/")).map((it) => sign("a comment of C's", it)),
    ...lexemes.flatMap((lexeme, at) => {
      const what = flexFormOf(lexeme, lexemes[at - 1], text);
      if (what) return sign(what, lexeme);
      return lexeme.kind === "Action" && !lexemes[at - 2]?.text.startsWith("--") ? decrementIn(lexeme) : [];
    }),
  ];
}

function flexFormOf(
  { kind, text, start }: Lexeme,
  previous: Lexeme | undefined,
  whole: string,
): string | undefined {
  if (kind === "Code" && whole[start - 1] === "{") return "a block of code";
  if (kind === "Action" && text.startsWith("%{")) return "a block of code";
  if (kind === "Scope_Open" && previous?.kind === "Condition") return "a scope of start conditions";
  if (kind === "Condition" && text === "*") return "`<*>`";
  if (kind === "Class" && /.\[:\^?[a-z]+:\]|^\[\[:/i.test(text)) return "a named class";
  if (kind === "Class_Operator") return "an operator between classes";
  if ((kind === "Open" || kind === "Remark") && text.startsWith("(?")) return "a group that starts with `(?`";
  return undefined;
}

/** What aflex takes too, but is far more common in flex's files. It decides only where nothing else does. */
function leansToFlex({ lexemes, options }: Cursor): boolean {
  const borrows = ({ kind, text }: Lexeme): boolean =>
    (kind === "Plain" || kind === "Class") && hasBorrowedEscape(text);
  const returnsNumber = ({ kind, text }: Lexeme): boolean =>
    kind === "Action" &&
    [...actionWords(text, 0, "flex")].some(
      (word, at, words) => word.text === "return" && /^\d/.test(words[at + 1]?.text ?? ""),
    );
  return (
    options.some(({ name }) => name === "noyywrap" || name === "caseless") ||
    lexemes.some((lexeme) => borrows(lexeme) || returnsNumber(lexeme))
  );
}

// Parts an action in Ada or C into what a lexicon can say, and what stays as a comment.
import type { Dialect, Excerpt } from "@lexgen/aflex";
import type { Action } from "@lexgen/model";
import type { SourceText, Span } from "@lexgen/source";
import { effectOf } from "../interpreter/action-effects";
import { asComment, commentedOut, withoutTabs } from "./layout";

export interface ActionCode {
  /** Such as `SET_MODE (Quote);`. */
  readonly modeStatements: readonly string[];
  readonly yields: boolean;
  /** The name or the character literal of the token, where the action shows one. */
  readonly token?: string;
  /** Its comments, and the code that cannot be carried over, as comment lines. */
  readonly comments: readonly string[];
  /** The first line of that code. */
  readonly lost?: Span;
}

const WORDS: Record<Dialect, RegExp> = {
  aflex: /--.*|"[^"\n]*"|(?:(?<![\w)])|(?<=\breturn))'.'|\w+|\S/gi,
  flex: /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|%[{}]|\w+|\S/g,
};
const BRACE = /^%?[{}]$/;
const TOKEN = String.raw`(?:\w+ (?:\.|: :) )*(?!yy(?:text|lval|leng|lex))([a-z_]\w*|'.{1,4}?')`;
const PLAIN_RETURN = new RegExp(String.raw`^return (?:\( )?${TOKEN} (?:\) )?;$`, "i");
const RETURN_OF_CALL = new RegExp(String.raw`^return (?:\( )?\w+ \( ${TOKEN} [,)]`, "i");

function isComment({ text }: Excerpt): boolean {
  return /^(--|\/\/|\/\*)/.test(text);
}

function wordsOf({ text, start }: Excerpt, dialect: Dialect): Excerpt[] {
  return Array.from(text.matchAll(WORDS[dialect]), ({ 0: word, index }) => ({
    text: word,
    start: start + index,
    end: start + index + word.length,
  }));
}

export function holdsCode(code: Excerpt, dialect: Dialect): boolean {
  return !wordsOf(code, dialect).every(isComment);
}

/** `checked` says which statements are sure to run; `modes` has a name for each start condition's number. */
export function readAction(
  action: Excerpt,
  checked: Action,
  modes: readonly string[],
  dialect: Dialect,
  source: SourceText,
): ActionCode {
  const words = wordsOf(action, dialect);
  const code = words.filter((word) => !isComment(word));
  const carried = new Set(
    dialect === "aflex" ? code.filter(({ text }) => BRACE.test(text)) : outerBraces(code),
  );
  const modeStatements: string[] = [];
  /** Of every `return`, or of the one that is sure to run. */
  let tokens: (string | undefined)[] = [];

  for (const statement of checked.statements) {
    const first = code.findIndex(({ start }) => start === statement.span.start);
    const own = code.slice(first, code.findIndex(({ text }, at) => at > first && text === ";") + 1);
    const text = own.map((word) => word.text).join(" ");
    const token = PLAIN_RETURN.exec(text)?.[1];
    if (statement.kind === "return") tokens = [token ?? RETURN_OF_CALL.exec(text)?.[1]];
    else if (/^return\b/i.test(text)) tokens.push(token);
    else if ("mode" in statement)
      modeStatements.push(
        `${statement.kind === "setMode" ? "SET" : "PUSH"}_MODE (${modes[statement.mode]});`,
      );
    else if (statement.kind === "popMode") modeStatements.push("POP_MODE;");
    if (statement.kind === "return" ? token : statement.kind !== "ada")
      for (const word of own) carried.add(word);
  }

  const firstLost = code.find((word) => !carried.has(word) && !/^(null|[;{}])$/i.test(word.text));
  const lineOf = ({ start }: Span): number => source.positionOf(start).line;
  const lastLost =
    firstLost && code.findLast((word) => !carried.has(word) && lineOf(word) === lineOf(firstLost));
  // aflex counts a brace in a comment too, so one there may be what ends the action.
  const endsInComment = dialect === "aflex" && action.text.startsWith("{") && isComment(words.at(-1)!);
  const rest = blanked(action, firstLost ? [...carried] : code, source);
  const kept = endsInComment ? rest.replace(/\}\s*$/, "") : rest;
  return {
    modeStatements: modes.length > 1 ? modeStatements : [],
    yields: effectOf(checked).yields,
    token: new Set(tokens).size === 1 ? tokens[0] : undefined,
    comments: firstLost
      ? commentedOut(kept)
      : wordsOf({ ...action, text: kept }, dialect).flatMap(({ text }) => asComment(text)),
    lost: firstLost && { start: firstLost.start, end: lastLost!.end },
  };
}

function outerBraces(code: readonly Excerpt[]): Excerpt[] {
  return BRACE.test(code[0]?.text ?? "") ? [code[0]!, code.findLast(({ text }) => BRACE.test(text))!] : [];
}

/** The text of an action without some words, and without the lines that held nothing else. */
function blanked({ text, start }: Excerpt, words: readonly Span[], source: SourceText): string {
  const units = text.split("");
  for (const word of words) units.fill("\0", word.start - start, word.end - start);
  const { line, column } = source.positionOf(start);
  const margin = " ".repeat(withoutTabs(source.lineText(line).slice(0, column - 1)).length);
  return (margin + units.join(""))
    .split("\n")
    .filter((it) => !it.includes("\0") || /[^\s\0]/.test(it))
    .map((it) => it.replace(/(?<=[^\s\0])[ \t]*\0[\s\0]*/g, " ").replaceAll("\0", " "))
    .join("\n");
}

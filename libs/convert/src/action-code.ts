// Parts an action in Ada or C into what a lexicon can say, and what stays as a comment.
import type { Dialect, Excerpt } from "@lexgen/aflex";
import type { Action } from "@lexgen/model";
import type { SourceText, Span } from "@lexgen/source";
import { asComment, commentedOut, withoutTabs } from "./layout";

export interface ActionCode {
  /** Such as `SET_MODE (Quote);`. */
  readonly modeStatements: readonly string[];
  readonly yields: boolean;
  /** Whether it returns only on some condition. */
  readonly mayNotReturn: boolean;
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
const MODE_CALL = /^(\w+) (?:\( )?(?:(\w+) )?(?:, yyscanner )?(?:\) )?;$/;
const CONTROL_WORD = /^(if|else|while|for|do|switch|\?)$/;
/** In words. No statement that is carried over or names a token needs more. */
const LONGEST_STATEMENT = 32;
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

/** `checked` says which statements are sure to run; `modeOf` has the mode of each start condition, in order. */
export function readAction(
  action: Excerpt,
  checked: Action,
  modeOf: ReadonlyMap<string, string>,
  dialect: Dialect,
  source: SourceText,
): ActionCode {
  const words = wordsOf(action, dialect);
  const code = words.filter((word) => !isComment(word));
  const carried = new Set(
    dialect === "aflex" ? code.filter(({ text }) => BRACE.test(text)) : outerBraces(code),
  );
  const modes = [...modeOf.values()];
  const modeStatements: string[] = [];
  /** Of every `return`, or of the one that is sure to run. */
  let tokens: (string | undefined)[] = [];
  const places = new Map(code.map(({ start }, at) => [start, at]));
  const firstControl = code.find((word) => CONTROL_WORD.test(word.text))?.start ?? Infinity;

  for (const statement of checked.statements) {
    const first = places.get(statement.span.start) ?? code.length;
    const next = code.slice(first, first + LONGEST_STATEMENT);
    const own = next.slice(0, next.findIndex(({ text }) => text === ";") + 1 || next.length);
    const text = own.map((word) => word.text).join(" ");
    const token = PLAIN_RETURN.exec(text)?.[1];
    const isSure = statement.span.start < firstControl;
    const change =
      statement.kind === "setMode"
        ? `SET_MODE (${modes[statement.mode]});`
        : isSure && stackChangeOf(text, modeOf);
    if (change) modeStatements.push(change);
    if (statement.kind === "return") tokens = [token ?? RETURN_OF_CALL.exec(text)?.[1]];
    else if (/^return\b/i.test(text)) tokens.push(token);
    if (statement.kind === "return" ? token : change && MODE_CALL.test(text))
      for (const word of own) carried.add(word);
  }

  const firstLost = code.find((word) => !carried.has(word) && !/^(null|begin|end|[;{}])$/i.test(word.text));
  const lineOf = ({ start }: Span): number => source.positionOf(start).line;
  const lastLost =
    firstLost && code.findLast((word) => !carried.has(word) && lineOf(word) === lineOf(firstLost));
  // aflex counts a brace in a comment too, so one there may be what ends the action.
  const endsInComment = dialect === "aflex" && action.text.startsWith("{") && isComment(words.at(-1)!);
  const rest = blanked(action, firstLost ? [...carried] : code, source);
  const kept = endsInComment ? rest.replace(/\}\s*$/, "") : rest;
  const yields = checked.statements.some(
    (it) => it.kind === "return" || (it.kind === "ada" && /^return$/i.test(it.code.text)),
  );
  return {
    modeStatements: modes.length > 1 ? modeStatements : [],
    yields,
    mayNotReturn: yields && checked.statements.at(-1)!.kind !== "return",
    token: new Set(tokens).size === 1 ? tokens[0] : undefined,
    comments: firstLost
      ? commentedOut(kept)
      : wordsOf({ ...action, text: kept }, dialect).flatMap(({ text }) => asComment(text)),
    lost: firstLost && { start: firstLost.start, end: lastLost!.end },
  };
}

/** flex's stack of start conditions is a lexicon's stack of modes. */
function stackChangeOf(text: string, modeOf: ReadonlyMap<string, string>): string | undefined {
  const [, call, condition = ""] = MODE_CALL.exec(text) ?? [];
  if (call === "yy_pop_state") return "POP_MODE;";
  return call === "yy_push_state" && modeOf.has(condition)
    ? `PUSH_MODE (${modeOf.get(condition)});`
    : undefined;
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

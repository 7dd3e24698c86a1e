// Parts an action in Ada or C into what a lexicon says, and what stays as a comment.
import { codeWords, type Dialect, type Excerpt, type Word } from "@lexgen/aflex";
import type { SourceText, Span } from "@lexgen/source";
import { asComment, commentedOut, withoutTabs } from "../comments";

export interface Leftovers {
  /** Its comments, and the code that is not carried over, as comment lines. */
  readonly comments: readonly string[];
  /** The first line of that code. */
  readonly lost?: Span;
}

const BRACE = /^%?[{}]$/;

function isComment({ kind }: Word): boolean {
  return kind === "comment";
}

export function holdsCode(code: Excerpt, dialect: Dialect): boolean {
  return !codeWords(code, dialect).every(isComment);
}

/** `said` are the statements that the lexicon has in its own words. */
export function leftoversOf(
  action: Excerpt,
  said: readonly Span[],
  dialect: Dialect,
  source: SourceText,
): Leftovers {
  const words = codeWords(action, dialect);
  const code = words.filter((word) => !isComment(word));
  const carried = new Set(
    dialect === "aflex" ? code.filter(({ text }) => BRACE.test(text)) : outerBraces(code),
  );
  code.forEach((word, at) => {
    // The `;` after a macro that has its own.
    const isEnding = word.text === ";" && said.some(({ end }) => end === code[at - 1]?.end);
    if (isEnding || said.some(({ start, end }) => word.start >= start && word.end <= end)) carried.add(word);
  });

  const isIdle = ({ key }: Word): boolean =>
    (dialect === "aflex" ? /^(NULL|BEGIN|END|;)$/ : /^[;{}]$/).test(key);
  const firstLost = code.find((word) => !carried.has(word) && !isIdle(word));
  const lineOf = ({ start }: Span): number => source.positionOf(start).line;
  const lastLost =
    firstLost && code.findLast((word) => !carried.has(word) && lineOf(word) === lineOf(firstLost));
  // aflex counts a brace in a comment too, so one there may be what ends the action.
  const endsInComment = dialect === "aflex" && action.text.startsWith("{") && isComment(words.at(-1)!);
  const rest = blanked(action, firstLost ? [...carried] : code, source);
  const kept = endsInComment ? rest.replace(/\}\s*$/, "") : rest;
  return {
    comments: firstLost
      ? commentedOut(kept)
      : codeWords({ ...action, text: kept }, dialect).flatMap(({ text }) => asComment(text)),
    lost: firstLost && { start: firstLost.start, end: lastLost!.end },
  };
}

function outerBraces(code: readonly Word[]): Word[] {
  const last = code.findLast(({ text }) => text !== ";");
  return BRACE.test(code[0]?.text ?? "") && BRACE.test(last!.text) ? [code[0]!, last!] : [];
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

import { cutAda } from "@lexgen/ada-code";
import type { Dialect, Excerpt } from "./tree";

/** Within a comment aflex sees nothing but quotes and braces. */
const ADA_COMMENT = /"[^"\n]*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;
const C = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\w+|\S|\n/g;

/**
 * The words, signs and line ends of code from `start` on, without comments. aflex knows a comment only
 * where one of its own words starts, so the braces of most Ada comments count, and are given too.
 */
export function actionWords(text: string, start: number, dialect: Dialect): Generator<Excerpt> {
  return dialect === "aflex" ? adaWords(text, start) : cWords(text, start);
}

function* adaWords(text: string, start: number): Generator<Excerpt> {
  for (const word of cutAda(text, start)) {
    if (word.kind !== "comment") {
      if (word.kind !== "blank" || word.text === "\n") yield word;
    } else if (word.start > start && !"{}\"'/\n".includes(text[word.start - 1]!)) {
      for (const { 0: sign, index } of word.text.matchAll(ADA_COMMENT))
        if (sign.length === 1) yield { text: sign, start: word.start + index, end: word.start + index + 1 };
    }
  }
}

function* cWords(text: string, start: number): Generator<Excerpt> {
  const words = new RegExp(C);
  words.lastIndex = start;
  for (const { 0: word, index } of text.matchAll(words))
    if (!/^\/[/*]/.test(word)) yield { text: word, start: index, end: index + word.length };
}

import type { Dialect, Excerpt } from "./tree";

const ADA = /--.*|"[^"\n]*"|(?<![\w)])'.'|\w+|\S|\n/g;
/** Within a comment aflex sees nothing but quotes and braces. */
const ADA_COMMENT = /"[^"\n]*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;
const C = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\w+|\S|\n/g;

/**
 * The words, signs and line ends of code from `start` on, without comments. aflex knows a comment only
 * where one of its own words starts, so the braces of most Ada comments count, and are given too.
 */
export function* actionWords(text: string, start: number, dialect: Dialect): Generator<Excerpt> {
  const words = new RegExp(dialect === "aflex" ? ADA : C);
  words.lastIndex = start;
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const { 0: word, index } = match;
    if (!/^(--|\/[/*])/.test(word)) yield { text: word, start: index, end: index + word.length };
    else if (dialect === "aflex" && index > start && !"{}\"'/\n".includes(text[index - 1]!)) {
      for (const { 0: sign, index: at } of word.matchAll(ADA_COMMENT))
        if (sign.length === 1) yield { text: sign, start: index + at, end: index + at + 1 };
    }
  }
}

import type { Span } from "@lexgen/source";
import type { Sort, Word } from "./words/word";

const BEFORE_KIND = /(?<![\w$.])(scanner\.(setKind|insertToken)\(|(scanner\.)?kind\s*[!=]==?)\s*$/;
const BEFORE_MODE = /(?<![\w$.])scanner\.((pushMode|rescan)\(|mode\s*[!=]?==?)\s*$/;

/** What a string of `%{ %}` code is sure to name, by the code before its opening quote. */
export function sortOfString(text: string, quote: number): Sort | undefined {
  const before = text.slice(Math.max(0, quote - 80), quote);
  return BEFORE_KIND.test(before) ? "kind" : BEFORE_MODE.test(before) ? "mode" : undefined;
}

export function namesInTypeScript(text: string, code: Span): Word[] {
  const strings = text.slice(code.start, code.end).matchAll(/(["'`])([\p{L}\p{M}\p{N}_]+)\1/gu);
  return [...strings].flatMap(({ 2: name, index }) => {
    const start = code.start + index + 1;
    const sort = sortOfString(text, start - 1);
    return sort ? [{ kind: "String", text: name!, start, end: start + name!.length, sort }] : [];
  });
}

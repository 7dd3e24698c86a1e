// What the JavaScript peers need to know of a rule.
import type { Rule } from "./rules";

export function toRegExp({ regex, cutAfter, words }: Rule, flags = ""): RegExp {
  if (words) return new RegExp(words.list.join("|"), words.ignoreCase ? `${flags}i` : flags);
  const source = regex.replace(/\[(?:\\.|[^\]])*\]|\(/g, (atom) => (atom === "(" ? "(?:" : atom));
  // In real Ada, a tick stands right after its name.
  return new RegExp(cutAfter ? `(?<!\\w)${source}` : source, flags);
}

export function holdsLineEnds({ regex, kind, spansLines }: Rule): boolean {
  return spansLines ?? (kind !== "UNRECOGNIZED" && /\[\\n-?\\r\]|\[\^\*\]/.test(regex));
}

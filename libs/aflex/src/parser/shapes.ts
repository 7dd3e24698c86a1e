// The insides of lexemes, where several stages must agree on them.
import type { Lexeme } from "@lexgen/source";

/** One character, or one escape. */
export const CHARACTER = {
  aflex: /\\(?:\d{1,3}|[^])|[^]/uy,
  flex: /\\(?:[0-7]{1,3}|[xX][\da-fA-F]{1,2}|[^])|[^]/uy,
};

export const NAMED_CLASS = /\[:(\^?)([a-zA-Z]+):\]/y;

/** Whether an opener such as `(?i-s:` turns a flag on or off, if either. */
export function flagOf(opener: string, letter: "i" | "s" | "x"): boolean | undefined {
  const [on, off = ""] = opener.toLowerCase().split("-");
  return off.includes(letter) ? false : on!.includes(letter) || undefined;
}

export function isCount({ kind, text }: Lexeme): boolean {
  return kind === "Repeat" && text[0] === "{";
}

/** Whether a pattern has `\d`, `\s` or `\w`, which other notations give a meaning. */
export function hasBorrowedEscape(pattern: string): boolean {
  return (pattern.match(/\\./g) ?? []).some((it) => /[dsw]/.test(it));
}

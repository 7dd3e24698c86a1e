import { codePointName, type Finding, type Lexeme } from "@lexgen/source";

/** What word processors and PDF readers put in place of plain characters. */
const LOOK_ALIKES: readonly (readonly [characters: RegExp, name: string, plain: string])[] = [
  [/[\u2018\u2019\u201a\u2032\xb4]/, "a curly quote", "the straight apostrophe '"],
  [/[\u201c\u201d\u201e\u2033]/, "a curly double quote", 'the straight quote "'],
  [/[\xa0\u2007\u202f]/, "a no-break space", "an ordinary space"],
  [/[\u2000-\u200d\u2060\u3000\ufeff]/, "a typographic or invisible space", "an ordinary space"],
  [/[\u2010-\u2015\u2212]/, "a typographic dash", "`-`, or `--` for a comment"],
  [/\u2026/, "an ellipsis character", "three dots"],
  [/[\xa6\u2502\u2223]/, "a look-alike of the bar", "`|`"],
];

/** The lexers take any character beyond Latin-1's signs for a letter. This picks out those that are not. */
export function markStray(lexeme: Lexeme): Lexeme {
  const found =
    lexeme.kind === "Name" &&
    /[^\w]/.test(lexeme.text) &&
    /^[^\p{L}\p{Nl}]|[^\p{L}\p{M}\p{N}\p{Pc}]/u.exec(lexeme.text);
  if (!found) return lexeme;
  const start = lexeme.start + found.index;
  return { kind: "Stray", text: found[0], start, end: start + found[0].length };
}

/** The cause, for a lexeme that is wrong wherever it stands. */
export function explainLexeme(span: Lexeme): Finding | undefined {
  const { kind, text } = span;
  if (kind === "Open_String") {
    const help = 'end it with " on the same line; inside a string, write a quote as ""';
    return { code: "unclosed-string", span, message: "this string has no closing quote", help };
  }
  if (kind === "Open_Code") return { code: "unclosed-code", span, message: "this `%{` has no closing `%}`" };
  if (kind !== "Stray") return undefined;

  const name = codePointName(text.codePointAt(0)!);
  const [, lookAlike, plain] = LOOK_ALIKES.find(([characters]) => characters.test(text)) ?? [];
  const message = `${lookAlike ? `${lookAlike} (${name})` : `the character ${name}`} cannot stand here`;
  const advice =
    text === "\0" ? "this may be a binary file" : "outside comments it can only stand in a literal";
  return { code: "stray-character", span, message, help: plain ? `replace it with ${plain}` : advice };
}

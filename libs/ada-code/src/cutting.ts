// Cuts any text into Ada's words. The Ada of a lexicon comes already cut, by the lexicon's own scanner.
import { keyOf, type Lexeme } from "@lexgen/source";

export interface Token extends Lexeme {
  readonly kind: (typeof KINDS)[number];
  /** What it is compared by: its text, but in capitals for a name or a reserved word. */
  readonly key: string;
}

export const RESERVED_IN_83: ReadonlySet<string> = new Set(
  keyOf(`abort abs accept access all and array at begin body case constant declare delay delta digits do else
  elsif end entry exception exit for function generic goto if in is limited loop mod new not null of or others
  out package pragma private procedure raise range record rem renames return reverse select separate subtype
  task terminate then type use when while with xor`).split(/\s+/),
);

const KINDS = ["blank", "comment", "string", "character", "number", "name", "sign"] as const;
/** One for each kind. All that is beyond ASCII counts as a letter, since the text may be the bytes of UTF-8. */
const SHAPES = [
  /\n|[^\S\n]+/,
  /--[^\n\r\v\f]*/,
  /(?:"[^"\n]*")+/,
  /'(?:\["[\dA-Fa-f]+"\]|[^\n])'/,
  /\d\w*(?:#[\w.]+#\w*|\.\d\w*)?(?:(?<=[eE])[-+]\d+)?/,
  /[^\s\0-@[-^`{-\x7f][^\s\0-/:-@[-^`{-\x7f]*/,
  /=>|\.\.|\*\*|[:/<>]=|<<|>>|<>|[^]/,
];
const TOKEN = new RegExp(SHAPES.map(({ source }) => `(${source})`).join("|"), "uy");

/** All of the text from `start` on, blanks and comments too. A line feed is a blank of its own. */
export function* cutAda(text: string, start = 0): Generator<Token> {
  let isAfterName = false;
  while (start < text.length) {
    const token = tokenAt(text, start, isAfterName);
    if (isCode(token)) isAfterName = token.kind === "name" && !RESERVED_IN_83.has(token.key);
    start = token.end;
    yield token;
  }
}

function tokenAt(text: string, start: number, isAfterName: boolean): Token {
  TOKEN.lastIndex = start;
  const [word, ...groups] = TOKEN.exec(text)!;
  // In `Character'('a')` the first apostrophe is a tick.
  if (isAfterName && word === "'('") return { kind: "sign", key: "'", text: "'", start, end: start + 1 };
  const kind = KINDS[groups.indexOf(word)]!;
  return { kind, key: kind === "name" ? keyOf(word) : word, text: word, start, end: start + word.length };
}

function isCode({ kind }: Token): boolean {
  return kind !== "blank" && kind !== "comment";
}

/** Without the blanks and comments. */
export function codeTokens(text: string): Token[] {
  return [...cutAda(text)].filter(isCode);
}

export const BEYOND_LATIN_1 = /[^\0-\xff]/gu;

/** GNAT's notation for a character that the file's encoding cannot hold. */
export function bracketed(character: string): string {
  const code = character.codePointAt(0)!;
  const digits = code > 0xffff ? 6 : code > 0xff ? 4 : 2;
  return `["${code.toString(16).toUpperCase().padStart(digits, "0")}"]`;
}

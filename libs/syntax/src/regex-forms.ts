// Pieces of regular expressions as a lexicon writes them, for the help in messages.
import { codePointName } from "@lexgen/source";

/** One escape, from its backslash on. */
export const ESCAPE =
  /\\(?:[pP]\{\w+\}|[ux]\{[\da-fA-F]+\}|U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{3}|.)/u;

const CONTROLS: Readonly<Record<string, string>> = {
  0: "ASCII.NUL",
  a: "ASCII.BEL",
  b: "ASCII.BS",
  t: "ASCII.HT",
  n: "ASCII.LF",
  v: "ASCII.VT",
  f: "ASCII.FF",
  r: "ASCII.CR",
  e: "ASCII.ESC",
};

const DIGIT = "'0' .. '9'";
const LETTER = "'a' .. 'z' | 'A' .. 'Z'";
const SPACE = "' ' | ASCII.HT .. ASCII.CR";

/** By the letter of an escape, or by POSIX's name. */
const SETS = new Map([
  ["d", DIGIT],
  ["w", `${LETTER} | ${DIGIT} | '_'`],
  ["s", SPACE],
  ["digit", DIGIT],
  ["alpha", LETTER],
  ["alnum", `${LETTER} | ${DIGIT}`],
  ["lower", "'a' .. 'z'"],
  ["upper", "'A' .. 'Z'"],
  ["xdigit", "Unicode.ASCII_Hex_Digit"],
  ["space", SPACE],
  ["blank", "' ' | ASCII.HT"],
  ["cntrl", "ASCII.NUL .. ASCII.US | ASCII.DEL"],
  ["graph", "'!' .. '~'"],
  ["print", "' ' .. '~'"],
  ["punct", "'!' .. '/' | ':' .. '@' | '[' .. '`' | '{' .. '~'"],
]);

const MEMBER = `${ESCAPE.source}|.`;
const CLASS_ITEM = new RegExp(`\\[:(\\w+):\\]|(${MEMBER})(?:-(${MEMBER}))?`, "gu");

/** In brackets, if it needs them to stand beside another pattern. */
export function enclosed(form: string): string {
  return / [|-] /.test(form) ? `(${form})` : form;
}

/** Undefined for a letter that no common dialect gives a character or a set. */
export function escapeForm(escape: string): string | undefined {
  const [letter, ...rest] = [...escape.slice(1)] as [string, ...string[]];
  const argument = rest.join("").replace(/[{}]/g, "");
  if (argument) {
    if (letter === "p") return `Unicode.${argument}`;
    if (letter === "P") return `all - Unicode.${argument}`;
    return codePointName(/\d/.test(letter) ? parseInt(letter + argument, 8) : parseInt(argument, 16));
  }
  const set = SETS.get(letter.toLowerCase());
  if (set) return SETS.has(letter) ? set : `all - ${enclosed(set)}`;
  return CONTROLS[letter] ?? (/[a-z\d]/i.test(letter) ? undefined : `'${letter}'`);
}

/** `characterClass` has its square brackets. */
export function classForm(characterClass: string): string {
  const isNegated = characterClass[1] === "^";
  const memberForm = (member: string): string =>
    (member.startsWith("\\") && member.length > 1 && escapeForm(member)) || `'${[...member].at(-1)}'`;
  const items = characterClass.slice(isNegated ? 2 : 1, -1).matchAll(CLASS_ITEM);
  const form = Array.from(items, ([, name, first, last]) =>
    name
      ? (SETS.get(name) ?? `Unicode.${name}`)
      : [first!, ...(last ? [last] : [])].map(memberForm).join(" .. "),
  ).join(" | ");
  return isNegated ? `all - ${enclosed(form)}` : form;
}

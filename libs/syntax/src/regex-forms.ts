// Pieces of regular expressions as a lexicon writes them, for the help in messages.
import { MAX_CODE_POINT } from "@lexgen/automaton";
import { ASCII_NAMES, C_ESCAPES, CONTROL_NAMES } from "@lexgen/model";
import { codePointName } from "@lexgen/source";
import { propertySet } from "@lexgen/unicode";

/** One escape, from its backslash on. */
export const ESCAPE =
  /\\(?:[pP]\{\w+\}|[ux]\{[\da-fA-F]+\}|U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{3}|.)/u;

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

/** Undefined for one that no common dialect gives a character or a set. */
export function escapeForm(escape: string): string | undefined {
  const [letter, ...rest] = [...escape.slice(1)] as [string, ...string[]];
  const argument = rest.join("").replace(/[{}]/g, "");
  if (argument) {
    if (/p/i.test(letter))
      return propertySet(argument) && `${letter === "P" ? "all - " : ""}Unicode.${argument}`;
    const code = /\d/.test(letter) ? parseInt(letter + argument, 8) : parseInt(argument, 16);
    return code <= MAX_CODE_POINT ? codePointName(code) : undefined;
  }
  const set = SETS.get(letter.toLowerCase());
  if (set) return SETS.has(letter) ? set : `all - ${enclosed(set)}`;
  const control = letter === "0" ? 0 : C_ESCAPES[letter];
  if (control !== undefined) return `ASCII.${CONTROL_NAMES[control]}`;
  return /[a-z\d]/i.test(letter) ? undefined : `'${letter}'`;
}

/** `characterClass` has its square brackets. Undefined if a member has no form. */
export function classForm(characterClass: string): string | undefined {
  const isNegated = characterClass[1] === "^";
  const items = characterClass.slice(isNegated ? 2 : 1, -1).matchAll(CLASS_ITEM);
  const forms = Array.from(items, ([, name, first, last]) => {
    if (name) return SETS.get(name) ?? escapeForm(`\\p{${name}}`);
    return last ? rangeForm(memberForm(first!), memberForm(last)) : memberForm(first!);
  });
  if (forms.length === 0 || forms.includes(undefined)) return undefined;
  return isNegated ? `all - ${enclosed(forms.join(" | "))}` : forms.join(" | ");
}

function memberForm(member: string): string | undefined {
  const characters = [...member];
  if (characters.length === 1) return `'${member}'`;
  return escapeForm(member) ?? (characters.length === 2 ? `'${characters[1]}'` : undefined);
}

/** Beside a set, a hyphen stands for itself. */
function rangeForm(first?: string, last?: string): string | undefined {
  if (!first || !last) return undefined;
  const [from, to] = [first, last].map(codeOfForm);
  if (from === undefined || to === undefined) return `${first} | '-' | ${last}`;
  return from <= to ? `${first} .. ${last}` : undefined;
}

/** Undefined for a set. */
function codeOfForm(form: string): number | undefined {
  if (form.startsWith("U+")) return parseInt(form.slice(2), 16);
  return /^'.'$/su.test(form) ? form.codePointAt(1) : ASCII_NAMES.get(form.replace("ASCII.", ""));
}

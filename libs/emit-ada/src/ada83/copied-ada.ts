import { BEYOND_LATIN_1, bracketed } from "@lexgen/ada-code";
import type { Reporter } from "@lexgen/codegen";
import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";

const BEYOND_ASCII = /[^\0-\x7f]/gu;
const WIDE_LINE_ENDS = /[\x85\u2028\u2029]/g;

/** GNAT takes each byte for a character, so in UTF-8 only ASCII can stand for itself. */
function legible(text: string, isUtf8: boolean): string {
  return text.replace(isUtf8 ? BEYOND_ASCII : BEYOND_LATIN_1, bracketed);
}

function isString({ text }: Lexeme): boolean {
  return /^["%]/.test(text);
}

/** A name as GNAT reads it, with or without -gnatW8. */
export function copiedName(name: string, isUtf8: boolean): string {
  // GNAT refuses letters such as the micro sign, in any edition, and takes only their normal forms.
  const normal = name.replace(BEYOND_ASCII, (letter) => letter.normalize("NFKC"));
  return legible(normal, isUtf8);
}

function copiedWord(word: Lexeme, isUtf8: boolean): string {
  if (isString(word)) return isUtf8 ? word.text : legible(word.text, false);
  return (word.kind === "Character_Literal" ? legible : copiedName)(word.text, isUtf8);
}

/**
 * Copied Ada as it goes into the output: as written, but for the given words, and for characters whose
 * bytes GNAT would otherwise misread.
 */
export function copiedText(
  code: CopiedAda,
  respellings: ReadonlyMap<Lexeme, string>,
  isUtf8: boolean,
): string {
  const comments = (start: number, end: number): string =>
    code.text
      .slice(start - code.start, end - code.start)
      .replace(isUtf8 ? WIDE_LINE_ENDS : BEYOND_LATIN_1, bracketed);
  let text = "";
  let copiedTo = code.start;
  for (const word of code.words) {
    text += comments(copiedTo, word.start);
    text += copiedWord({ ...word, text: respellings.get(word) ?? word.text }, isUtf8);
    copiedTo = word.end;
  }
  text += comments(copiedTo, code.end);
  return text.trim() === "" ? "" : text;
}

/** Only the compiler knows whether such a literal is a STRING, which it would refuse, or a wide one. */
export function checkLatin1Strings(code: readonly CopiedAda[], report: Reporter): void {
  for (const word of code.flatMap(({ words }) => words).filter(isString)) {
    const [character] = word.text.match(BEYOND_LATIN_1) ?? [];
    if (!character) continue;
    report.warning(
      "unencodable",
      word,
      "this string holds a character beyond Latin-1, so it cannot be a STRING",
      `use --encoding utf-8; or, if it is a wide string, write the character as ${bracketed(character)}`,
    );
  }
}

/** Whether the code calls a procedure of this name that is not the user's own. */
export function callsUndeclared(code: readonly CopiedAda[], name: string): boolean {
  const keys = code.flatMap(({ words }) => words.map(({ text }) => keyOf(text)));
  const places = [...keys.keys()].filter((at) => keys[at] === name && keys[at - 1] !== ".");
  return places.some((at) => keys[at + 1] === ";") && places.every((at) => keys[at - 1] !== "PROCEDURE");
}

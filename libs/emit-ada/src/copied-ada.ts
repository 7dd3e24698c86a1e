import type { CopiedAda, Lexeme } from "@lexgen/syntax";

/** GNAT's notation for a character that the file's encoding cannot hold. */
function bracketed(character: string): string {
  const code = character.codePointAt(0)!;
  return `["${code
    .toString(16)
    .toUpperCase()
    .padStart(code > 0xffff ? 6 : code > 0xff ? 4 : 2, "0")}"]`;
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
  let text = "";
  let copiedTo = 0;
  for (const word of code.words) {
    // In UTF-8 such a literal would be two bytes, and so no literal at all.
    const isWideLiteral = isUtf8 && word.kind === "Character_Literal" && word.text.charCodeAt(1) > 0x7f;
    const spelling = isWideLiteral ? `'${bracketed(word.text.slice(1, -1))}'` : respellings.get(word);
    if (spelling === undefined) continue;
    text += code.text.slice(copiedTo, word.start - code.start) + spelling;
    copiedTo = word.end - code.start;
  }
  text += code.text.slice(copiedTo);
  if (text.trim() === "") return "";
  return text.replace(isUtf8 ? /[\x85\u2028\u2029]/g : /[^\0-\xff]/gu, bracketed);
}

import type { ScannerModule } from "./scanner-module";

const SPACING = 2000;
const LETTERS = "éüж名";
const FREE_KINDS = new Set(["Identifier", "Name", "String_Literal"]);

/** The same tokens, with a letter here and there in a comment, string or name replaced. */
export function withNonAscii(text: string, { Scanner }: ScannerModule): string {
  const units = Buffer.from(text, "utf16le");
  const scanner = new Scanner(text);
  // Neither a prefix, nor the letter of an escape, nor a hexadecimal digit.
  const letter = /(?<=[A-Za-z])[g-z]/g;
  let replaced = 0;
  for (let found; (found = letter.exec(text));) {
    while (scanner.end <= found.index && scanner.advance());
    const isInComment = found.index < scanner.start;
    if (!isInComment && !FREE_KINDS.has(scanner.kind)) continue;
    units.writeUInt16LE(LETTERS.charCodeAt(replaced++ % LETTERS.length), 2 * found.index);
    letter.lastIndex = Math.max(letter.lastIndex, replaced * SPACING);
  }
  // As from a file: Node keeps a long string made of UTF-16 outside the heap, which V8 reads differently.
  return Buffer.from(units.toString("utf16le")).toString();
}

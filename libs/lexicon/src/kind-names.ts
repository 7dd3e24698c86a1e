import { CONTROL_NAMES, SIGN_NAMES } from "@lexgen/model";
import { codePointName } from "@lexgen/source";

/** A word, or one other character. A blank or an underscore between two words only parts them. */
const PIECE = /([\p{L}\p{Nd}]+)(?:[_ ](?=[\p{L}\p{Nd}]))?|[^]/gu;

/** What a literal adds to the name of its kind: `current_date` gives Current_Date, and `+=` Plus_Equal. */
export function nameOfLiteral(text: string): string {
  return Array.from(text.matchAll(PIECE), ([sign, word]) =>
    word ? capitalized(word) : nameOfSign(sign),
  ).join("_");
}

/** Inner capitals stay, as in InstanceOf, unless the word is all capitals. */
function capitalized(word: string): string {
  const [first, ...rest] = word === word.toUpperCase() ? word.toLowerCase() : word;
  return first!.toUpperCase() + rest.join("");
}

function nameOfSign(sign: string): string {
  const code = sign.codePointAt(0)!;
  return (
    SIGN_NAMES.get(sign) ??
    CONTROL_NAMES[code] ??
    (sign === " " ? "Space" : codePointName(code).replace("+", ""))
  );
}

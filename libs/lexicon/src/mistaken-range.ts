import type { Expression } from "@lexgen/syntax";
import { wordsOf } from "./names";

/** `'0' .. '9'` for `'0'-'9'`; undefined unless both neighbours of the `-` look like characters. */
export function rangeMeantBy(left: Expression, right: Expression, text: string): string | undefined {
  const ends = [wordsOf(left).at(-1)!, wordsOf(right)[0]!].map((end) =>
    asCharacter(end, text.slice(end.start, end.end)),
  );
  return ends.every(Boolean) ? ends.join(" .. ") : undefined;
}

/** How the end of a range would spell it, if it looks like one character. */
function asCharacter({ kind }: Expression, text: string): string | undefined {
  if (kind === "character" || kind === "codePoint" || /^ASCII\.\w+$/i.test(text)) return text;
  const character = /^"(.)"$|^(\w)$/u.exec(text);
  return character ? `'${character[1] ?? character[2]}'` : undefined;
}

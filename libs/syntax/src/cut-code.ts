// A block of code ends at the first `%}`, also where TypeScript would take that for text.
import type { Finding, Lexeme } from "@lexgen/source";
import { placeOfEnd } from "@lexgen/typescript-code";

const CLOSER = "%}";
/** Each one costs a parse of the block. */
const MOST_CUTS = 20;

const IN_COMMENT = "put a blank between the two signs";
const MENDS = {
  string: "write `%\\u007d`, which is the same text",
  template: 'write `%${"}"}`, which is the same text',
  "regular expression": "write `%\\}`, which matches the same text",
  comment: IN_COMMENT,
  "line comment": IN_COMMENT,
};

/** Each `%}` within the first block that is cut short. The words after such a block mean nothing. */
export function cutsInCode(text: string, words: readonly Lexeme[]): Finding[] {
  if (!words.some(({ kind }) => kind === "Code")) return [];
  const kindsByEnd = new Map(words.map(({ end, kind }) => [end, kind]));
  const openStrings = words.filter(({ kind }) => kind === "Open_String");
  const isStray = (closer: number): boolean =>
    kindsByEnd.get(closer + CLOSER.length) === "Right_Brace" ||
    openStrings.some(({ start, end }) => start < closer && closer < end);

  for (const [index, block] of words.entries()) {
    const closer = block.kind === "Code" ? text.indexOf(CLOSER, block.end) : -1;
    if (closer < 0) continue;
    // This spares a sound lexicon a second parse of its code.
    const isFollowedWell = /^(Code|Name|\w+_Word)$/.test(words[index + 1]?.kind ?? "");
    if (isFollowedWell && kindsByEnd.get(closer + CLOSER.length) === "Code") continue;
    const cuts = cutsIn(text, block, isStray);
    if (cuts.length > 0) return cuts;
  }
  return [];
}

/** None, unless a later `%}` would end the block well. */
function cutsIn(text: string, block: Lexeme, isStray: (closer: number) => boolean): Finding[] {
  const cuts: Finding[] = [];
  for (let closer = block.end - CLOSER.length; closer >= 0 && cuts.length <= MOST_CUTS;) {
    const place = placeOfEnd(text.slice(block.start + "%{".length, closer));
    if (!place) break;
    const next = text.indexOf(CLOSER, closer + CLOSER.length);
    // A block may well end with a line comment.
    if (place === "code" || (place === "line comment" && !isStray(next))) return cuts;
    cuts.push({
      code: "cut-code",
      span: { start: closer, end: closer + CLOSER.length },
      message: `this \`%}\` ends the block of code, although it stands in a ${place}`,
      help: MENDS[place],
    });
    closer = next;
  }
  return [];
}

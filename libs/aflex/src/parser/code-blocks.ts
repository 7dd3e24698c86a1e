// Code that stands outside the actions.
import type { Span } from "@lexgen/source";
import type { Excerpt } from "../tree";
import type { Cursor } from "./cursor";

export const FOR_FLEX = "if this is a flex file, `lexgen convert --dialect flex` turns it into a lexicon";

/** What stands before `closer`, which is passed too. It is the next one, unless `end` says where it stands. */
export function takeUpTo(cursor: Cursor, opener: Excerpt, closer: string, end?: number): Span | undefined {
  end ??= cursor.problems.isFlooded ? -1 : cursor.text.indexOf(closer, cursor.at);
  if (end < 0) {
    cursor.problems.error("unclosed", opener, `this \`${opener.text}\` has no \`${closer}\``);
    return undefined;
  }
  const inside = { start: cursor.at, end };
  cursor.at = end + closer.length;
  return inside;
}

/** `%{ %}` or `%top{ }`. Up to the first rule, only a `%}` in the first column ends a block. */
export function readCodeBlock(cursor: Cursor, isAmongRules: boolean): void {
  const mark = cursor.take(/%(top[ \t]*)?\{/iy)!;
  if (!cursor.isFlex)
    cursor.problems.error(
      "syntax",
      mark,
      `aflex has no \`${mark.text}\` blocks`,
      `Ada goes after the second \`%%\`; ${FOR_FLEX}`,
    );
  const inside =
    mark.text !== "%{"
      ? takeUpTo(cursor, mark, "}", closingBrace(cursor))
      : isAmongRules || !cursor.isFlex
        ? takeUpTo(cursor, mark, "%}")
        : takeLines(cursor, mark);
  if (inside) cursor.add("Code", inside);
}

/** flex counts the braces of strings and comments too. */
function closingBrace({ text, at, problems }: Cursor): number {
  for (let depth = 1; at < text.length && !problems.isFlooded; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

function takeLines(cursor: Cursor, mark: Excerpt): Span | undefined {
  const lineEnd =
    cursor.problems.isFlooded || cursor.at > cursor.lastBlockEnd
      ? -1
      : cursor.text.indexOf("\n%}", cursor.at);
  if (lineEnd >= 0) return takeUpTo(cursor, mark, "%}", lineEnd + 1);
  const inside = takeUpTo(cursor, mark, "%}");
  if (inside) cursor.tolerate({ start: inside.end, end: cursor.at }, "a `%}` that does not start its line");
  return inside;
}

/**
 * A line that starts with a blank, up to the first rule. It is code to flex even if it opens a comment, so
 * that comment hides no line that starts in the first column.
 */
export function readIndented(cursor: Cursor, start: number): void {
  const comment = cursor.isFlex && cursor.peek(/\/\*(?:(?!\*\/|\n[^ \t\n])[^])*(\*\/)?/y);
  const isCut = comment && !comment.text.endsWith("*/") && comment.end < cursor.text.length;
  if (isCut) cursor.at = comment.end;
  else if (cursor.reachesLineEnd()) return;
  cursor.add("Code", { start, end: cursor.takeRestOfLine().end });
}

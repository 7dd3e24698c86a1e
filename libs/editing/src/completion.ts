import type { Completion } from "./languages/description";
import type { Outline } from "./outline";

/** No name or directive starts further back. */
const LOOK_BEHIND = 1_000;

/** What may be written at a cursor, in place of the text from `start` up to it. */
export function completionsAt(outline: Outline, offset: number): { start: number; items: Completion[] } {
  const { text, words, names, description } = outline;
  const near = text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  const { 0: typed, index } = description.typedWord.exec(near)!;
  const start = offset - typed.length;
  const last = words.findLast((word) => word.start < start);
  if (last?.kind === "Comment" && offset <= last.end) return { start, items: [] };
  const included = outline.includes.flatMap(({ outline: { ownName, names: its } }) =>
    ownName ? { prefix: ownName.text, names: its } : [],
  );
  return {
    start,
    items: description.complete({ text, words, names, included, start, before: near.slice(0, index), typed }),
  };
}

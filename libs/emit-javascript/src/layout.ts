import type { Comment, Node } from "@babel/types";
import type { Span } from "@lexgen/source";
import { type Edit, GENERATED, type TracedText } from "./traced-text";
import { type Parsed, rangeOf, unexported } from "./tree";

/** Removes statements and members with their comments and their lines, and leaves no gap where they stood. */
export function lineRemovals({ code, file }: Parsed, nodes: readonly Node[]): Edit[] {
  const { text } = code;
  const comments = file.comments!;
  const isBlankBetween = (one: Span, next: Span): boolean => text.slice(one.end, next.start).trim() === "";
  const runs = joined(
    nodes.toSorted((a, b) => a.start! - b.start!).map((node) => withComments(code, node, comments)),
    (one, next) => isBlankBetween(one, next) && isCopied(code, one.start) === isCopied(code, next.start),
  );
  const captioned = runs.map((run) => withCaption(code, run, comments));
  return joined(captioned, isBlankBetween).map((run) => closingUp(text, run));
}

/** The blanks that start the line of an offset. */
export function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset))![0];
}

function joined(ranges: readonly Span[], belong: (one: Span, next: Span) => boolean): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of ranges) {
    const last = runs.at(-1);
    runs.push({ start: last && belong(last, { start, end }) ? runs.pop()!.start : start, end });
  }
  return runs;
}

function isCopied(code: TracedText, offset: number): boolean {
  return code.originOf(offset) !== GENERATED;
}

/** A comment on lines of its own just above an offset. The file's heading is about no statement. */
function commentAbove(text: string, offset: number, comments: readonly Comment[]): Comment | undefined {
  const comment = comments.findLast(({ end }) => end! <= offset);
  if (!comment?.start || !/^[ \t]*\n?[ \t]*$/.test(text.slice(comment.end!, offset))) return undefined;
  return text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start).trim() ? undefined : comment;
}

function withComments(code: TracedText, node: Node, comments: readonly Comment[]): Span {
  let { start, end } = rangeOf(node);
  const { type, declare, abstract } = unexported(node) as Node & { declare?: boolean; abstract?: boolean };
  // What is said above an overload is about the function, which stays.
  if (type.startsWith("TSDeclare") && !declare && !abstract) return { start, end };
  for (let above; (above = commentAbove(code.text, start, comments)); start = above.start!) {
    if (isCopied(code, above.start!) !== isCopied(code, start)) break;
  }
  const after = comments.find((comment) => comment.start! >= end);
  if (after && /^[ \t]*$/.test(code.text.slice(end, after.start)) && code.text[after.end!] === "\n")
    end = after.end!;
  return { start, end };
}

/** A block of the lexicon that held only types loses the comment that says where it came from. */
function withCaption(code: TracedText, run: Span, comments: readonly Comment[]): Span {
  const above = commentAbove(code.text, run.start, comments);
  const isWholeBlock =
    isCopied(code, run.start) && !isCopied(code, run.end + code.text.slice(run.end).search(/\S/));
  return above && isWholeBlock && !isCopied(code, above.start!) ? { start: above.start!, end: run.end } : run;
}

function closingUp(text: string, range: Span): Edit {
  const before = text.slice(0, range.start).trimEnd();
  const after = text.slice(range.end).trimStart();
  const [start, end] = [before.length, text.length - after.length];
  const [gapBefore, gapAfter] = [text.slice(start, range.start), text.slice(range.end, end)];
  if (after === "") return { start, end, text: "\n" };
  if (before === "") return { start, end };
  const breaks = (gap: string): number => gap.split("\n").length - 1;
  if (breaks(gapAfter) === 0) return { start, end, text: gapBefore };
  const isAtEdge = before.endsWith("{") || after.startsWith("}");
  const isParted = !isAtEdge && Math.max(breaks(gapBefore), breaks(gapAfter)) > 1;
  return { start, end, text: (isParted ? "\n" : "") + gapAfter.slice(gapAfter.lastIndexOf("\n")) };
}

import type { SourceText } from "@lexgen/source";
import type { Excerpt } from "../tree";
import type { Word } from "./words";

/** Indented code comes a line at a time, but a comment or a macro may run over several. */
export function joined(pieces: readonly Excerpt[], { text }: SourceText): Excerpt[] {
  const stretches: { start: number; end: number }[] = [];
  for (const { start, end } of pieces) {
    const last = stretches.at(-1);
    if (last && !text.slice(last.end, start).trim()) last.end = end;
    else stretches.push({ start, end });
  }
  return stretches.map((span) => ({ ...span, text: text.slice(span.start, span.end) }));
}

export function once<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}

/** The keys of the names that start a statement of C, and are set by it. */
export function assignedIn(words: readonly Word[]): string[] {
  const startsStatement = (at: number): boolean => at === 0 || /^([;{})]|else)$/.test(words[at - 1]!.key);
  return words.flatMap(({ key }, at) => (words[at + 1]?.key === "=" && startsStatement(at) ? key : []));
}

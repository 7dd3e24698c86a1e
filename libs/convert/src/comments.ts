// Any text as comments of a lexicon.
import { printable } from "@lexgen/source";
import { wrapped } from "./phrases";

export function withoutTabs(line: string): string {
  return line.split("\t").reduce((text, piece) => text.padEnd((text.length | 7) + 1) + piece);
}

/** The lines of a text without their common margin. Nothing in them can end a comment or hide text. */
function linesOf(text: string): string[] {
  const lines = text.split(/[\n\v\f\r]/).map((line) => printable(withoutTabs(line)).trimEnd());
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines
    .slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1)
    .map((it) => it.slice(margin));
}

/** Code as comment lines, so that taking the marks away gives it back. */
export function commentedOut(code: string): string[] {
  return linesOf(code).map((line) => `-- ${line}`.trimEnd());
}

/** A sentence of our own, as comment lines that fit within an action. */
export function paragraph(text: string): string[] {
  const margin = "      -- ".length;
  return commentedOut(" ".repeat(margin) + wrapped({ items: text.split(" ") }, margin));
}

/** A comment of Ada, C or the shell as a lexicon's. */
export function asComment(comment: string): string[] {
  const text = comment.trim();
  if (text.startsWith("--")) return linesOf(text).map((line) => (/^--/.test(line) ? line : `-- ${line}`));
  if (!text.startsWith("/*")) return commentedOut(text.replace(/^(\/\/|#)/, ""));
  const [first, ...rest] = text.replace(/^\/\*+|\*\/$/g, "").split("\n");
  const isStarred = rest.slice(0, -1).every((line) => /^\s*\*/.test(line));
  const others = isStarred ? rest.map((line) => line.replace(/^\s*\*+/, "")) : rest;
  return [...commentedOut(first!), ...commentedOut(others.join("\n"))];
}

// Text that may be broken into lines, and users' text as comments.
import { printable } from "@lexgen/source";

export const WIDTH = 100;

/** Items between two brackets. A line may be broken between them, and then starts with the operator. */
export interface Group {
  readonly open?: string;
  readonly items: readonly Phrase[];
  readonly operator?: "|" | "#" | "-";
  readonly close?: string;
}
export type Phrase = string | Group;

export function flat(phrase: Phrase): string {
  if (typeof phrase === "string") return phrase;
  const { open = "", items, operator, close = "" } = phrase;
  return open + items.map(flat).join(operator ? ` ${operator} ` : " ") + close;
}

/**
 * A phrase that starts at `column` and has `after` more characters behind it. The outermost groups are
 * broken first. An operator hangs to the left of its item, unless that would put it outside a bracket.
 */
export function wrapped(phrase: Phrase, column: number, after = 0, isInBrackets = false): string {
  const whole = flat(phrase);
  if (typeof phrase === "string" || column + whole.length + after <= WIDTH) return whole;
  const { open = "", items, operator, close = "" } = phrase;
  const lead = operator ? `${operator} ` : "";
  const start = column + open.length;
  const margin = Math.min(start, WIDTH / 2) + (isInBrackets ? lead.length : 0);
  let text = open;
  let end = start;
  items.forEach((item, at) => {
    const behind = at === items.length - 1 ? close.length + after : 0;
    const next = ` ${lead}${flat(item)}`;
    if (at > 0 && end + next.length + behind <= WIDTH) {
      text += next;
      end += next.length;
      return;
    }
    const from = at === 0 ? start : margin;
    const lines = wrapped(item, from, behind, /[([{]$/.test(open));
    text += at === 0 ? lines : `\n${lead.padStart(margin)}${lines}`;
    end = lines.includes("\n") ? Infinity : from + lines.length;
  });
  return text + close;
}

export function indented(lines: readonly string[], by: number): string[] {
  return lines.map((line) => line && " ".repeat(by) + line);
}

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

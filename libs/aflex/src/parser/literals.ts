// Makes out the inside of texts, classes and counts.
import { LEX_ESCAPES } from "@lexgen/model";
import { abridged, grouped, type Lexeme, MAX_REPETITION, type Span, suggestion } from "@lexgen/source";
import type { Character, ClassItem, Pattern } from "../tree";
import type { Cursor } from "./cursor";
import { CHARACTER, NAMED_CLASS } from "./shapes";

/** Each as pairs of first and last characters. */
const NAMED_CLASSES = new Map(
  Object.entries({
    alnum: "09AZaz",
    alpha: "AZaz",
    blank: "\t\t  ",
    cntrl: "\0\x1f\x7f\x7f",
    digit: "09",
    graph: "!~",
    lower: "az",
    print: " ~",
    punct: "!/:@[`{~",
    space: "\t\r  ",
    upper: "AZ",
    xdigit: "09AFaf",
  }),
);

/** What other notations mean by a letter after a backslash, as flex writes it. */
const BORROWED_ESCAPES: Readonly<Record<string, string>> = {
  d: "[[:digit:]]",
  D: "[^[:digit:]]",
  s: "[[:space:]]",
  S: "[^[:space:]]",
  w: "[[:alnum:]_]",
  W: "[^[:alnum:]_]",
  e: "\\033",
};

export function textOf(cursor: Cursor, { kind, start, end }: Lexeme): Pattern {
  const quote = kind === "Quoted" ? 1 : 0;
  const characters: Character[] = [];
  for (let at = start + quote; at < end - quote;) {
    const [character, next] = characterAt(cursor, at);
    characters.push(character);
    at = next;
  }
  return { kind: "text", start, end, characters };
}

export function classOf(cursor: Cursor, { start, end, text }: Lexeme): Pattern {
  const isNegated = text[1] === "^";
  const items: ClassItem[] = [];
  for (let at = start + (isNegated ? 2 : 1); at < end - 1; at = items.at(-1)!.end)
    items.push(namedClassAt(cursor, at) ?? rangeAt(cursor, at, end - 1));
  // Between two members, a bare `-` must make a range.
  for (const item of items.slice(1, -1))
    if (text[item.start - start] === "-")
      cursor.tolerate(item, "a `-` that makes no range here", "write `\\-`");
  if (!cursor.isFlex && /\[:[a-z]+:\]$/.test(text.slice(1).slice(-12))) {
    const message = "aflex has no named classes: this is a class of those letters and signs";
    cursor.problems.warning("named-class", { start, end }, message, "write the ranges out, as in `[A-Za-z]`");
  }
  return { kind: "class", start, end, isNegated, items };
}

export function countOf(cursor: Cursor, lexeme: Lexeme): { min: number; max: number } {
  const { text } = lexeme;
  if (text[0] !== "{") return { min: text === "+" ? 1 : 0, max: text === "?" ? 1 : Infinity };
  const [least, most = least] = text.slice(1, -1).split(",");
  const [min, max] = [Number(least), most ? Number(most) : Infinity];
  const refused = (code: string, message: string, help?: string): { min: 1; max: 1 } => {
    cursor.faults.add(code, lexeme, message, help);
    return { min: 1, max: 1 };
  };
  if (Math.max(min, Number(most)) > MAX_REPETITION)
    return refused("limit", `this pattern repeats more often than the limit of ${grouped(MAX_REPETITION)}`);
  if (min > max)
    return refused(
      "reversed-count",
      `the count \`${abridged(text)}\` runs backward`,
      `write \`{${max},${min}}\``,
    );
  if (min === 0 && !(Number(most) > 0))
    cursor.tolerate(lexeme, `the count \`${text}\``, max > 0 ? "write `*`" : "leave the part out");
  return { min, max };
}

/** `{+}` joins what two classes list, and overlooks their `^`. */
export function united(cursor: Cursor, part: Pattern): Pattern {
  if (part.kind !== "class" || !part.isNegated) return part;
  const help = "list all the characters in one class, or write `([^a]|[b])`";
  cursor.problems.warning("negated-union", part, "beside `{+}`, flex drops the `^` of this class", help);
  return { ...part, isNegated: false };
}

function namedClassAt(cursor: Cursor, start: number): ClassItem | undefined {
  NAMED_CLASS.lastIndex = start;
  const match = cursor.isFlex && NAMED_CLASS.exec(cursor.text);
  if (!match) return undefined;
  const name = match[2]!.toLowerCase();
  const span = { start, end: NAMED_CLASS.lastIndex };
  if (!NAMED_CLASSES.has(name))
    cursor.faults.add(
      "undefined-name",
      span,
      `there is no class called ${name}`,
      suggestion(name, NAMED_CLASSES.keys()),
    );
  const pairs = NAMED_CLASSES.get(name)?.match(/[^]{2}/g) ?? [];
  const ranges = pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)] as const);
  return { kind: "named", ...span, name, isNegated: match[1] === "^", ranges };
}

function rangeAt(cursor: Cursor, start: number, classEnd: number): ClassItem {
  const { text, faults } = cursor;
  const [first, next] = characterAt(cursor, start);
  const [last, end] =
    text[next] === "-" && next + 1 < classEnd ? characterAt(cursor, next + 1) : [first, next];
  const span = { start, end };
  if (end > next && namedClassAt(cursor, next + 1))
    faults.add("syntax", span, "a range cannot end in a named class", "write the dash as `\\-`");
  else if (first.code > last.code) {
    const help = `write \`${text.slice(next + 1, end)}-${text.slice(start, next)}\`; for a dash itself, write \`\\-\``;
    faults.add("reversed-range", span, `the range \`${text.slice(start, end)}\` runs backward`, help);
  }
  return { kind: "range", ...span, first, last };
}

function characterAt(cursor: Cursor, start: number): [character: Character, end: number] {
  const shape = CHARACTER[cursor.dialect];
  shape.lastIndex = start;
  const written = shape.exec(cursor.text)![0];
  const end = start + written.length;
  if (written[0] !== "\\") return [{ code: written.codePointAt(0)!, isByte: false }, end];
  return [escaped(cursor, written.slice(1), { start, end }), end];
}

/** flex has no such escape, though the author may well think so. */
function escapedLetter(cursor: Cursor, escape: string, span: Span): Character {
  const letter = escape[0]!;
  const meant = BORROWED_ESCAPES[letter] ?? (escape.length > 1 ? `\\x${escape.slice(1)}` : undefined);
  cursor.problems.warning(
    "unknown-escape",
    span,
    `to flex, \`\\${escape}\` is ${letter === "x" ? "a NUL" : `just the letter \`${letter}\``}`,
    meant ? `you may mean \`${meant}\`` : "for the letter, leave the backslash out",
  );
  return { code: letter === "x" ? 0 : letter.charCodeAt(0), isByte: false };
}

function escaped(cursor: Cursor, escape: string, span: Span): Character {
  const { text, isFlex, problems, faults } = cursor;
  if (/^x./.test(escape)) return { code: parseInt(escape.slice(1), 16), isByte: true };
  if (isFlex && /^[a-z]/i.test(escape) && !(escape in LEX_ESCAPES))
    return escapedLetter(cursor, escape, span);
  if ((isFlex ? /^[0-7]/ : /^\d/).test(escape)) {
    // aflex gives 8 and 9 their worth too.
    const code = [...escape].reduce((sum, digit) => 8 * sum + Number(digit), 0);
    if (code > 0xff)
      faults.add("bad-escape", span, `\`\\${escape}\` is no byte`, "the digits are octal, up to `\\377`");
    return { code, isByte: true };
  }
  const digits = escape === "x" && /^[\da-f]{1,2}/i.exec(text.slice(span.end, span.end + 2))?.[0];
  if (digits) {
    const octal = parseInt(digits, 16).toString(8).padStart(3, "0");
    const message = `aflex has no hexadecimal escapes: \`\\x${digits}\` means \`x${digits}\``;
    const help = `for that character, write \`\\${octal}\``;
    problems.warning("hex-escape", { ...span, end: span.end + digits.length }, message, help);
  }
  return { code: LEX_ESCAPES[escape] ?? escape.codePointAt(0)!, isByte: false };
}

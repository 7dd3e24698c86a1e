import {
  abridged,
  grouped,
  type Lexeme,
  MAX_REPETITION,
  type Problems,
  type Span,
  suggestion,
} from "@lexgen/source";
import type { Character, ClassItem, Dialect, Pattern } from "../tree";
import type { PlacedLexeme } from "./expansion";
import { type Faults, tolerate } from "./faults";
import { CHARACTER, ESCAPES, NAMED_CLASS } from "./shapes";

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

/** Makes out the inside of texts, classes and counts. */
export class Literals {
  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly problems: Problems,
    private readonly faults: Faults,
  ) {}

  characters({ kind, start, end }: Lexeme): Pattern {
    const quote = kind === "Quoted" ? 1 : 0;
    const characters: Character[] = [];
    for (let at = start + quote; at < end - quote;) {
      const [character, next] = this.characterAt(at);
      characters.push(character);
      at = next;
    }
    return { kind: "text", start, end, characters };
  }

  class({ start, end, text }: Lexeme): Pattern {
    const isNegated = text[1] === "^";
    const items: ClassItem[] = [];
    for (let at = start + (isNegated ? 2 : 1); at < end - 1; at = items.at(-1)!.end)
      items.push(this.namedClassAt(at) ?? this.rangeAt(at, end - 1));
    if (this.dialect === "flex") this.checkDashes(items);
    else if (/\[:[a-z]+:\]$/.test(text.slice(1).slice(-12))) {
      const message = "aflex has no named classes: this is a class of those letters and signs";
      this.problems.warning("named-class", { start, end }, message, "write the ranges out, as in `[A-Za-z]`");
    }
    return { kind: "class", start, end, isNegated, items };
  }

  count(lexeme: Lexeme): { min: number; max: number } {
    const { text } = lexeme;
    if (text[0] !== "{") return { min: text === "+" ? 1 : 0, max: text === "?" ? 1 : Infinity };
    const [least, most = least] = text.slice(1, -1).split(",");
    const [min, max] = [Number(least), most ? Number(most) : Infinity];
    if (Math.max(min, Number(most)) > MAX_REPETITION)
      this.faults.add(
        "limit",
        lexeme,
        `this pattern repeats more often than the limit of ${grouped(MAX_REPETITION)}`,
      );
    else if (min > max)
      this.faults.add(
        "reversed-count",
        lexeme,
        `the count \`${abridged(text)}\` runs backward`,
        `write \`{${max},${min}}\``,
      );
    else {
      if (this.dialect === "flex" && min === 0 && !(Number(most) > 0))
        tolerate(
          this.problems,
          lexeme,
          `the count \`${text}\``,
          max > 0 ? "write `*`" : "leave the part out",
        );
      return { min, max };
    }
    return { min: 1, max: 1 };
  }

  /** Where a count repeats all that stands before it, only another count may follow it. */
  checkAfterCount(sign: PlacedLexeme): void {
    const what = `a \`${sign.text}\` after a count, under \`posix-compat\` or \`lex-compat\``;
    tolerate(this.problems, sign.use ?? sign, what, "put what it repeats in parentheses");
  }

  /** `{+}` joins what two classes list, and overlooks their `^`. */
  united(part: Pattern): Pattern {
    if (part.kind !== "class" || !part.isNegated) return part;
    const help = "list all the characters in one class, or write `([^a]|[b])`";
    this.problems.warning("negated-union", part, "beside `{+}`, flex drops the `^` of this class", help);
    return { ...part, isNegated: false };
  }

  /** Between two members, a bare `-` must make a range. */
  private checkDashes(items: readonly ClassItem[]): void {
    for (const { start, end } of items.slice(1, -1))
      if (this.text[start] === "-")
        tolerate(this.problems, { start, end }, "a `-` that makes no range here", "write `\\-`");
  }

  private namedClassAt(start: number): ClassItem | undefined {
    NAMED_CLASS.lastIndex = start;
    const match = this.dialect === "flex" && NAMED_CLASS.exec(this.text);
    if (!match) return undefined;
    const name = match[2]!.toLowerCase();
    const span = { start, end: NAMED_CLASS.lastIndex };
    if (!NAMED_CLASSES.has(name))
      this.faults.add(
        "undefined-name",
        span,
        `there is no class called ${name}`,
        suggestion(name, NAMED_CLASSES.keys()),
      );
    const pairs = NAMED_CLASSES.get(name)?.match(/[^]{2}/g) ?? [];
    const ranges = pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)] as const);
    return { kind: "named", ...span, name, isNegated: match[1] === "^", ranges };
  }

  private rangeAt(start: number, classEnd: number): ClassItem {
    const [first, next] = this.characterAt(start);
    const [last, end] =
      this.text[next] === "-" && next + 1 < classEnd ? this.characterAt(next + 1) : [first, next];
    if (end > next && this.namedClassAt(next + 1))
      this.faults.add(
        "syntax",
        { start, end },
        "a range cannot end in a named class",
        "write the dash as `\\-`",
      );
    else if (first.code > last.code) {
      const help = `write \`${this.text.slice(next + 1, end)}-${this.text.slice(start, next)}\`; for a dash itself, write \`\\-\``;
      this.faults.add(
        "reversed-range",
        { start, end },
        `the range \`${this.text.slice(start, end)}\` runs backward`,
        help,
      );
    }
    return { kind: "range", start, end, first, last };
  }

  private characterAt(start: number): [character: Character, end: number] {
    const shape = CHARACTER[this.dialect];
    shape.lastIndex = start;
    const written = shape.exec(this.text)![0];
    const end = start + written.length;
    if (written[0] !== "\\") return [{ code: written.codePointAt(0)!, isByte: false }, end];
    return [this.escaped(written.slice(1), { start, end }), end];
  }

  /** flex has no such escape, though the author may well think so. */
  private escapedLetter(escape: string, span: Span): Character {
    const letter = escape[0]!;
    const meant = BORROWED_ESCAPES[letter] ?? (escape.length > 1 ? `\\x${escape.slice(1)}` : undefined);
    this.problems.warning(
      "unknown-escape",
      span,
      `to flex, \`\\${escape}\` is ${letter === "x" ? "a NUL" : `just the letter \`${letter}\``}`,
      meant ? `you may mean \`${meant}\`` : "for the letter, leave the backslash out",
    );
    return { code: letter === "x" ? 0 : letter.charCodeAt(0), isByte: false };
  }

  private escaped(escape: string, span: Span): Character {
    if (/^x./.test(escape)) return { code: parseInt(escape.slice(1), 16), isByte: true };
    if (this.dialect === "flex" && /^[a-z]/i.test(escape) && !(escape in ESCAPES))
      return this.escapedLetter(escape, span);
    if ((this.dialect === "aflex" ? /^\d/ : /^[0-7]/).test(escape)) {
      // aflex gives 8 and 9 their worth too.
      const code = [...escape].reduce((sum, digit) => 8 * sum + Number(digit), 0);
      if (code > 0xff)
        this.faults.add(
          "bad-escape",
          span,
          `\`\\${escape}\` is no byte`,
          "the digits are octal, up to `\\377`",
        );
      return { code, isByte: true };
    }
    const digits = escape === "x" && /^[\da-f]{1,2}/i.exec(this.text.slice(span.end, span.end + 2))?.[0];
    if (digits) {
      const octal = parseInt(digits, 16).toString(8).padStart(3, "0");
      const message = `aflex has no hexadecimal escapes: \`\\x${digits}\` means \`x${digits}\``;
      this.problems.warning(
        "hex-escape",
        { ...span, end: span.end + digits.length },
        message,
        `for that character, write \`\\${octal}\``,
      );
    }
    return { code: ESCAPES[escape] ?? escape.codePointAt(0)!, isByte: false };
  }
}

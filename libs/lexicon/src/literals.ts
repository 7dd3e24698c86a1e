import { CharSet, MAX_CODE_POINT } from "@lexgen/automaton";
import { ASCII_NAMES, type SpelledCharacter } from "@lexgen/model";
import {
  codePointName,
  grouped,
  keyOf,
  type Lexeme,
  MAX_REPETITION,
  type Problems,
  type Span,
  suggestion,
} from "@lexgen/source";
import type { Count, Expression } from "@lexgen/syntax";
import { propertyNames, propertySet } from "@lexgen/unicode";
import { warnOfEscapes } from "./escapes";

/** Reads the leaves of patterns, and reports those that mean nothing. */
export class Literals {
  /** Beyond Latin-1, in the order of reading. */
  readonly wide: SpelledCharacter[] = [];

  constructor(
    private readonly text: string,
    private readonly problems: Problems,
  ) {}

  /** The characters of a literal; undefined for any other expression. */
  codesOf(literal: Expression): number[] | undefined {
    if (literal.kind === "string") warnOfEscapes(literal, this.problems);
    const codes = this.read(literal);
    for (const code of codes ?? []) this.noteSpelled(code, literal);
    return codes;
  }

  /** The same for a test. No encoding need hold its input, which may well have escapes of the scanned language. */
  inputOf(literal: Expression): string | undefined {
    return this.read(literal)
      ?.map((code) => String.fromCodePoint(code))
      .join("");
  }

  noteSpelled(code: number, span: Span): void {
    if (code > 0xff) this.wide.push({ code, span });
  }

  range(range: Expression & { kind: "range" }): CharSet {
    const [first, last] = [range.first, range.last].map((end) => {
      const codes = this.codesOf(end);
      if (codes && end.kind !== "string") return codes[0];
      const help = "write a character such as 'a', ASCII.HT or U+20AC";
      this.problems.error("bad-range", end, `${this.spelling(end)} cannot be the end of a range`, help);
      return undefined;
    });
    if (first === undefined || last === undefined) return CharSet.empty;
    if (first > last) {
      const message = `this range is reversed: ${codePointName(first)} comes after ${codePointName(last)}`;
      this.problems.error(
        "reversed-range",
        range,
        message,
        `write ${this.spelling(range.last)} .. ${this.spelling(range.first)}`,
      );
    }
    return CharSet.range(first, last);
  }

  /** The set that `Unicode.Name` stands for. */
  property({ name }: { name: Lexeme }): CharSet {
    const set = propertySet(name.text);
    if (!set) {
      const help =
        suggestion(name.text, propertyNames(), "Unicode.") ??
        "name a general category, a binary property or a script";
      this.problems.error("unknown-property", name, `Unicode has no property called ${name.text}`, help);
    }
    return set ?? CharSet.empty;
  }

  bounds(count: Count, pattern: string): [min: number, max: number] {
    const valueOf = ({ text }: Lexeme): number => Number(text.replaceAll("_", ""));
    const [min, max] = [valueOf(count.min), valueOf(count.max)];
    if (min > max) {
      const message = `the count ${count.min.text} .. ${count.max.text} is reversed`;
      this.problems.error("reversed-count", count, message, `write ${count.max.text} .. ${count.min.text}`);
    } else if (this.allowsCount(max, count, pattern, "`{x}`")) return [min, max];
    return [1, 1];
  }

  /** Reports a count beyond the limit. `unbounded` is how to write any number of x in its place. */
  allowsCount(count: number, span: Span, pattern: string, unbounded: string): boolean {
    if (count <= MAX_REPETITION) return true;
    const message = `the pattern ${pattern} repeats more often than the limit of ${grouped(MAX_REPETITION)}`;
    this.problems.error("limit", span, message, `for any number of x, write ${unbounded}`);
    return false;
  }

  spelling({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private read(literal: Expression): number[] | undefined {
    switch (literal.kind) {
      case "character":
        return literal.text.endsWith("\"]'")
          ? this.codePoint(literal.text.slice(3, -3), literal)
          : [literal.text.codePointAt(1)!];
      case "string":
        return Array.from(literal.text.slice(1, -1).replaceAll('""', '"'), (character) =>
          character.codePointAt(0)!,
        );
      case "codePoint":
        return this.codePoint(literal.text.slice(2), literal);
      case "qualified": {
        if (keyOf(literal.prefix.text) !== "ASCII") return undefined;
        const { name } = literal;
        const code = ASCII_NAMES.get(keyOf(name.text));
        if (code !== undefined) return [code];
        const help =
          keyOf(name.text) === "TAB"
            ? "did you mean ASCII.HT?"
            : suggestion(name.text, ASCII_NAMES.keys(), "ASCII.");
        this.problems.error(
          "undefined-name",
          name,
          `package ASCII has no character called ${name.text}`,
          help,
        );
        return [];
      }
      default:
        return undefined;
    }
  }

  private codePoint(digits: string, literal: Span): number[] {
    const code = Number(`0x${digits}`);
    if (code <= MAX_CODE_POINT) return [code];
    const help = "code points are hexadecimal, from U+0000 to U+10FFFF";
    this.problems.error("bad-code-point", literal, `${this.spelling(literal)} is not a code point`, help);
    return [];
  }
}

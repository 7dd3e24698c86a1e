import { MAX_NESTING, type Span } from "@lexgen/source";
import type { Cursor } from "./cursor";

const SHAPES = {
  aflex: {
    character: /\\(?:\d{1,3}|[^\n])|[^ \t\f\n"\\[{()|/*+?.]/uy,
    class: /\[(?:\\[^\n]|[^\\\]\n])+\]/y,
    open: /\(/y,
  },
  flex: {
    character: /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|[^\n])|[^ \t\f\n"\\[{()|/*+?.]/uy,
    class: /\[(?=(\^?\]?(?:\[:\^?[a-z]+:\]|\\[^\n]|[^\\\]\n])*))\1\]/y,
    open: /\((?:\?[is]*(?:-[is]*)?:)?/y,
  },
};
const END = /[ \t\f\n]|$/y;
const LINE_END = /\$(?=[ \t\f\n]|$)/y;
const REPEAT = /[*+?]|\{\d+(?:,\d*)?\}/y;
const SIMPLE = Object.entries({
  Quoted: /"(?:\\[^\n]|[^"\\\n])*"/y,
  Reference: /\{[a-z_][\w-]*\}/iy,
  Dot: /\./y,
  Bar: /\|/y,
  Slash: /\//y,
});

/** Cuts one pattern into lexemes. It ends at the first blank outside quotes and classes. */
export class PatternLexer {
  /** For each open parenthesis, the depth of the deepest part in it so far. */
  private readonly depths = [0];
  /** That of the latest part, with its repetitions. */
  private depth = 0;

  /** aflex puts a definition in parentheses, where `^` and `$` are plain characters. */
  constructor(
    private readonly cursor: Cursor,
    private readonly hasAnchors: boolean,
  ) {}

  read(): void {
    const { cursor } = this;
    cursor.add("Pattern_Start");
    const first = cursor.lexemes.length;
    const start = { start: cursor.at, end: cursor.at };
    if (this.hasAnchors) cursor.take(/\^/y, "Line_Start");
    while (!cursor.peek(END)) {
      if (this.readLexeme() && this.isShallow(start)) continue;
      cursor.lexemes.length = first;
      cursor.take(/[^ \t\f\n]*/y);
    }
    cursor.add("Pattern_End");
  }

  private readLexeme(): boolean {
    const { cursor, depths } = this;
    const shapes = SHAPES[cursor.dialect];
    if (cursor.take(REPEAT, "Repeat") || (cursor.isFlex && cursor.take(/\{[-+]\}/y, "Class_Operator")))
      this.depth++;
    else if (cursor.take(/\)/y, "Close")) this.depth = depths.length > 1 ? depths.pop()! + 1 : 0;
    else {
      if (cursor.lexemes.at(-1)!.kind !== "Class_Operator") this.depth = 0;
      if (cursor.take(shapes.open, "Open")) depths.push(0);
      else if (!this.readAtom()) return false;
    }
    depths.push(Math.max(depths.pop()!, this.depth));
    return true;
  }

  private readAtom(): boolean {
    const { cursor } = this;
    return Boolean(
      (this.hasAnchors && cursor.take(LINE_END, "Line_End")) ||
      cursor.take(SHAPES[cursor.dialect].class, "Class") ||
      SIMPLE.some(([kind, shape]) => cursor.take(shape, kind)) ||
      this.readPlain() ||
      this.readStray(),
    );
  }

  /** A repetition takes one character, so that one is a lexeme of its own. */
  private readPlain(): boolean {
    const { cursor } = this;
    const start = cursor.at;
    let last = start;
    while (!(this.hasAnchors && cursor.peek(LINE_END))) {
      const character = cursor.take(SHAPES[cursor.dialect].character);
      if (!character) break;
      last = character.start;
    }
    if (last > start && cursor.peek(REPEAT)) cursor.at = last;
    if (cursor.at > start) cursor.add("Plain", { start, end: cursor.at });
    return cursor.at > start;
  }

  /** A `"`, `[`, `{` or backslash that starts nothing. */
  private readStray(): boolean {
    const { cursor } = this;
    const sign = cursor.excerpt(cursor.at, cursor.at + 1);
    const literally = `for the character itself, write \`\\${sign.text}\``;
    if (!cursor.isFlex && cursor.peek(/\[(?=[\]\s]|$)/y)) {
      cursor.problems.warning(
        "plain-bracket",
        sign,
        "this `[` starts no class, so it is a plain character",
        literally,
      );
      return cursor.take(/\[/y, "Plain") !== undefined;
    }
    const [message, help] = {
      '"': ["this quoted text does not end on its line", `close it with \`"\`; ${literally}`],
      "[": ["this class does not end on its line", `close it with \`]\`; ${literally}`],
      "{": [
        "this `{` starts neither a name, as in `{DIGIT}`, nor a count, as in `{2,3}`",
        `put a blank before an action; ${literally}`,
      ],
    }[sign.text] ?? ["this `\\` has no character after it", literally];
    cursor.faults.add("syntax", sign, message!, help);
    return false;
  }

  private isShallow(start: Span): boolean {
    if (this.depths.length - 1 + this.depth <= MAX_NESTING) return true;
    const message = `this pattern is nested deeper than the limit of ${MAX_NESTING} levels`;
    this.cursor.faults.add("limit", start, message, "give an inner part a definition of its own");
    return false;
  }
}

import type { Excerpt } from "../tree";
import type { Cursor } from "./cursor";
import { Nesting } from "./nesting";
import { CHARACTER, flagOf } from "./shapes";

const SHAPES = {
  aflex: {
    notPlain: /[ \t\f\n"[{()|/*+?.]|\\\n|\\?$/y,
    class: /\[(?:\\[^\n]|[^\\\]\n])+\]/y,
    open: /\(/y,
    end: /[ \t\f\n]|$/y,
    lineEnd: /\$(?=[ \t\f\n]|$)/y,
    unread: /[^ \t\f\n]*/y,
  },
  flex: {
    notPlain: /[ \t\n"[{()|/*+?.]|\\\n|\\?$/y,
    class: /\[(?=(\^?\]?(?:\[:\^?[a-z]+:\]|\\[^\n]|[^\\\]\n])*))\1\]/iy,
    open: /\((?:\?[isx]*(?:-[isx]*)?:)?/iy,
    end: /[ \t\n]|$/y,
    lineEnd: /\$(?=[ \t\n]|$)/y,
    unread: /[^ \t\n]*/y,
  },
};
const REPEAT = /[*+?]|\{\d+(?:,\d*)?\}/y;
const SIMPLE = Object.entries({
  Quoted: /"(?:\\[^\n]|[^"\\\n])*"/y,
  Reference: /\{[a-z_][\w-]*\}/iy,
  Dot: /\./y,
  Bar: /\|/y,
  Slash: /\//y,
});

/**
 * Cuts one pattern into lexemes. It ends at the first blank outside quotes, classes and flex's `(?x:`. A
 * definition of flex's ends with its line, as it may be used within `(?x:`.
 */
export class PatternLexer {
  private readonly shapes;
  /** aflex puts a definition in parentheses, where `^` and `$` are plain characters. */
  private readonly hasAnchors: boolean;
  /** For the pattern and each open parenthesis, whether blanks are passed over. */
  private readonly spacings = [false];

  constructor(
    private readonly cursor: Cursor,
    private readonly definedName?: Excerpt,
  ) {
    this.shapes = SHAPES[cursor.dialect];
    this.hasAnchors = !definedName || cursor.isFlex;
  }

  read(): void {
    const { cursor } = this;
    const { lexemes, at: start } = cursor;
    cursor.add("Pattern_Start");
    const first = lexemes.length;
    const nesting = new Nesting({ start, end: start }, cursor.faults);
    if (this.hasAnchors) cursor.take(/\^/y, "Line_Start");
    for (;;) {
      const isGap = cursor.isFlex && this.readGap();
      if (isGap) cursor.faults.joinLines(lexemes.at(-1)!);
      else if (cursor.peek(this.shapes.end)) break;
      else if (!this.readLexeme() || !nesting.admits(lexemes.at(-1)!)) {
        lexemes.length = first;
        cursor.take(this.shapes.unread);
        break;
      }
    }
    cursor.add("Pattern_End");
    cursor.patterns.push({ name: this.definedName, lexemes: lexemes.slice(first - 1) });
  }

  /** Blanks become a `Gap` and a comment a `Remark`. Neither reaches the parser. */
  private readGap(): boolean {
    const { cursor } = this;
    if (cursor.peek(/\(\?#/y)) return this.readRemark("(?#", ")");
    const isDefinition = this.definedName !== undefined;
    if (!isDefinition && !this.spacings.at(-1)) return false;
    if (cursor.peek(/\/\*/y)) return this.readRemark("/*", "*/");
    if (!isDefinition) return cursor.take(/[ \t]+|\n(?!%%|$)/y, "Gap") !== undefined;
    const endsLine = /[ \t]+(?:\n|$|\/\/|\/\*(?:(?!\*\/).)*(?:\*\/[ \t]*)?(?:\n|$))/y;
    return !cursor.peek(endsLine) && cursor.take(/[ \t]+/y, "Gap") !== undefined;
  }

  private readRemark(opener: string, closer: string): boolean {
    const { cursor } = this;
    const { text, at: start } = cursor;
    const closing = text.indexOf(closer, start + opener.length);
    cursor.at = closing < 0 ? text.length : closing + closer.length;
    const mark = { start, end: start + opener.length };
    if (closing < 0) cursor.problems.error("unclosed", mark, `this comment has no \`${closer}\``);
    cursor.add("Remark", { start, end: cursor.at });
    return true;
  }

  private readLexeme(): boolean {
    const { cursor, spacings } = this;
    const opener = cursor.take(this.shapes.open, "Open");
    if (opener) spacings.push(flagOf(opener.text, "x") ?? spacings.at(-1)!);
    if (opener?.text === "(" && cursor.isFlex && cursor.peek(/\?/y)) {
      const help = "flex has `(?#comment)`, and `(?i-s:x)` with the flags i, s and x; `x/y` looks ahead";
      cursor.faults.add(
        "syntax",
        { ...opener, end: cursor.at + 1 },
        "this `(?` starts no group of flex's",
        help,
      );
      return false;
    }
    const closer = !opener && cursor.take(/\)/y, "Close");
    if (closer && spacings.length > 1) spacings.pop();
    return Boolean(
      opener ||
      closer ||
      cursor.take(REPEAT, "Repeat") ||
      (cursor.isFlex && cursor.take(/\{[-+]\}/y, "Class_Operator")) ||
      (this.hasAnchors && cursor.take(this.shapes.lineEnd, "Line_End")) ||
      cursor.take(this.shapes.class, "Class") ||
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
    while (!cursor.peek(this.shapes.notPlain) && !(this.hasAnchors && cursor.peek(this.shapes.lineEnd))) {
      const mark = cursor.isFlex && cursor.peek(/<<EOF>>/iy);
      if (mark)
        cursor.faults.add("syntax", mark, "`<<EOF>>` is a whole pattern", "give it a rule of its own");
      const character = cursor.take(CHARACTER[cursor.dialect])!;
      if (character.text === "}") cursor.tolerate(character, "a bare `}` in a pattern", 'write `"}"`');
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
}

import {
  abridged,
  type Lexeme,
  MAX_LEXEMES,
  type Problems,
  type SourceText,
  type Span,
} from "@lexgen/source";
import type { Dialect, Directive, Excerpt, Option, StartCondition } from "../tree";
import { Faults, tolerate } from "./faults";

export class TooManyLexemes extends Error {}

/** From its `Pattern_Start` to its `Pattern_End`. A rule's has no name. */
export interface CutPattern {
  readonly lexemes: readonly Lexeme[];
  readonly name?: Excerpt;
}

/** A place in a `.l` file, and what has been read before it. */
export class Cursor {
  at = 0;
  readonly text: string;
  readonly faults: Faults;
  readonly lexemes: Lexeme[] = [];
  readonly comments: Excerpt[] = [];
  readonly patterns: CutPattern[] = [];
  readonly conditions: StartCondition[] = [];
  readonly directives: Directive[] = [];
  /** The words of the `%option` lines, which decide how patterns are parsed. */
  readonly options: Option[] = [];
  /** The lines of the first section that mean nothing in this dialect. */
  readonly strays: Excerpt[] = [];
  /** The second `%%`, which the parser has no use for. */
  secondMark?: Excerpt;
  /** No `%}` starts a line after this place, so no block need search for one. */
  readonly lastBlockEnd: number;

  constructor(
    source: SourceText,
    readonly dialect: Dialect,
    readonly problems: Problems,
  ) {
    this.text = source.text;
    this.faults = new Faults(source);
    this.lastBlockEnd = source.text.lastIndexOf("\n%}");
  }

  get isFlex(): boolean {
    return this.dialect === "flex";
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** What a sticky pattern matches here. */
  peek(shape: RegExp): Excerpt | undefined {
    shape.lastIndex = this.at;
    return shape.test(this.text) ? this.excerpt(this.at, shape.lastIndex) : undefined;
  }

  /** The same, and moves past it. With a kind, it becomes a lexeme. */
  take(shape: RegExp, kind?: string): Excerpt | undefined {
    const found = this.peek(shape);
    if (!found) return undefined;
    this.at = found.end;
    if (kind) this.add(kind, found);
    return found;
  }

  add(kind: string, { start, end }: Span = { start: this.at, end: this.at }): void {
    if (this.lexemes.push({ kind, ...this.excerpt(start, end) }) > MAX_LEXEMES) throw new TooManyLexemes();
  }

  excerpt(start: number, end: number): Excerpt {
    return { start, end, text: this.text.slice(start, end) };
  }

  /** To flex, a form feed is a character like any other. */
  skipBlanks(): boolean {
    return this.take(this.isFlex ? /[ \t]+|\f(?=\n)/y : /[ \t\f]+/y) !== undefined;
  }

  tolerate(span: Span, what: string, help?: string): void {
    if (this.isFlex) tolerate(this.problems, span, what, help);
  }

  expectLineEnd(help: string): void {
    if (this.reachesLineEnd()) return;
    const rest = this.takeRestOfLine();
    const message = `expected the end of the line, but found \`${abridged(rest.text)}\``;
    this.problems.error("syntax", rest, message, help);
  }

  /** Up to the LF, without the blanks at its end. */
  takeRestOfLine(): Excerpt {
    const { start, text } = this.take(/[^\n]*/y)!;
    return this.excerpt(start, start + text.trimEnd().length);
  }

  takeComment(): boolean {
    const comment = this.take(this.isFlex ? /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y : /--[^\n]*/y);
    if (!comment) return false;
    this.comments.push(comment);
    if (comment.text.startsWith("/*") && !comment.text.endsWith("*/"))
      this.problems.error(
        "unclosed",
        this.excerpt(comment.start, comment.start + 2),
        "this comment has no `*/`",
      );
    return true;
  }

  /** Passes blanks and comments, and tells whether that is all there is on the line. */
  reachesLineEnd(): boolean {
    do this.skipBlanks();
    while (this.takeComment());
    return this.isAtEnd || this.text[this.at] === "\n";
  }

  nextLine(): void {
    this.take(/[^\n]*\n?/y);
  }
}

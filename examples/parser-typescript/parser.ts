// statement ::= "let" Name [':' type] '=' expression ';'
// type      ::= Name ['<' type {',' type} '>']
// operand   ::= Integer | Name | Name '<' type {',' type} '>' '(' ')' | '(' expression ')'
import { Scanner, type TokenKind } from "./generated/lets";

export type Tree = string | bigint | Tree[];

export class ParseError extends Error {}

/** The binary operators. A higher number binds tighter. */
const PRECEDENCE: Partial<Record<TokenKind, number>> = {
  Less: 1,
  Greater: 1,
  Shift: 2,
  Plus: 3,
  Minus: 3,
  Times: 4,
};

/** The scanner stands on the last token that was taken, and `peek` shows the kind of the next. */
export class Parser {
  private readonly scanner: Scanner;

  constructor(text: string) {
    this.scanner = new Scanner(text);
  }

  *statements(): Iterable<Tree> {
    while (this.scanner.peek()) {
      this.expect("Let", "let");
      const name = this.expect("Name", "a name");
      const type = this.accept("Colon") ? [["type", this.type()]] : [];
      this.expect("Equals", "=");
      const value = this.expression();
      this.expect("Semicolon", ";");
      yield ["let", name, ...type, value];
    }
  }

  private type(): Tree {
    const name = this.expect("Name", "a type");
    return this.accept("Less") ? [name, ...this.typeArguments()] : name;
  }

  private typeArguments(): Tree[] {
    const types = [this.type()];
    while (this.accept("Comma")) types.push(this.type());
    // Take half of a `>>`, and leave the other half for the next token.
    if (this.scanner.nextKind() === "Shift") this.scanner.rescan("In_Type");
    if (this.scanner.text !== ">") throw this.error(">");
    return types;
  }

  private expression(loosest = 1): Tree {
    let left = this.operand();
    for (;;) {
      const kind = this.scanner.peek();
      const precedence = kind && PRECEDENCE[kind];
      if (!precedence || precedence < loosest) return left;
      this.scanner.advance();
      left = [this.scanner.text, left, this.expression(precedence + 1)];
    }
  }

  private operand(): Tree {
    if (this.accept("Open")) {
      const inner = this.expression();
      this.expect("Close", ")");
      return inner;
    }
    const token = this.scanner.advance() ? this.scanner.token() : undefined;
    if (token?.kind === "Integer") return token.value;
    if (token?.kind !== "Name") throw this.error("an expression");
    return (this.scanner.peek() === "Less" && this.attempt(() => this.call(token.text))) || token.text;
  }

  /** Until its parentheses, `size<T>()` might as well be the comparison `size < T`. */
  private call(name: string): Tree {
    this.expect("Less", "<");
    const types = this.typeArguments();
    this.expect("Open", "(");
    this.expect("Close", ")");
    return ["call", name, ...types];
  }

  /** What `parse` gives. If it fails, the scanner goes back to where it was. */
  private attempt(parse: () => Tree): Tree | undefined {
    const before = this.scanner.save();
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.scanner.restore(before);
      return undefined;
    }
  }

  private accept(kind: TokenKind): boolean {
    return this.scanner.peek() === kind && this.scanner.advance();
  }

  private expect(kind: TokenKind, description: string): string {
    if (this.scanner.nextKind() !== kind) throw this.error(description);
    return this.scanner.text;
  }

  private error(expected: string): ParseError {
    const { line, column, text } = this.scanner;
    return new ParseError(`${line}:${column}: expected ${expected}, found ${text || "the end"}`);
  }
}

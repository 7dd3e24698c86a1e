// The statements of Ada, and as much of its declarations as it takes to pass them.
import type { Span } from "@lexgen/source";
import { block, type Expression, leaveUnless, type Statement, unknownAt } from "./code";
import { ExpressionParser } from "./expressions";
import type { Budget } from "./limits";
import { type Item, Items, spanOf, splitAt, type Word } from "./words";

const CLOSERS = ["END", "ELSE", "ELSIF", "WHEN", "EXCEPTION"];

export class AdaParser {
  private readonly expressions: ExpressionParser;
  /** The labels after the open loops, with their names. */
  private readonly loops: { name?: string; end: string }[] = [];
  private labels = 0;

  constructor(
    private readonly items: Items,
    private readonly budget: Budget,
  ) {
    this.expressions = new ExpressionParser("aflex", budget);
  }

  /** All the items, as statements. */
  whole(): Statement {
    const body = this.sequence();
    return this.items.peek() ? this.items.fail() : body;
  }

  /** From the `is` of a subprogram, or the `declare` of a block, to the end of it. */
  body(): Statement {
    const declarations = this.declarations();
    return block(...declarations, this.handled());
  }

  expression(items: readonly Item[], around: Span): Expression {
    return this.expressions.parse(items, around);
  }

  private sequence(): Statement {
    const body: Statement[] = [];
    while (this.items.peek() && !this.items.sees(...CLOSERS))
      body.push(this.budget.deeper(this.items.peek()!, () => this.statement()));
    return { kind: "block", body };
  }

  private statement(): Statement {
    const { items } = this;
    const name = items.peek(1)?.key === ":" ? items.upTo(":")[0]!.key : undefined;
    const word = items.next() as Word;
    switch (word.key) {
      case ";":
        return block();
      case "NULL":
      case "PRAGMA":
        items.upTo(";");
        return block();
      case "<<":
        return { kind: "label", label: items.upTo(">>")[0]?.key ?? items.fail() };
      case "GOTO":
        return { kind: "goto", label: items.upTo(";")[0]?.key ?? items.fail(), word };
      case "RAISE":
        items.upTo(";");
        return { kind: "throw", word };
      case "RETURN": {
        if (items.peek(1)?.key === ":") items.fail();
        const rest = this.rest();
        const value = rest.length > 0 ? this.expression(rest, word) : undefined;
        return { kind: "return", value, word, span: spanOf([word, items.peek(-1)!]) };
      }
      case "EXIT":
        return this.exit(word);
      case "IF":
        return this.conditional(word);
      case "CASE":
        return this.case(word);
      case "LOOP":
      case "WHILE":
      case "FOR":
        return this.loop(word, name);
      case "DECLARE":
        return this.body();
      case "BEGIN":
        items.at--;
        return this.handled();
      case "SELECT":
      case "ACCEPT":
        return items.fail();
    }
    items.at--;
    const expression = this.expression(this.rest(), word);
    return { kind: "do", expression, span: spanOf([word, items.peek(-1)!]) };
  }

  /** Up to the `;`. The last may lack it, so that a slip which the compiler will tell of draws no second message. */
  private rest(): Item[] {
    const rest: Item[] = [];
    while (this.items.peek() && !this.items.take(";"))
      rest.push(this.items.sees("RETURN", "END") ? this.items.fail() : this.items.next());
    return rest;
  }

  private end(): void {
    this.items.expect("END");
    this.items.upTo(";");
  }

  private handled(): Statement {
    const { items } = this;
    items.expect("BEGIN");
    const body = this.sequence();
    const handlers: Statement[] = [];
    if (items.take("EXCEPTION"))
      while (items.take("WHEN") && items.upTo("=>")) handlers.push(this.sequence());
    this.end();
    return handlers.length > 0 ? { kind: "try", body, handlers } : body;
  }

  private conditional(word: Word): Statement {
    const { items } = this;
    const arms: { test?: Expression; body: Statement }[] = [];
    do {
      const test = items.upTo("THEN");
      while (test.at(-1)?.key === "AND") test.push(items.peek(-1)!, ...items.upTo("THEN"));
      arms.push({ test: this.expression(test, word), body: this.sequence() });
    } while (items.take("ELSIF"));
    if (items.take("ELSE")) arms.push({ body: this.sequence() });
    this.end();
    return { kind: "if", arms };
  }

  private case(word: Word): Statement {
    const { items } = this;
    const subject = this.expression(items.upTo("IS"), word);
    const end = this.newLabel();
    const cases: { value: Expression; label: string }[] = [];
    const arms: Statement[] = [];
    // The choices cover every value, so the last arm takes what the others leave.
    let otherwise = end;
    while (items.take("WHEN")) {
      const label = (otherwise = this.newLabel());
      for (const choice of splitAt("|", items.upTo("=>")))
        cases.push({ value: this.expression(choice, word), label });
      arms.push({ kind: "label", label }, this.sequence(), { kind: "goto", label: end, word });
    }
    this.end();
    return {
      kind: "block",
      body: [{ kind: "dispatch", subject, cases, otherwise }, ...arms, { kind: "label", label: end }],
    };
  }

  private loop(word: Word, name: string | undefined): Statement {
    const scheme = word.key === "LOOP" ? undefined : this.items.upTo("LOOP");
    const end = this.newLabel();
    const before: Statement[] = [];
    if (scheme && word.key === "FOR") {
      const counter = (scheme[0] ?? this.items.fail()) as Word;
      before.push({
        kind: "declare",
        name: counter,
        value: this.expression(scheme.slice(1), word),
        lasts: true,
      });
    }
    if (scheme)
      before.push(
        leaveUnless(word.key === "FOR" ? unknownAt(word) : this.expression(scheme, word), end, word),
      );
    this.loops.push({ name, end });
    const body = block(...before, this.sequence());
    this.loops.pop();
    this.end();
    return block({ kind: "loop", body, span: word }, { kind: "label", label: end });
  }

  private exit(word: Word): Statement {
    const [[name] = [], test] = splitAt("WHEN", this.items.upTo(";"));
    const label = this.loops.findLast((loop) => !name || loop.name === name.key)?.end ?? this.items.fail();
    const jump: Statement = { kind: "goto", label, word };
    return test ? { kind: "if", arms: [{ test: this.expression(test, word), body: jump }] } : jump;
  }

  /** Up to a `begin` or an `end`. Only objects give statements; the subprograms are found by themselves. */
  private declarations(): Statement[] {
    const { items } = this;
    const declared: Statement[] = [];
    while (!items.sees("BEGIN", "END")) {
      const first = items.peek() ?? items.fail();
      if (items.take("PRIVATE") || items.take("GENERIC")) continue;
      const own: Item[] = [];
      while (!items.take(";")) {
        own.push(items.next());
        const [before, last] = [own.at(-2)?.key, own.at(-1)!.key];
        if (last === "RECORD" && before !== "NULL") while (items.upTo("RECORD").at(-1)?.key !== "END");
        else if (last === "IS" && opensBody(own, items)) {
          this.budget.deeper(first, () => this.declarations());
          if (items.sees("BEGIN")) this.handled();
          else this.end();
          break;
        }
      }
      const [names = [], type] = splitAt(":", own);
      const [, value] = splitAt(":=", type ?? []);
      for (const name of type ? names : [])
        if (name.kind === "name")
          declared.push({
            kind: "declare",
            name,
            value: value && this.expression(value, first),
            lasts: type!.some(({ key }) => key === "RENAMES"),
          });
    }
    return declared;
  }

  private newLabel(): string {
    return `label ${this.labels++}`;
  }
}

/** Whether the `is` that ends a heading is followed by declarations and an `end`. */
export function opensBody(heading: readonly Item[], after: Items): boolean {
  return (
    heading.some(({ key }) => /^(PROCEDURE|FUNCTION|PACKAGE|TASK|PROTECTED|ENTRY)$/.test(key)) &&
    heading[0]!.key !== "TYPE" &&
    !after.sees("NEW", "SEPARATE", "ABSTRACT", "NULL", "<>", "(")
  );
}

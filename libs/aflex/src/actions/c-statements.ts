// The statements of C and C++, once macros are expanded.
import { type Span, spanOf } from "@lexgen/source";
import { block, type Expression, leaveUnless, newLabel, NEXT_MATCH, type Statement, unknownAt } from "./code";
import { ExpressionParser } from "./expressions";
import { OFFERS } from "./facilities";
import type { Budget } from "./limits";
import { type Item, Items, looksLikeMacro, splitAt, type Word } from "./words";

const KEYWORDS = new Set(
  "if else for while do switch case default return break continue goto try".split(" "),
);

interface Switch {
  readonly cases: { value: Expression; label: string }[];
  otherwise: string;
}

/** Where `break`, `continue` and `case` belong. */
interface Around {
  readonly end: string;
  readonly next: string;
  readonly switch?: Switch;
}

export class CReader {
  private readonly expressions: ExpressionParser;
  private around: Around = { end: NEXT_MATCH, next: NEXT_MATCH };

  constructor(private readonly budget: Budget) {
    this.expressions = new ExpressionParser("flex", budget, (braces) => this.sequence(braces.items, braces));
  }

  sequence(all: readonly Item[], span: Span): Statement {
    const items = new Items(all, span);
    const body: Statement[] = [];
    while (items.peek()) body.push(...this.statements(items));
    return { kind: "block", body };
  }

  /** What an `if` or a loop governs: one statement, with its labels. */
  private body(items: Items, around = this.around): Statement {
    const outer = this.around;
    this.around = around;
    const body = this.statements(items);
    while (body.at(-1)?.kind === "label") body.push(...this.statements(items));
    this.around = outer;
    return { kind: "block", body };
  }

  private statements(items: Items): Statement[] {
    const first = items.next();
    return this.budget.deeper(first, () =>
      first.kind === "group" && first.key === "{"
        ? [this.sequence(first.items, first)]
        : this.startingWith(first as Word, items),
    );
  }

  private startingWith(word: Word, items: Items): Statement[] {
    switch (word.key) {
      case "if":
        return [this.conditional(items)];
      case "while":
        return [this.loop(word, items, this.test(items))];
      case "do":
        return [
          this.loop(word, items, undefined, (end) => {
            if (!items.take("while")) items.fail();
            const test = this.test(items);
            items.take(";");
            return [leaveUnless(test, end, word)];
          }),
        ];
      case "for":
        return [this.forLoop(word, items)];
      case "switch":
        return [this.switch(items)];
      case "case":
      case "default": {
        const [within, label] = [this.around.switch ?? items.fail(), newLabel()];
        const value = items.upTo(":");
        if (word.key === "default") within.otherwise = label;
        else within.cases.push({ value: this.expressions.parse(value, word), label });
        return [{ kind: "label", label }];
      }
      case "break":
      case "continue":
        items.take(";");
        return [{ kind: "goto", label: word.key === "break" ? this.around.end : this.around.next, word }];
      case "goto": {
        const [label, more] = items.upTo(";");
        return [{ kind: "goto", label: label && !more ? label.key : items.fail(), word }];
      }
      case "return": {
        const rest = this.restOf(items);
        const value = rest.length > 0 ? this.expressions.parse(rest, word) : undefined;
        return [{ kind: "return", value, word, span: spanOf([word, items.peek(-1)!]) }];
      }
      case "throw":
        this.restOf(items);
        return [{ kind: "throw", word }];
      case "try": {
        const body = this.body(items);
        const handlers: Statement[] = [];
        while (items.take("catch") && items.brackets()) handlers.push(this.body(items));
        return [{ kind: "try", body, handlers }];
      }
      case "else":
        return items.fail();
    }
    if (word.kind === "name" && items.take(":")) return [{ kind: "label", label: word.key }];
    // A header's macro that governs a block, as one that walks a list does.
    if (word.kind === "name" && items.sees("(") && items.peek(1)?.key === "{")
      return [this.loop(word, items, this.expressions.parse([word, items.next()], word))];
    items.at--;
    const rest = this.restOf(items);
    return this.simple(rest, spanOf([word, items.peek(-1)!]));
  }

  /** A header's macro may hold its own `;`, so a keyword ends a statement too. */
  private restOf(items: Items): Item[] {
    const rest: Item[] = [];
    while (items.peek() && !items.take(";") && !KEYWORDS.has(items.peek()!.key)) rest.push(items.next());
    return rest;
  }

  /** A declaration, or an expression. */
  private simple(items: readonly Item[], span: Span): Statement[] {
    if (items.length === 0) return [];
    const [first, second, third] = items;
    // A header's macro, and then a block or a call that no expression or declaration would show.
    if (first!.kind === "name" && second?.key === "{") {
      const rest = new Items(items.slice(1), span);
      const governed: Statement = { kind: "either", bodies: [block(), block(...this.statements(rest))] };
      return [...this.simple([first!], first!), governed, this.sequence(items.slice(2), span)];
    }
    const isCall = second?.kind === "name" && (third?.key === "(" || OFFERS.flex.bare.has(second.key));
    if (isCall && looksLikeMacro(first!.key) && first!.key !== "BEGIN")
      return [...this.simple([first!], first!), this.sequence(items.slice(1), span)];

    const parts = splitAt(",", items).map(declaratorOf);
    if (!isDeclaration(parts[0]!.front) || !parts.every(({ front }) => front.at(-1)?.kind === "name"))
      return [{ kind: "do", expression: this.expressions.parse(items, span), span }];
    const lasts = parts[0]!.front.some(({ key }) => key === "static" || key === "extern" || key === "&");
    return parts.map(({ front, value }) => ({
      kind: "declare",
      name: front.at(-1) as Word,
      value: value.length > 0 ? this.expressions.parse(value, span) : undefined,
      lasts,
    }));
  }

  private test(items: Items): Expression {
    const brackets = items.brackets();
    return this.expressions.parse(brackets.items, brackets);
  }

  private conditional(items: Items): Statement {
    const arms: { test?: Expression; body: Statement }[] = [];
    do {
      items.take("constexpr");
      arms.push({ test: this.test(items), body: this.body(items) });
      if (!items.take("else")) return { kind: "if", arms };
    } while (items.take("if"));
    return { kind: "if", arms: [...arms, { body: this.body(items) }] };
  }

  /** A round starts with the test. `last` is called once the body is read, and gives what a round ends with. */
  private loop(word: Word, items: Items, test?: Expression, last?: (end: string) => Statement[]): Statement {
    const [end, next] = [newLabel(), newLabel()];
    const first = test ? [leaveUnless(test, end, word)] : [];
    const inside = this.body(items, { ...this.around, end, next });
    const body = block(...first, inside, { kind: "label", label: next }, ...(last?.(end) ?? []));
    return block({ kind: "loop", body, span: word }, { kind: "label", label: end });
  }

  private forLoop(word: Word, items: Items): Statement {
    const [start = [], test, step = []] = splitAt(";", items.brackets().items);
    // C++'s loop over a range has no test of its own.
    const goesOn = test ? test.length > 0 && this.expressions.parse(test, word) : unknownAt(word);
    return block(
      ...this.simple(start, word),
      this.loop(word, items, goesOn || undefined, () => this.simple(step, word)),
    );
  }

  private switch(items: Items): Statement {
    const subject = this.test(items);
    const end = newLabel();
    const within: Switch = { cases: [], otherwise: end };
    const body = this.body(items, { ...this.around, end, switch: within });
    return block({ kind: "dispatch", subject, ...within }, body, { kind: "label", label: end });
  }
}

/** `front` ends with the name. The brackets of an array or a constructor count with the value, and hide it. */
function declaratorOf(items: readonly Item[]): { front: readonly Item[]; value: readonly Item[] } {
  const end = items.findIndex(({ kind, key }) => key === "=" || kind === "group");
  if (end < 0) return { front: items, value: [] };
  const rest = items.slice(end);
  if (rest[0]!.key === "=") return { front: items.slice(0, end), value: rest.slice(1) };
  return { front: items.slice(0, end), value: [{ kind: "group", key: "{", items: rest, ...spanOf(rest) }] };
}

/** A type and then a name. */
function isDeclaration(front: readonly Item[]): boolean {
  const before = front.at(-2);
  return (
    before !== undefined &&
    front[0]!.kind === "name" &&
    !front.some(({ key }) => key === "BEGIN" || key === "delete") &&
    (before.kind === "name" || ["*", "&", ">"].includes(before.key)) &&
    front.every(({ kind, key }) => kind === "name" || ["*", "&", "::", "<", ">"].includes(key))
  );
}

// Expressions of C and Ada. No declarations are at hand, so what cannot be told without them is left opaque.
import { type Span, spanOf } from "@lexgen/source";
import type { Dialect } from "../tree";
import { type Expression, type Statement, unknownAt, wordAt } from "./code";
import type { Budget } from "./limits";
import { type Group, type Item, Items, splitAt } from "./words";

const signsIn = (list: string): string[] => list.split(" ");
/** From the loosest to the tightest. */
const LEVELS: Record<Dialect, readonly string[][]> = {
  flex: [
    ...[",", "= += -= *= /= %= &= |= ^= <<= >>= ?", "||", "&&", "|", "^", "&", "== !=", "< > <= >="],
    ...["<< >>", "+ -", "* / %"],
  ].map(signsIn),
  aflex: [":=", "AND OR XOR", "= /= < > <= >= IN", "| ..", "+ - &", "* / MOD REM", "**"].map(signsIn),
};
/** That of C's assignments, which group to the right. */
const ASSIGNMENT = 1;
const PREFIXES = { flex: signsIn("! ~ + - * & ++ --"), aflex: signsIn("NOT ABS + - NEW") };
const AS_IN_C = new Map(Object.entries({ ":=": "=", "=": "==", "/=": "!=", NOT: "!", AND: "&&", OR: "||" }));
const SELECTORS = [".", "->", "::", "'"];
const TYPE_WORD = /^(void|char|short|int|long|unsigned|signed|const|struct|enum|\w+_t)$/;

/** Raised within an expression that is then read as opaque. */
const NO_SHAPE = Symbol("no shape");

export class ExpressionParser {
  constructor(
    private readonly dialect: Dialect,
    private readonly budget: Budget,
    private readonly statementsIn?: (braces: Group) => Statement,
  ) {}

  parse(all: readonly Item[], around: Span): Expression {
    if (all.length === 0) return unknownAt(around);
    return this.budget.deeper(around, () => {
      const items = new Items(all, around);
      try {
        const expression = this.binary(items, 0);
        if (!items.peek()) return expression;
      } catch (error) {
        if (error !== NO_SHAPE) throw error;
      }
      const sign = all.findIndex(({ key }) => key === (this.dialect === "flex" ? "=" : ":="));
      if (sign > 0) {
        const left = this.parse(all.slice(0, sign), around);
        const right = this.parse(all.slice(sign + 1), around);
        return { kind: "binary", operator: "=", left, right, ...spanOf(all) };
      }
      return { kind: "opaque", items: this.piecesOf(all), ...spanOf(all) };
    });
  }

  private piecesOf(items: readonly Item[]): Expression[] {
    this.budget.spend(items.length, items[0] ?? { start: 0, end: 0 });
    return items.flatMap((item, at): Expression[] => {
      const [before, after] = [items[at - 1], items[at + 1]];
      if (item.kind === "group")
        return item.key === "(" && before?.kind === "name" ? [] : this.piecesOf(item.items);
      if (item.kind !== "name" || after?.key === "=>") return [];
      const word = wordAt(item);
      const name: Expression = SELECTORS.includes(before?.key ?? "")
        ? { ...word, kind: "member", of: unknownAt(item), sign: before!.key }
        : word;
      return [after?.kind === "group" && after.key === "(" ? this.call(name, after) : name];
    });
  }

  private binary(items: Items, least: number): Expression {
    const isC = this.dialect === "flex";
    let left = this.unary(items);
    for (;;) {
      const sign = items.peek()?.key ?? "none";
      const level = LEVELS[this.dialect].findIndex((signs) => signs.includes(sign));
      if (level < least) return left;
      items.next();
      // Ada's plain `and` evaluates both sides.
      const isShort = isC || !/^(AND|OR)$/.test(sign) || items.take("THEN") || items.take("ELSE");
      const middle = sign === "?" ? this.operand(items, 0) : undefined;
      if (middle && !items.take(":")) throw NO_SHAPE;
      const right = this.operand(items, isC && level === ASSIGNMENT ? level : level + 1);
      const span = spanOf([left, right]);
      const operator = isC || !isShort ? sign : (AS_IN_C.get(sign) ?? sign);
      left = middle
        ? { kind: "choice", test: left, items: [middle, right], ...span }
        : { kind: "binary", operator, left, right, ...span };
    }
  }

  private operand(items: Items, least: number): Expression {
    if (!items.peek()) throw NO_SHAPE;
    return this.budget.deeper(items.peek()!, () => this.binary(items, least));
  }

  private unary(items: Items): Expression {
    const first = items.next();
    const isC = this.dialect === "flex";
    if (isC && first.kind === "name" && first.key === "BEGIN") {
      // flex's macro ends in a `*`, and so needs no brackets.
      const condition = this.operand(items, Infinity);
      return { kind: "call", callee: wordAt(first), items: [condition], ...spanOf([first, condition]) };
    }
    if (isC && first.key === "sizeof")
      return unknownAt(items.sees("(") ? items.next() : this.operand(items, Infinity));
    if (PREFIXES[this.dialect].includes(first.key)) {
      const operand = this.operand(items, Infinity);
      const operator = isC ? first.key : (AS_IN_C.get(first.key) ?? first.key);
      return { kind: "unary", operator, operand, ...spanOf([first, operand]) };
    }
    if (first.kind === "sign" || (first.kind === "group" && first.key !== "(")) throw NO_SHAPE;
    if (first.kind !== "group") return this.postfix(items, wordAt(first));
    if (isC && isCast(first, items.peek())) return this.operand(items, Infinity);
    const [only, other] = first.items;
    const inner: Expression =
      this.statementsIn && only?.kind === "group" && only.key === "{" && !other
        ? { kind: "statements", body: this.statementsIn(only), ...spanOf([first]) }
        : this.parse(first.items, first);
    return this.postfix(items, { ...inner, ...spanOf([first]) });
  }

  private postfix(items: Items, first: Expression): Expression {
    for (let left = first; ;) {
      const [item, after] = [items.peek(), items.peek(1)];
      if (!item) return left;
      const span = spanOf([left, item]);
      if (item.kind === "group" && item.key === "(") left = this.call(left, item);
      else if (item.kind === "group" && item.key === "[") {
        const right = this.parse(item.items, item);
        const sum: Expression = { kind: "binary", operator: "+", left, right, ...span };
        left = { kind: "unary", operator: "*", operand: sum, ...span };
      } else if (item.key === "++" || item.key === "--")
        left = { kind: "unary", operator: item.key, operand: left, ...span };
      else if (SELECTORS.includes(item.key) && after?.kind === "name") {
        left = { kind: "member", of: left, sign: item.key, word: after, ...spanOf([left, after]) };
        items.next();
      } else return left;
      items.next();
    }
  }

  private call(callee: Expression, brackets: Group): Expression {
    const items = splitAt(",", brackets.items).map((part, _, all): Expression => {
      if (part[1]?.key !== "=>") return this.parse(part, brackets);
      // Given by name, it may be for any of the parameters.
      const value = this.parse(part.slice(2), brackets);
      return all.length > 1 ? { kind: "opaque", items: [value], ...spanOf([value]) } : value;
    });
    return { kind: "call", callee, items, ...spanOf([callee, brackets]) };
  }
}

function isCast({ items }: Group, next: Item | undefined): boolean {
  if (!next || !items.every(({ kind, key }) => kind === "name" || key === "*" || key === "::")) return false;
  if (next.kind !== "sign" && next.kind !== "group") return true;
  return items.at(-1)?.key === "*" || items.some(({ key }) => TYPE_WORD.test(key));
}

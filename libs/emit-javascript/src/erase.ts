// Cuts the types out of TypeScript, and leaves every other character where it is. The cuts may change what the code
// means, as by joining two lines, so their result is always compared with a tree that is known to be right.
import type { Node } from "@babel/types";
import type { Span } from "@lexgen/source";
import { walk } from "@lexgen/typescript-code";
import { lineRemovals } from "./layout";
import type { Edit } from "./traced-text";
import { isCast, isTypeOnly, type Parsed, rangeOf } from "./tree";

const MODIFIERS = /\/\*[^]*?\*\/|\/\/.*|\b(public|protected|private|readonly|override|abstract)\s+/g;
const TYPE_SYNTAX = new Set([
  "TSTypeAnnotation",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
]);
const NEEDS_NO_PARENTHESES = /^(Identifier|(This|Member|Call|Array)Expression)$/;

export function erasures(typed: Parsed): Edit[] {
  const eraser = new Eraser(typed.code.text);
  walk<Node>(typed.file.program, (node, path) => eraser.visit(node, path.at(-1)!));
  return [...eraser.edits, ...lineRemovals(typed, eraser.typeOnly)];
}

class Eraser {
  readonly edits: Edit[] = [];
  /** Statements and members that go whole. */
  readonly typeOnly: Node[] = [];

  constructor(private readonly text: string) {}

  /** Gives whether anything inside the node remains. */
  visit(node: Node, parent: Node): boolean {
    if (isTypeOnly(node)) {
      this.typeOnly.push(node);
      return false;
    }
    if (TYPE_SYNTAX.has(node.type)) {
      this.remove({ start: this.blanksBefore(node.start!), end: node.end! });
      return false;
    }
    if (isCast(node)) this.remove({ start: node.expression.end!, end: node.end! });
    else if ("specifiers" in node && node.specifiers?.length) return this.eraseSpecifiers(node.specifiers);
    else if (node.type.startsWith("TS")) return node.type === "TSInstantiationExpression";
    else if (node.type === "ParenthesizedExpression") this.eraseParentheses(node, parent);
    else if (node.type === "ClassDeclaration" || node.type === "ClassExpression") this.eraseHeading(node);
    else if (parent?.type === "ClassBody" && "key" in node) this.eraseModifiers(node);
    else if (node.type === "VariableDeclarator" && node.definite) this.eraseMark(node.id);
    else if ("optional" in node && node.optional && /^(Identifier|\w+Pattern)$/.test(node.type))
      this.eraseMark(node);
    if ("params" in node) this.eraseParameters(node.params);
    return true;
  }

  private remove(range: Span): void {
    this.edits.push(range);
  }

  /** The blanks before the colon of an annotation go with it. */
  private blanksBefore(offset: number): number {
    if (this.text[offset] !== ":") return offset;
    let start = offset;
    while (this.text[start - 1] === " ") start--;
    return start;
  }

  /** The offset of the next thing that is no blank and no comment. */
  private next(offset: number): number {
    const gap = /(\s|\/\*[^]*?\*\/|\/\/.*)*/y;
    gap.lastIndex = offset;
    return offset + gap.exec(this.text)![0].length;
  }

  /** Each `type` name goes with the comma after it, or at the end of the list with the one before it. */
  private eraseSpecifiers(all: readonly Node[]): false {
    const last = all.findLastIndex((it) => !isTypeOnly(it));
    all.slice(0, last).forEach((it, at) => {
      if (isTypeOnly(it)) this.remove({ start: it.start!, end: all[at + 1]!.start! });
    });
    let end = all.at(-1)!.end!;
    // Beside a default import, the braces go too.
    if (last < all.length - 1 && all[last]!.type === "ImportDefaultSpecifier")
      end = this.next(this.afterComma(end)) + 1;
    this.remove({ start: all[last]!.end!, end });
    return false;
  }

  private afterComma(offset: number): number {
    const next = this.next(offset);
    return this.text[next] === "," ? next + 1 : offset;
  }

  /** `(x as T).y` becomes `x.y`. */
  private eraseParentheses(node: Node & { expression: Node }, parent: Node): void {
    let inner = node.expression;
    while (isCast(inner)) inner = inner.expression;
    const { start, end } = rangeOf(node);
    const canGo =
      inner !== node.expression &&
      NEEDS_NO_PARENTHESES.test(inner.type) &&
      parent.type !== "NewExpression" &&
      /^[^\w$]\((?!function\b|class\b)[\w$[]/.test(this.text.slice(start - 1, start + 12)) &&
      !/[\w$]/.test(this.text[end] ?? "");
    if (canGo) this.edits.push({ start, end: start + 1 }, { start: end - 1, end });
  }

  private eraseHeading(node: Node & { type: "ClassDeclaration" | "ClassExpression" }): void {
    if (node.type === "ClassDeclaration" && node.abstract)
      this.remove({ start: node.start!, end: this.next(node.start! + "abstract".length) });
    if (!node.implements?.length) return;
    const keyword = this.text.lastIndexOf("implements", node.implements[0]!.start! - "implements".length);
    this.remove({ start: keyword, end: node.body.start! });
  }

  private eraseModifiers(member: Node & { key: Node }): void {
    const { start, key, computed, optional, definite } = member as typeof member & Record<string, unknown>;
    for (const { 0: found, 1: word, index } of this.text.slice(start!, key.start!).matchAll(MODIFIERS)) {
      if (word) this.remove({ start: start! + index, end: start! + index + found.length });
    }
    if (optional || definite) {
      const mark = this.next(computed ? this.next(key.end!) + 1 : key.end!);
      this.remove({ start: mark, end: mark + 1 });
    }
  }

  /** The `?` or `!` after a name. */
  private eraseMark(node: Node): void {
    const end = ("typeAnnotation" in node && node.typeAnnotation?.start) || node.end!;
    const mark = Math.max(this.text.lastIndexOf("?", end - 1), this.text.lastIndexOf("!", end - 1));
    this.remove({ start: mark, end: mark + 1 });
  }

  /** Drops `this`, and draws in a lone parameter that had a line to itself for the sake of its type. */
  private eraseParameters([first, second]: readonly Node[]): void {
    if (first?.type !== "Identifier") return;
    const { start, end } = rangeOf(first);
    const next = this.next(this.afterComma(end));
    if (first.name === "this") this.remove({ start, end: next });
    if (second || !first.typeAnnotation || !/^,?\s+$/.test(this.text.slice(end, next))) return;
    const opening = this.text.lastIndexOf("(", start) + 1;
    if (this.text.slice(opening, start).trim() === "")
      this.edits.push({ start: opening, end: start }, { start: end, end: next });
  }
}

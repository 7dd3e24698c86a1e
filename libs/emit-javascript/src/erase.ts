// Takes the types out of TypeScript, and leaves every other character where it is.
import type { File, Node } from "@babel/types";
import { lineRemovals } from "./layout";
import type { Edit, Range, TracedText } from "./traced-text";
import { isTypeOnly, rangeOf, walk } from "./tree";
import { unusedSpecifiers } from "./type-imports";

const MODIFIERS = /\/\*[^]*?\*\/|\/\/.*|\b(public|protected|private|readonly|override|abstract)\s+/g;
const IS_CAST = /^TS(AsExpression|SatisfiesExpression|TypeAssertion|NonNullExpression)$/;
const NEEDS_NO_PARENTHESES = /^(Identifier|(This|Member|Call|Array)Expression)$/;

export function erased(code: TracedText, file: File): TracedText {
  const eraser = new Eraser(code.text);
  walk(file.program, (node, path) => eraser.visit(node, path.at(-1)!));
  const { statements, edits } = unusedSpecifiers(file.program, eraser.valueNames);
  const removals = lineRemovals(code, [...eraser.typeOnly, ...statements], file.comments ?? []);
  return code.edited([...eraser.edits, ...edits, ...removals]);
}

class Eraser {
  readonly edits: Edit[] = [];
  /** Statements and members that go whole. */
  readonly typeOnly: Node[] = [];
  /** The names that the remaining code may refer to. */
  readonly valueNames = new Set<string>();

  constructor(private readonly text: string) {}

  /** Gives whether anything inside the node remains. */
  visit(node: Node, parent: Node): boolean {
    if (isTypeOnly(node)) {
      this.typeOnly.push(node);
      return false;
    }
    if (/^TSType(Annotation|Parameter(Declaration|Instantiation))$/.test(node.type)) {
      this.remove({ start: this.blanksBefore(node.start!), end: node.end! });
      return false;
    }
    if (IS_CAST.test(node.type)) this.eraseCast(node as Node & { expression: Node });
    else if (node.type === "ImportDeclaration") return false;
    else if (node.type.startsWith("TS")) return node.type === "TSInstantiationExpression";
    else if (node.type === "ParenthesizedExpression") this.eraseParentheses(node, parent);
    else if (node.type === "ClassDeclaration" || node.type === "ClassExpression") this.eraseHeading(node);
    else if (parent?.type === "ClassBody" && "key" in node) this.eraseModifiers(node);
    else if (node.type === "VariableDeclarator" && node.definite) this.eraseMark(node.id);
    else if (/^(Identifier|\w+Pattern)$/.test(node.type) && "optional" in node && node.optional)
      this.eraseMark(node);
    if ("params" in node) this.eraseParameters(node.params);
    if (node.type === "Identifier" && !namesProperty(node, parent)) this.valueNames.add(node.name);
    return true;
  }

  private remove(range: Range): void {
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

  private eraseCast({ start, end, expression }: Node & { expression: Node }): void {
    // After `=>`, an object with no `<T>` before it would be a block.
    const isExposed = start! < expression.start! && this.text[expression.start!] === "{";
    const joinsWords = start! < expression.start! && /\w/.test(this.text[start! - 1]!);
    this.edits.push(
      { start: start!, end: expression.start!, text: isExposed ? "(" : joinsWords ? " " : "" },
      { start: expression.end!, end: end!, text: isExposed ? ")" : "" },
    );
  }

  /** `(x as T).y` becomes `x.y`. */
  private eraseParentheses(node: Node & { expression: Node }, parent: Node): void {
    let inner = node.expression;
    while (IS_CAST.test(inner.type)) inner = (inner as typeof node).expression;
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
    // Without its type, a field such as `get` would run on into the next member.
    if (member.type === "ClassProperty" && !member.value && this.text[member.end! - 1] !== ";")
      this.edits.push({ start: member.end!, end: member.end!, text: ";" });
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
    const after = this.next(end);
    const next = this.text[after] === "," ? this.next(after + 1) : after;
    if (first.name === "this") this.remove({ start, end: next });
    if (second || !first.typeAnnotation || !/^,?\s+$/.test(this.text.slice(end, next))) return;
    const opening = this.text.lastIndexOf("(", start) + 1;
    if (this.text.slice(opening, start).trim() === "")
      this.edits.push({ start: opening, end: start }, { start: end, end: next });
  }
}

function namesProperty(name: Node, parent: Node): boolean {
  const { key, property, computed } = parent as unknown as Record<string, unknown>;
  return !computed && (key === name || property === name);
}

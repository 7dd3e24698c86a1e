// Reads a whole module.
import type * as Babel from "@babel/parser";
import type { File, Node } from "@babel/types";
import type { Range } from "./traced-text";

declare const require: (path: string) => typeof Babel;

/** Code that cannot become JavaScript, and the offset of the fault in it. */
export class CodeFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly help?: string,
  ) {
    super(message);
  }
}

/** A `fragment` is the inside of a `%{ %}` block. */
export function parseModule(text: string, { fragment = false, typed = true } = {}): File {
  const { parse } = require("@babel/parser");
  try {
    return parse(text, {
      sourceType: "module",
      plugins: typed ? ["typescript", "decorators", "decoratorAutoAccessors"] : [],
      attachComment: false,
      createParenthesizedExpressions: true,
      allowUndeclaredExports: typed,
      allowReturnOutsideFunction: fragment,
    });
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    throw pos === undefined ? error : new CodeFault(message.replace(/\.? \(\d+:\d+\)$/, ""), pos);
  }
}

export function rangeOf({ start, end }: Pick<Node, "start" | "end">): Range {
  return { start: start!, end: end! };
}

/** Visits each node before its children, and passes over those if `visit` gives false. */
export function walk(root: Node, visit: (node: Node, path: readonly Node[]) => boolean): void {
  const path: Node[] = [];
  const enter = (value: unknown): void => {
    if (Array.isArray(value)) return value.forEach(enter);
    const node = value as Node | null | undefined;
    if (typeof node?.type !== "string" || !visit(node, path)) return;
    path.push(node);
    Object.values(node).forEach(enter);
    path.pop();
  };
  enter(root);
}

/** What a statement declares, behind any `export`. */
export function unexported(statement: Node): Node {
  return ("declaration" in statement && statement.declaration) || statement;
}

/** The names that a declaration or a pattern binds. */
export function boundNames(node: Node | null | undefined): string[] {
  if (!node) return [];
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "ObjectProperty":
      return boundNames(node.value);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    default:
      return "id" in node ? boundNames(node.id) : [];
  }
}

/** Whether a statement or a member leaves nothing at run time. */
export function isTypeOnly(node: Node): boolean {
  const { declare, abstract, importKind, exportKind } = node as unknown as Record<string, unknown>;
  if (/^TS(InterfaceDeclaration|TypeAliasDeclaration|Declare|IndexSignature)/.test(node.type)) return true;
  if (node.type.endsWith("Specifier")) return false;
  if (declare || importKind === "type" || exportKind === "type") return true;
  if (abstract) return node.type !== "ClassDeclaration";
  if (node.type === "TSModuleDeclaration") return !node.body || isTypeOnly(node.body);
  if (node.type === "TSModuleBlock") return node.body.every(isTypeOnly);
  return unexported(node) !== node && isTypeOnly(unexported(node));
}

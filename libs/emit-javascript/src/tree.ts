// Reads a whole module.
import type * as Babel from "@babel/parser";
import type { File, Node, TSAsExpression, TSNonNullExpression, TSSatisfiesExpression } from "@babel/types";
import type { Span } from "@lexgen/source";
import type { TracedText } from "./traced-text";

declare const require: (path: string) => typeof Babel;

const CASTS = new Set(["TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression"]);

/** Code that cannot become JavaScript, and the place of the fault in the TypeScript module. */
export class CodeFault extends Error {
  constructor(
    message: string,
    readonly place: number,
    readonly help?: string,
  ) {
    super(message);
  }
}

export interface Parsed {
  readonly code: TracedText;
  readonly file: File;
}

/** A `fragment` is the inside of a `%{ %}` block. */
export function tryParsing(code: TracedText, { fragment = false, typed = true } = {}): Parsed | CodeFault {
  const { parse } = require("@babel/parser");
  try {
    const file = parse(code.text, {
      sourceType: "module",
      plugins: typed ? ["typescript", "decorators", "decoratorAutoAccessors"] : [],
      attachComment: false,
      createParenthesizedExpressions: true,
      allowUndeclaredExports: typed,
      allowReturnOutsideFunction: fragment,
    });
    return { code, file };
  } catch (error) {
    const { message, pos, missingPlugin } = error as Error & { pos?: number; missingPlugin?: unknown };
    if (pos === undefined) throw error;
    const place = code.placeOf(Math.min(pos, code.text.length - 1));
    // A user cannot take the parser's advice on its plug-ins.
    const reason = message.replace(/(\. You can enable .*|\.? \(\d+:\d+\))$/, "");
    return new CodeFault(missingPlugin ? "This syntax is not yet standard JavaScript" : reason, place);
  }
}

export function parseModule(...what: Parameters<typeof tryParsing>): Parsed {
  const parsed = tryParsing(...what);
  if (parsed instanceof CodeFault) throw parsed;
  return parsed;
}

/** The end of the comment that starts a module, or 0. */
export function headingEnd({ program, comments }: File): number {
  const first = program.interpreter ?? comments?.[0];
  return first?.start === 0 ? first.end! : 0;
}

export function rangeOf({ start, end }: Pick<Node, "start" | "end">): Span {
  return { start: start!, end: end! };
}

export function holdsCode(code: TracedText, { start, end }: Node): boolean {
  return code.holdsCode(start!, end!);
}

/** What a statement declares, behind any `export`. */
export function unexported(statement: Node): Node {
  const declaration = "declaration" in statement && statement.declaration;
  return declaration && declaration.type !== "Identifier" ? declaration : statement;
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

export function isCast(node: Node): node is TSAsExpression | TSSatisfiesExpression | TSNonNullExpression {
  return CASTS.has(node.type);
}

/** Whether a statement, a member or a specifier is marked as leaving nothing at run time. */
export function isTypeOnly(node: Node): boolean {
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "TSDeclareMethod":
    case "TSIndexSignature":
      return true;
    case "ImportDeclaration":
      return node.importKind === "type" || (node.specifiers.length > 0 && node.specifiers.every(isTypeOnly));
    case "ExportNamedDeclaration":
      if (node.declaration) return isTypeOnly(node.declaration);
      return node.exportKind === "type" || (node.specifiers.length > 0 && node.specifiers.every(isTypeOnly));
    case "ExportDefaultDeclaration":
      return isTypeOnly(node.declaration);
    default: {
      const { declare, abstract, importKind, exportKind } = node as unknown as Record<string, unknown>;
      if (abstract && node.type !== "ClassDeclaration") return true;
      return declare === true || importKind === "type" || exportKind === "type";
    }
  }
}

/** Whether a name stands for a variable, and not for a property or a label. */
export function isReference(name: Node, parent: Node): boolean {
  const { key, property, computed, label, exported } = parent as unknown as Record<string, unknown>;
  return name === key || name === property ? computed === true : name !== label && name !== exported;
}

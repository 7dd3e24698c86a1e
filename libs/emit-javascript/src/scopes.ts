// Finds where a name of the module is declared. When in doubt, it finds nothing.
import type { Identifier, Node } from "@babel/types";
import { boundNames, unexported } from "./tree";

export type Meaning = "value" | "type" | "namespace";

/** `path` leads to the name. */
export function meaningOf(name: Identifier, path: readonly Node[]): Meaning {
  const parent = path.at(-1);
  switch (parent?.type) {
    case "TSQualifiedName":
      return path.findLast(({ type }) => type !== "TSQualifiedName")?.type === "TSTypeQuery"
        ? "value"
        : "namespace";
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments":
      return "type";
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return parent.id === name ? "type" : "value";
    default:
      return "value";
  }
}

/** The names that a statement declares in its block. */
export function namesDeclaredBy(statement: Node): string[] {
  return statement.type === "ImportDeclaration"
    ? statement.specifiers.map(({ local }) => local.name)
    : boundNames(unexported(statement));
}

/** Whether what a statement declares has this meaning. An import may be a value or a type. */
export function hasMeaning(statement: Node, meaning: Meaning): boolean {
  const node = unexported(statement);
  switch (node.type) {
    case "ImportDeclaration":
      return (
        meaning !== "namespace" || node.specifiers.every(({ type }) => type === "ImportNamespaceSpecifier")
      );
    case "ClassDeclaration":
    case "ClassExpression":
    case "TSEnumDeclaration":
      return meaning !== "namespace";
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return meaning === "type";
    default:
      return meaning === "value";
  }
}

/** Whether a node on the path to a name declares it. */
export function isDeclaredOn(path: readonly Node[], name: Identifier): boolean {
  const meaning = meaningOf(name, path);
  return path.some((node, at) => {
    const child = path[at + 1] ?? name;
    // A method's name and decorators stand outside it.
    if (child.type === "Decorator" || ("key" in node && node.key === child)) return false;
    if (meaning === "type" && typeParametersOf(node, child).includes(name.name)) return true;
    if (meaning === "value" && parametersOf(node).flatMap(boundNames).includes(name.name)) return true;
    return statementsIn(node).some(
      (it) => hasMeaning(it, meaning) && namesDeclaredBy(it).includes(name.name),
    );
  });
}

export function parametersOf(node: Node): readonly Node[] {
  if (node.type === "CatchClause") return node.param ? [node.param] : [];
  if (node.type.startsWith("TSTypeParameter")) return [];
  return "params" in node ? node.params : "parameters" in node ? node.parameters : [];
}

function typeParametersOf(node: Node, child: Node): string[] {
  if (node.type === "TSMappedType") return child === node.typeParameter ? [] : [node.typeParameter.name];
  const { typeParameters: list } = node as { typeParameters?: Node | null };
  return list?.type === "TSTypeParameterDeclaration" ? list.params.map(({ name }) => name) : [];
}

function statementsIn(node: Node): readonly Node[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      return node.body;
    case "SwitchCase":
      return node.consequent;
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? [node.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? [node.left] : [];
    case "FunctionExpression":
    case "ClassExpression":
      return [node];
    default:
      return [];
  }
}

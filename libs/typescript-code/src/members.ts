// What code takes from objects.
import type { MemberExpression, Node, Property, RestElement } from "estree";
import type { Member } from "./facts";
import { type RunningTree, spanOf, stringOf } from "./running-tree";

export function membersIn(tree: RunningTree): Member[] {
  return tree.nodes.flatMap((node) => {
    const isTaken =
      node.type === "MemberExpression" ||
      (node.type === "Property" && tree.parentOf(node).type === "ObjectPattern");
    return (isTaken && memberOf(node, tree)) || [];
  });
}

/** What is taken from a value, if nothing else is done with it. */
export function membersTakenFrom(value: Node, tree: RunningTree): Member[] | undefined {
  const members = takersOf(value, tree)?.map((it) =>
    it.type === "RestElement" ? undefined : memberOf(it, tree),
  );
  return members?.every((member) => member !== undefined) ? members : undefined;
}

function takersOf(value: Node, tree: RunningTree): (MemberExpression | Property | RestElement)[] | undefined {
  const parent = tree.parentOf(value);
  if (parent.type === "MemberExpression" && parent.object === value) return [parent];
  if (parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") return parent.id.properties;
  // An assignment also passes its value on, unless it is a whole statement.
  const isStatement = tree.parentOf(parent).type === "ExpressionStatement";
  if (isStatement && parent.type === "AssignmentExpression" && parent.left.type === "ObjectPattern")
    return parent.left.properties;
  return undefined;
}

/** Undefined if it is computed. */
export function nameOfMember(node: MemberExpression | Property): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !node.computed ? key.name : stringOf(key);
}

function memberOf(node: MemberExpression | Property, tree: RunningTree): Member | undefined {
  const name = nameOfMember(node);
  if (name === undefined) return undefined;
  const call = tree.parentOf(node);
  const [argument] = call.type === "CallExpression" && call.callee === node ? call.arguments : [];
  const strings = argument && choicesOf(argument).map(stringOf);
  return { name, ...spanOf(node), given: strings?.every((it) => it !== undefined) ? strings : undefined };
}

/** The branches of `a ? b : c`, or else the expression itself. */
export function choicesOf(node: Node): Node[] {
  return node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].flatMap(choicesOf)
    : [node];
}

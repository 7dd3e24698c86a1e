// The strings that are sure to name a kind, a mode or a part, by what the code does with them.
import type { Node } from "estree";
import type { CodeString } from "./facts";
import { choicesOf, nameOfMember } from "./members";
import type { Names } from "./names";
import type { RunningTree, TypedName } from "./running-tree";

type Sort = CodeString["names"];

const TAKEN_BY = new Map<string | undefined, Sort>([
  ["setKind", "kind"],
  ["insertToken", "kind"],
  ["pushMode", "mode"],
  ["rescan", "mode"],
  ["part", "pattern"],
]);
const COMPARES_OR_SETS = /^([!=]==?|=)$/;

/** By the offset of the opening quote. */
export function sortsOfStrings(tree: RunningTree, names: Names): Map<number, Sort> {
  const typeOf = (name: TypedName): string | undefined =>
    (names.definitionOf(name)?.name as TypedName | undefined)?.typeName;
  const isScanner = (node: Node): boolean => {
    if (node.type !== "Identifier") return false;
    const type = typeOf(node);
    if (type) return type === "Scanner" || type === "ChunkScanner";
    return node.name === "scanner" && (names.definitionOf(node)?.type ?? "Parameter") === "Parameter";
  };
  const memberOfScanner = (node: Node): string | undefined =>
    node.type === "MemberExpression" && isScanner(node.object) ? nameOfMember(node) : undefined;

  const sortOfValue = (node: Node): Sort => {
    if (node.type === "Identifier")
      return (node.name === "kind" && !names.definitionOf(node)) || typeOf(node) === "TokenKind"
        ? "kind"
        : undefined;
    if (node.type === "CallExpression")
      return ["peek", "nextKind"].includes(memberOfScanner(node.callee) ?? "") ? "kind" : undefined;
    const member = memberOfScanner(node);
    return member === "kind" || member === "mode" ? member : undefined;
  };

  const sorts = new Map<number, Sort>();
  const mark = (value: Node | null | undefined, sort: Sort): void => {
    if (value && sort) for (const { range } of choicesOf(value)) sorts.set(range![0], sort);
  };
  for (const node of tree.nodes) {
    if (node.type === "CallExpression") mark(node.arguments[0], TAKEN_BY.get(memberOfScanner(node.callee)));
    else if (node.type === "SwitchStatement")
      for (const { test } of node.cases) mark(test, sortOfValue(node.discriminant));
    else if ("operator" in node && "left" in node && COMPARES_OR_SETS.test(node.operator)) {
      mark(node.right, sortOfValue(node.left));
      mark(node.left, sortOfValue(node.right));
    }
  }
  return sorts;
}

// A block's `export` statements, with the places and the types of the variables that they declare.
import type { Declaration, Declarator, Export, WrittenType } from "./facts";
import { nodesWithin, type WrittenNode } from "./parse";

const TYPES = /^TS(Interface|TypeAlias)Declaration$/;

export function exportAt(statement: WrittenNode, top: readonly Declaration[], text: string): Export {
  const [start, end] = statement.range;
  const declaration = statement.declaration as WrittenNode | null | undefined;
  const isVariable = declaration?.type === "VariableDeclaration" && !declaration.declare;
  if (!isVariable) {
    const form = declaration && TYPES.test(declaration.type) ? "type" : "other";
    return { start, end, form, declarators: [] };
  }
  const declarators = (declaration.declarations as WrittenNode[]).map((node): Declarator => {
    const [start, end] = node.range;
    const names = top.filter((it) => start <= it.start && it.start < end).map(({ name }) => name);
    return { start, end, names, type: typeOf(node, text) };
  });
  const { kind } = declaration;
  return { start, end, form: kind === "let" || kind === "var" ? kind : "constant", declarators };
}

/** That of a `let` whose annotation says it, or whose first value is a literal. */
function typeOf(declarator: WrittenNode, text: string): WrittenType | undefined {
  const { id, init } = declarator as unknown as { id: WrittenNode; init: WrittenNode | null };
  if (id.type !== "Identifier") return undefined;
  const annotation = (id.typeAnnotation as WrittenNode | undefined)?.typeAnnotation as
    WrittenNode | undefined;
  if (annotation) {
    const names = nodesWithin(annotation).flatMap((it) => (it.type === "Identifier" ? String(it.name) : []));
    return { text: text.slice(...annotation.range), names };
  }
  const isNegative = init?.type === "UnaryExpression" && init.operator === "-";
  const literal = isNegative ? (init.argument as WrittenNode) : init;
  const type = literal?.type === "Literal" ? typeof literal.value : "";
  const plainTypes = isNegative ? ["number", "bigint"] : ["number", "bigint", "string", "boolean"];
  return plainTypes.includes(type) ? { text: type, names: [] } : undefined;
}

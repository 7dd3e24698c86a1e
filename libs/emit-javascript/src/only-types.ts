// Tells TypeScript that is just JavaScript with types from what the compiler must decide.
import type { File, Node } from "@babel/types";
import type { TracedText } from "./traced-text";
import { boundNames, isTypeOnly, unexported, walk } from "./tree";

const REWRITTEN = new Set([
  "TSEnumDeclaration",
  "TSModuleDeclaration",
  "TSParameterProperty",
  "TSImportEqualsDeclaration",
  "TSNamespaceExportDeclaration",
  "TSTypeAssertion",
  "Decorator",
  "ClassAccessorProperty",
]);

/** When in doubt, it says no. */
export function holdsOnlyTypes(code: TracedText, { program }: File): boolean {
  const imported: string[] = [];
  const used = new Set<string>();
  const declared = new Set<string>();
  let isRewritten = false;
  walk(program, (node, path) => {
    isRewritten ||= REWRITTEN.has(unexported(node).type) || mayBeRewritten(node, code);
    if (node.type === "ImportDeclaration") {
      if (!isTypeOnly(node))
        imported.push(...node.specifiers.flatMap((it) => (isTypeOnly(it) ? [] : it.local.name)));
      return false;
    }
    if (node.type === "Identifier" && isReference(node, path.at(-1)!)) used.add(node.name);
    if ("id" in node) for (const name of boundNames(node.id)) declared.add(name);
    if ("params" in node) for (const name of node.params.flatMap(boundNames)) declared.add(name);
    if (node.type === "CatchClause") for (const name of boundNames(node.param)) declared.add(name);
    const isReexport = node.type === "ExportNamedDeclaration" && node.source;
    return (
      !isReexport && !isTypeOnly(node) && (!node.type.startsWith("TS") || node.type.endsWith("Expression"))
    );
  });
  // The compiler drops an import that no value needs.
  return !isRewritten && imported.every((name) => used.has(name) && !declared.has(name));
}

function mayBeRewritten(node: Node, { text }: TracedText): boolean {
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind.endsWith("using");
    case "ExportDefaultDeclaration":
      return node.declaration.type === "Identifier";
    case "ExportNamedDeclaration":
      return !node.declaration && node.specifiers.length === 0;
    case "ImportDeclaration":
      // The tree does not tell `import "x"` from `import {} from "x"`.
      return node.specifiers.length === 0 && text.slice(node.start!, node.source.start!).trim() !== "import";
    default:
      return false;
  }
}

function isReference(name: Node, parent: Node): boolean {
  const { key, property, computed, label, exported } = parent as unknown as Record<string, unknown>;
  return name === key || name === property ? computed === true : name !== label && name !== exported;
}

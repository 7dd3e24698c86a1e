// Tells TypeScript that is just JavaScript with types from what the compiler must decide.
import type { Node } from "@babel/types";
import { nodesWithin, walk } from "@lexgen/typescript-code";
import { boundNames, isReference, isTypeOnly, type Parsed } from "./tree";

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
export function holdsOnlyTypes({ code, file: { program } }: Parsed): boolean {
  if (nodesWithin<Node>(program, mayRun).some((node) => mayBeRewritten(node, code.text))) return false;
  const imported = program.body
    .flatMap((it) => (it.type === "ImportDeclaration" && !isTypeOnly(it) ? it.specifiers : []))
    .filter((it) => !isTypeOnly(it));
  if (imported.length === 0) return true;
  // The compiler drops an import that no value needs.
  const used = new Set(program.body.flatMap(namesFromOutside));
  return imported.every(({ local }) => used.has(local.name));
}

function mayRun(node: Node): boolean {
  return !isTypeOnly(node) && (!node.type.startsWith("TS") || node.type.endsWith("Expression"));
}

/** The names that a statement uses as values, and declares nowhere within itself. */
function namesFromOutside(statement: Node): string[] {
  if ("source" in statement && statement.source) return [];
  const used = new Set<string>();
  const declared = new Set<string>();
  walk(statement, (node, path) => {
    if (node.type === "Identifier" && isReference(node, path.at(-1)!)) used.add(node.name);
    const { id, param, params = [] } = node as { id?: Node; param?: Node; params?: Node[] };
    for (const name of [id, param, ...params].flatMap(boundNames)) declared.add(name);
    return mayRun(node);
  });
  return [...used].filter((name) => !declared.has(name));
}

function mayBeRewritten(node: Node, text: string): boolean {
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind.endsWith("using");
    case "ExportDefaultDeclaration":
      return node.declaration.type === "Identifier";
    case "ExportNamedDeclaration":
      return node.declaration ? REWRITTEN.has(node.declaration.type) : node.specifiers.length === 0;
    case "ImportDeclaration":
      // The tree does not tell `import "x"` from `import {} from "x"`.
      return node.specifiers.length === 0 && text.slice(node.start!, node.source.start!).trim() !== "import";
    default:
      return REWRITTEN.has(node.type);
  }
}

// Vite tells no plug-in of an import's attributes, so `with { type: "text" }` is rewritten to its `?raw`.
import { extname } from "node:path";
import type { ESTree, Rolldown } from "vite";
import { NAME } from "./transform";

interface TypedImport {
  readonly source: ESTree.StringLiteral;
  readonly type: unknown;
  /** Where the attributes end. */
  readonly end: number;
}

export const TEXT_IMPORTS: Rolldown.Plugin = {
  name: `${NAME}:text`,
  transform: {
    filter: { id: /\.[cm]?[jt]sx?(\?|$)/, code: /\.lexicon["'](\s*,)?\s*(with\b|\{)/ },
    handler(code, id) {
      const imports = typedImportsIn(treeOf(this, code, id), code);
      for (const { source, type, end } of imports.sort((a, b) => b.end - a.end)) {
        if (type !== "text")
          this.error(`Vite cannot import a lexicon as ${String(type)}; write ?raw or ?url`, source.start);
        // What follows keeps its place, so the source map still holds.
        const blanks = code.slice(source.end, end).replace(/./g, " ").replace(/ {4}/, "");
        code = `${code.slice(0, source.end - 1)}?raw${code[source.end - 1]}${blanks}${code.slice(end)}`;
      }
      return imports.length > 0 ? { code, map: null } : undefined;
    },
  },
};

function treeOf(context: Rolldown.PluginContext, code: string, id: string): ESTree.Program | undefined {
  const extension = extname(id.replace(/\?.*/, ""));
  try {
    return context.parse(code, {
      lang: extension === ".tsx" ? "tsx" : extension.endsWith("ts") ? "ts" : "jsx",
    });
  } catch {
    // Vite reports a syntax error better, and before its version 8 this parser knows no TypeScript.
    return undefined;
  }
}

function typedImportsIn(tree: unknown, code: string): TypedImport[] {
  if (typeof tree !== "object" || tree === null) return [];
  const found = "source" in tree ? typedImport(tree as ESTree.Node, code) : undefined;
  return found ? [found] : Object.values(tree).flatMap((child) => typedImportsIn(child, code));
}

function typedImport(node: ESTree.Node, code: string): TypedImport | undefined {
  const { source } = node as { source?: ESTree.StringLiteral | null };
  if (typeof source?.value !== "string" || !source.value.endsWith(".lexicon")) return undefined;
  const isCall = node.type === "ImportExpression";
  const attributes = isCall
    ? entriesOf(valueOf(entriesOf(node.options), "with"))
    : (node as ESTree.ImportDeclaration).attributes;
  const type = valueOf(attributes, "type");
  const end = isCall || code[node.end - 1] === ";" ? node.end - 1 : node.end;
  return type?.type === "Literal" ? { source, type: type.value, end } : undefined;
}

type Entry = { key: ESTree.Node; value: ESTree.Node };

function entriesOf(node: ESTree.Node | null | undefined): Entry[] {
  return node?.type === "ObjectExpression" ? node.properties.filter((it) => it.type === "Property") : [];
}

function valueOf(entries: readonly Entry[] = [], name: string): ESTree.Node | undefined {
  return entries.find(({ key }) => ("name" in key ? key.name : "value" in key && key.value) === name)?.value;
}

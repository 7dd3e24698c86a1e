// Reads a block once, and keeps its facts for as long as the block lives.
import type { Node } from "estree";
import { exportAt } from "./exports";
import type { CodeFacts, CodeString, Import } from "./facts";
import { membersIn } from "./members";
import { sortsOfStrings } from "./named-strings";
import { Names } from "./names";
import { faultOfDepth, nodesWithin, parseBlock, ParseFault, type WrittenNode } from "./parse";
import { RunningTree, spanOf, stringOf } from "./running-tree";

const known = new WeakMap<object, CodeFacts>();

export function factsOf(block: { readonly text: string }): CodeFacts {
  if (!known.has(block)) known.set(block, read(block.text));
  return known.get(block)!;
}

function read(text: string): CodeFacts {
  const written = parseBlock(text);
  if (written instanceof ParseFault) return unread(text, written);
  try {
    return factsInTree(written, text);
  } catch (error) {
    return unread(text, faultOfDepth(error));
  }
}

function unread(text: string, { message, offset }: ParseFault): CodeFacts {
  return {
    fault: { message, offset },
    declarations: [],
    uses: [],
    members: [],
    strings: [],
    imports: [],
    topNames: [],
    exportedNames: [],
    exports: [],
    namesInTypes: [],
    isOpaque: true,
    mayReturn: true,
    alwaysReturns: false,
    returnsValue: true,
    mayThrow: true,
    hasLongString: text.includes("\n"),
  };
}

function factsInTree(written: WrittenNode, text: string): CodeFacts {
  const tree = new RunningTree(written);
  const names = new Names(tree, text);
  const [declarations, uses] = [names.declarations(), names.uses()];
  const all = nodesWithin(written);
  const sorts = sortsOfStrings(tree, names);
  const returns = tree.nodes.flatMap((it) =>
    it.type === "ReturnStatement" && !tree.functionAround(it) ? it : [],
  );
  const statements = written.body as WrittenNode[];
  const top = declarations.filter(({ isTopLevel }) => isTopLevel);
  const exports = statements.filter(({ type, isExport }) => isExport || type.startsWith("Export"));
  return {
    declarations,
    uses,
    members: membersIn(tree),
    strings: all.flatMap((node) => stringAt(node as Node, sorts.get(node.range[0]))),
    imports: tree.nodes.flatMap(importAt),
    topNames: [...top.map(({ name }) => name), ...statements.flatMap(plainNamesOf)],
    exportedNames: exports.flatMap((it) =>
      it.type === "ExportDefaultDeclaration"
        ? "default"
        : [
            ...top.filter(({ start }) => it.range[0] <= start && start < it.range[1]).map(({ name }) => name),
            ...plainNamesOf(it),
            ...[it, ...((it.specifiers ?? []) as WrittenNode[])].flatMap(({ exported }) => nameOf(exported)),
          ],
    ),
    exports: exports.map((it) => exportAt(it, top, text)),
    namesInTypes: all.flatMap(({ exprName, typeName }) => nameOf(exprName ?? typeName)),
    isOpaque: uses.some(({ name, isFree }) => isFree && name === "eval"),
    mayReturn: returns.length > 0,
    alwaysReturns: statements.some(({ type }) => type === "ReturnStatement"),
    returnsValue: returns.some(({ argument }) => argument),
    mayThrow: tree.nodes.some(({ type }) => type === "ThrowStatement"),
    hasLongString: all.some(
      ({ type, range }) => /^(Literal|TemplateElement)$/.test(type) && text.slice(...range).includes("\n"),
    ),
  };
}

function stringAt(node: Node | null | undefined, names?: CodeString["names"]): CodeString | [] {
  const value = stringOf(node);
  if (value === undefined) return [];
  const { start, end } = spanOf(node!);
  return { value, start: start + 1, end: end - 1, names };
}

function importAt(node: Node): Import | [] {
  const name = stringAt(moduleNameIn(node));
  const { type, importKind, exportKind, attributes = [] } = node as unknown as WrittenNode;
  if (Array.isArray(name) || type.endsWith("Expression") || (importKind ?? exportKind) === "type")
    return name;
  const pairs = (attributes as WrittenNode[]).map(({ key, value }) => [nameOf(key), nameOf(value)]);
  return { ...name, attributes: pairs as [string, string][] };
}

function moduleNameIn(node: Node): Node | null | undefined {
  if ("source" in node) return node.source;
  const isRequire =
    node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require";
  return isRequire ? node.arguments[0] : undefined;
}

/** The names that a statement declares with no pattern. Unlike the scopes, this sees types and `declare`. */
function plainNamesOf(statement: WrittenNode): string[] {
  const declaration = (statement.declaration ?? statement) as WrittenNode;
  return ((declaration.declarations ?? [declaration]) as WrittenNode[]).flatMap(({ id }) => nameOf(id));
}

/** Of `a`, `"a"` or `a.b.c`, it is `a`. */
function nameOf(value: unknown): string | [] {
  let node = value as WrittenNode | null | undefined;
  while (node?.type === "TSQualifiedName") node = node.left as WrittenNode;
  return ((node?.name ?? node?.value) as string | undefined) ?? [];
}

// Reads the TypeScript of `%{ %}` blocks.
import type * as Babel from "@babel/parser";
import type { Identifier as Name, Node, Program } from "@babel/types";

declare const require: (path: string) => typeof Babel;

export type { Node, Program };

/** How many of the nodes around a name are kept. */
const NEAREST = 8;

/** One use of a name that the code itself does not declare at that place. */
export interface Use {
  readonly name: Name;
  readonly isAssigned: boolean;
  readonly isInFunction: boolean;
  /** The nodes around it, the nearest last. */
  readonly path: readonly Node[];
}

export interface Declaration {
  readonly name: Name;
  readonly node: Node;
  /** Whether it is a `let` or a `var`. */
  readonly isAssignable: boolean;
}

/** Nothing for code that does not parse: the user's compiler says that better. */
export function parseBlock(text: string): Program | undefined {
  // Few lexicons have code, so the parser is loaded only for them.
  const { parse } = require("@babel/parser");
  try {
    return parse(text, {
      sourceType: "module",
      plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
      allowReturnOutsideFunction: true,
      errorRecovery: true,
      attachComment: false,
    }).program;
  } catch {
    return undefined;
  }
}

const TYPE_KEYS = /^(typeAnnotation|returnType|(superT|t)ype(Parameters|Arguments)|implements)$/;
const TYPE_ONLY = /^TS(Interface|TypeAlias|Declare|IndexSignature)/;

/** The parts of a node that run: no types, labels or names of properties. */
function childrenOf(node: Node): Node[] {
  if (TYPE_ONLY.test(node.type) || ("declare" in node && node.declare)) return [];
  const isComputed = "computed" in node && node.computed;
  return Object.entries(node)
    .filter(([key]) => !TYPE_KEYS.test(key) && key !== "label")
    .filter(([key]) => isComputed || (key !== "key" && key !== "property"))
    .flatMap(([, value]) => value as Node | null)
    .filter((child): child is Node => typeof child?.type === "string");
}

export function isFunction({ type }: Node): boolean {
  return /Function(Declaration|Expression)$|Method$|^StaticBlock$/.test(type);
}

/** A node and all within it, short of what lies inside the nodes that `stopsAt` picks. */
export function nodesOf(root: Node, stopsAt: (node: Node) => boolean = () => false): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (node === root || !stopsAt(node)) for (const child of childrenOf(node)) nodes.push(child);
  }
  return nodes;
}

/** The names that a pattern, or the left side of an assignment, gives a value. */
export function namesIn(target: Node | null | undefined): Name[] {
  switch (target?.type) {
    case "Identifier":
      return [target];
    case "ArrayPattern":
      return target.elements.flatMap(namesIn);
    case "ObjectPattern":
      return target.properties.flatMap((part) => namesIn(part.type === "RestElement" ? part : part.value));
    case "AssignmentPattern":
      return namesIn(target.left);
    case "RestElement":
      return namesIn(target.argument);
    case "TSParameterProperty":
      return namesIn(target.parameter);
    default:
      return target && isCast(target) ? namesIn(target.expression) : [];
  }
}

export function isCast(node: Node): node is Node & { expression: Node } {
  return /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type);
}

/** What a node assigns to, if it does. */
export function targetOf(node: Node): Node | undefined {
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "UnaryExpression" && node.operator === "delete") return node.argument;
  const assigns = node.type === "AssignmentExpression" || node.type === "ForInStatement";
  return assigns || node.type === "ForOfStatement" ? node.left : undefined;
}

function declaredBy(node: Node): Declaration[] {
  if ("declare" in node && node.declare) return [];
  switch (node.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap((part) =>
        namesIn(part.id).map((name) => ({ name, node: part, isAssignable: /let|var/.test(node.kind) })),
      );
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return namesIn(node.id).map((name) => ({ name, node, isAssignable: false }));
    case "ExportNamedDeclaration":
      return node.declaration ? declaredBy(node.declaration) : [];
    default:
      return [];
  }
}

/** What is declared for the inside of a node. */
export function scopeOf(node: Node): Declaration[] {
  const isVar = (inner: Node): boolean => inner.type === "VariableDeclaration" && inner.kind === "var";
  const statements = node.type === "SwitchStatement" ? node.cases.flatMap(childrenOf) : childrenOf(node);
  const hoisted = node.type === "Program" || isFunction(node) ? nodesOf(node, isFunction).filter(isVar) : [];
  const own: (Node | null | undefined)[] = [
    ...("params" in node ? node.params : []),
    node.type === "CatchClause" ? node.param : undefined,
    node.type === "FunctionExpression" || node.type === "ClassExpression" ? node.id : undefined,
  ];
  return [
    ...[...statements.filter((inner) => !isVar(inner)), ...hoisted].flatMap(declaredBy),
    ...own.flatMap(namesIn).map((name) => ({ name, node, isAssignable: true })),
  ];
}

/** The uses of names from outside a block. With `isShared`, its top-level names count as outside. */
export function usesIn(program: Program, isShared: boolean): Use[] {
  const assigned = new Set(nodesOf(program).flatMap((node) => namesIn(targetOf(node))));
  const outermost = new Set(nodesOf(program, isFunction));
  const uses: Use[] = [];
  const pending = [{ node: program as Node, path: [] as Node[], hidden: [] as string[] }];
  for (const { node, path, hidden } of pending) {
    if (node.type === "Identifier") {
      if (hidden.includes(node.name)) continue;
      uses.push({ name: node, isAssigned: assigned.has(node), isInFunction: !outermost.has(node), path });
      continue;
    }
    const declared = isShared && node === program ? [] : scopeOf(node).map(({ name }) => name.name);
    const inside = { path: [...path.slice(-NEAREST), node], hidden: [...hidden, ...declared] };
    for (const child of childrenOf(node)) pending.push({ node: child, ...inside });
  }
  return uses;
}

/** The names that a block at module level takes, within the module and among its exports. */
export function moduleNames(text: string): { declared: string[]; exported: string[] } {
  const program = parseBlock(text);
  if (!program) return { declared: [], exported: text.match(/\w+/g) ?? [] };
  const namesOf = (node: Node): string[] => {
    if (node.type === "VariableDeclaration")
      return node.declarations.flatMap(({ id }) => namesIn(id)).map(({ name }) => name);
    if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
    if (node.type === "ExportDefaultDeclaration") return namesOf(node.declaration);
    return "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
  };
  const exported = program.body.flatMap((node) => {
    if (node.type !== "ExportNamedDeclaration") return [];
    const listed = node.specifiers.map(({ exported: it }) => (it.type === "Identifier" ? it.name : it.value));
    return node.declaration ? namesOf(node.declaration) : listed;
  });
  return {
    declared: [...program.body.flatMap(namesOf), ...scopeOf(program).map(({ name }) => name.name)],
    exported,
  };
}

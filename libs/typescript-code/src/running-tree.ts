// The part of a block that runs, as a plain ESTree: no types and no casts. It is for reading, not for printing.
import type { Identifier, Node, Program } from "estree";
import type { Span } from "@lexgen/source";
import { isWrittenNode, walk, type WrittenNode } from "./parse";

/** A name that was declared with a type such as `: Scanner` keeps that type's name. */
export type TypedName = Identifier & { readonly typeName?: string };

const WRAPPERS = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/;
const FUNCTIONS = /^(FunctionDeclaration|(Arrow)?FunctionExpression|StaticBlock|PropertyDefinition)$/;

export class RunningTree {
  readonly program: Program;
  readonly nodes: Node[] = [];
  private readonly parents = new Map<Node, Node | undefined>();

  constructor(written: WrittenNode) {
    this.program = running(written) as Program;
    walk<Node>(this.program, (node, path) => {
      this.nodes.push(node);
      this.parents.set(node, path.at(-1));
    });
  }

  /** The program is its own parent. */
  parentOf(node: Node): Node {
    return this.parents.get(node) ?? node;
  }

  /** The innermost function, field or static block around a node. A computed key is worked out where its class stands. */
  functionAround(node: Node): Node | undefined {
    for (let part = node, whole; (whole = this.parents.get(part)); part = whole)
      if (FUNCTIONS.test(whole.type) && !("key" in whole && whole.key === part)) return whole;
    return undefined;
  }

  hasOwnThis(node: Node): boolean {
    const around = this.functionAround(node);
    return around?.type === "ArrowFunctionExpression" ? this.hasOwnThis(around) : around !== undefined;
  }
}

export function spanOf({ range }: Pick<Node, "range">): Span {
  return { start: range![0], end: range![1] };
}

/** The value of a string, or of a template that has no holes. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.quasis.length > 1) return undefined;
  return node.quasis[0]!.value.cooked ?? undefined;
}

/** Null for what leaves nothing at run time. */
function running(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(running).filter((part) => part !== null);
  if (!isWrittenNode(value)) return value;
  const { type, range } = value;
  if (value.declare) return null;
  if (WRAPPERS.test(type)) return running(value.expression);
  if (type.startsWith("TS")) return running(standIn(value));

  const node = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, running(part)]));
  if (type === "Identifier") return { type, range, name: value.name, typeName: typeNameOf(value) };
  // A method may be only a heading, and eslint-scope counts on a body.
  if (type === "FunctionExpression")
    node.body ??= { type: "BlockStatement", range: [range[1], range[1]], body: [] };
  if (type === "AccessorProperty") return { ...node, type: "PropertyDefinition", accessor: true };
  if (type !== "ClassDeclaration" && type !== "ClassExpression") return { ...node, decorators: null };
  // ESTree has no decorators, and a static block sees the same names.
  const decorators = { type: "StaticBlock", range, body: running(statementsOf(decoratorsOf(value))) };
  (node.body as { body: unknown[] }).body.push(decorators);
  return { ...node, decorators: null };
}

/** JavaScript that declares and uses the same names as a piece of TypeScript. */
function standIn(node: WrittenNode): unknown {
  const { range, id } = node;
  const declaring = (params: unknown[], body: unknown): object => ({
    type: "FunctionDeclaration",
    range,
    id,
    params,
    body: { type: "BlockStatement", range, body },
  });
  switch (node.type) {
    case "TSParameterProperty":
      return node.parameter;
    case "TSExportAssignment":
      return { ...node, type: "ExportDefaultDeclaration", declaration: node.expression, expression: null };
    case "TSEnumDeclaration": {
      const members = node.members as WrittenNode[];
      const names = members.map((it) => it.id as WrittenNode).filter(({ type }) => type === "Identifier");
      return declaring(names, statementsOf(members.flatMap(({ initializer }) => initializer ?? [])));
    }
    case "TSModuleDeclaration": {
      const body = node.body as WrittenNode | undefined;
      if (!body || (id as WrittenNode).type !== "Identifier") return null;
      return declaring([], body.type === "TSModuleBlock" ? body.body : [body]);
    }
    case "TSImportEqualsDeclaration": {
      const specifiers = [{ type: "ImportDefaultSpecifier", range, local: id }];
      const source = (node.moduleReference as WrittenNode).expression;
      return { type: "ImportDeclaration", range, specifiers, source };
    }
    default:
      return null;
  }
}

function statementsOf(expressions: readonly unknown[]): object[] {
  return expressions.map((it) => ({
    type: "ExpressionStatement",
    range: (it as WrittenNode).range,
    expression: it,
  }));
}

/** Those of a class, its members and their parameters. */
function decoratorsOf(declaration: WrittenNode): unknown[] {
  const members = (declaration.body as WrittenNode).body as WrittenNode[];
  const parameters = members.flatMap(
    ({ value }) => (value as { params?: WrittenNode[] } | null)?.params ?? [],
  );
  return [declaration, ...members, ...parameters]
    .flatMap(({ decorators }) => (decorators ?? []) as WrittenNode[])
    .map(({ expression }) => expression);
}

function typeNameOf({ typeAnnotation }: WrittenNode): string | undefined {
  return (typeAnnotation as { typeAnnotation: { typeName?: { name?: string } } } | undefined)?.typeAnnotation
    .typeName?.name;
}

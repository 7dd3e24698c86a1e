// Declarations and uses, from the scopes that eslint-scope finds.
import type * as Scopes from "eslint-scope";
import type { Class, Identifier, Node } from "estree";
import type { Span } from "@lexgen/source";
import type { ClassShape, Declaration, Maker, Use } from "./facts";
import { membersTakenFrom, nameOfMember } from "./members";
import { nodesWithin } from "./parse";
import { type RunningTree, spanOf } from "./running-tree";

declare const require: (path: string) => typeof Scopes;

export class Names {
  private readonly scopes: readonly Scopes.Scope[];
  private readonly references = new Map<Node, Scopes.Reference>();
  private readonly thrown: ReadonlySet<Node>;

  constructor(
    private readonly tree: RunningTree,
    private readonly text: string,
  ) {
    const options = { ecmaVersion: 2026, sourceType: "module", ignoreEval: true } as const;
    this.scopes = require("eslint-scope").analyze(tree.program, options).scopes;
    for (const { references } of this.scopes)
      for (const reference of references) this.references.set(reference.identifier as Node, reference);
    const outsideTry = nodesWithin<Node>(tree.program, ({ type }) => type !== "TryStatement");
    this.thrown = new Set(
      outsideTry.filter(({ type }) => type === "ThrowStatement").flatMap((it) => nodesWithin<Node>(it)),
    );
  }

  /** Undefined for a name that the block does not declare. */
  definitionOf(name: Identifier): Scopes.Definition | undefined {
    return this.references.get(name)?.resolved?.defs[0];
  }

  declarations(): Declaration[] {
    // A class has its own name once more, for its inside.
    return this.scopes
      .filter(({ variableScope }) => variableScope.type === "module")
      .filter(({ type }) => type !== "class" && type !== "function-expression-name")
      .flatMap(({ variables, type }) =>
        variables.flatMap(({ defs }) => defs.map((it) => this.declaration(it, type === "module"))),
      )
      .sort((a, b) => a.start - b.start);
  }

  uses(): Use[] {
    const named = [...this.references].flatMap(([node, reference]) => {
      const { resolved, init } = reference;
      return init || (resolved && resolved.scope.type !== "module") ? [] : this.use(node, reference);
    });
    const selves = this.tree.nodes.filter((it) => it.type === "ThisExpression" && !this.tree.hasOwnThis(it));
    return [...named, ...selves.map((node) => this.use(node))].sort((a, b) => a.start - b.start);
  }

  private declaration({ name, type, node, parent }: Scopes.Definition, isTopLevel: boolean): Declaration {
    const whole = node as Node;
    const first = whole.type === "VariableDeclarator" ? whole.init : undefined;
    const isAssignable = type === "Variable" && (parent.kind === "let" || parent.kind === "var");
    return {
      name: name.name,
      ...this.spanOfName(name),
      sort: type === "Variable" ? "variable" : type === "ImportBinding" ? "import" : "other",
      whole: spanOf(whole),
      isTopLevel,
      isAssignable,
      isConstantFunction: !isAssignable && !!first && first.type.endsWith("FunctionExpression"),
      makers: makersOf(first),
      class: whole.type === "ClassDeclaration" ? shapeOf(whole) : undefined,
    };
  }

  private use(node: Node, reference?: Scopes.Reference): Use {
    const { tree } = this;
    let access = node;
    let property = "";
    let around = tree.parentOf(access);
    for (; around.type === "MemberExpression" && around.object === access; around = tree.parentOf(access))
      [access, property] = [around, nameOfMember(around) ?? ""];

    const isCalled =
      (around.type === "CallExpression" || around.type === "NewExpression") && around.callee === access;
    const isAssigned = reference?.isWrite() ?? false;
    const change = isAssigned || access !== node ? this.changeOf(access) : undefined;
    const effect = isCalled ? around : change;
    return {
      name: node.type === "Identifier" ? node.name : "this",
      ...spanOf(node),
      isFree: !reference?.resolved,
      isInFunction: tree.functionAround(node) !== undefined,
      isInThrow: this.thrown.has(node),
      isAssigned,
      isChangedWithin: !isAssigned && change !== undefined,
      method: isCalled ? property : undefined,
      effect: effect && spanOf(effect),
      makers: isAssigned ? makersOf(reference?.writeExpr as Node | null) : [],
      members: membersTakenFrom(node, tree),
    };
  }

  /** What assigns to a place, or deletes it. */
  private changeOf(place: Node): Node | undefined {
    const parent = this.tree.parentOf(place);
    switch (parent.type) {
      case "UpdateExpression":
        return parent;
      case "UnaryExpression":
        return parent.operator === "delete" ? parent : undefined;
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === place ? parent : undefined;
      case "AssignmentPattern":
        return parent.left === place ? this.changeOf(parent) : undefined;
      case "Property":
        return parent.value === place ? this.changeOf(parent) : undefined;
      case "ArrayPattern":
      case "ObjectPattern":
      case "RestElement":
        return this.changeOf(parent);
      default:
        return undefined;
    }
  }

  /** The node of a declared name takes in its type, and an escape makes the name longer than its value. */
  private spanOfName(name: Identifier): Span {
    const { start, end } = spanOf(name);
    return { start, end: start + this.text.slice(start, end).search(/[\s:?!/]|$/) };
  }
}

/** The calls that run as a value is made, and so not those within its functions. */
function makersOf(value: Node | null | undefined): Maker[] {
  const nodes = value ? nodesWithin(value, ({ type }) => !type.endsWith("FunctionExpression")) : [];
  return nodes.flatMap((node): Maker | [] => {
    if (node.type !== "NewExpression") return node.type === "CallExpression" ? {} : [];
    let head: Node = node.callee;
    while (head.type === "MemberExpression") head = head.object;
    return { className: head.type === "Identifier" ? head.name : "" };
  });
}

function shapeOf({ superClass, body }: Class): ClassShape {
  return {
    base: superClass ? (superClass.type === "Identifier" ? superClass.name : "") : undefined,
    hidesFields: nodesWithin<Node>(body).some(
      (it) => it.type === "PropertyDefinition" && (it.key.type === "PrivateIdentifier" || "accessor" in it),
    ),
  };
}

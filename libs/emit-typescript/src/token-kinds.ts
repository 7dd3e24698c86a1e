// Which kinds a scanner can yield, and which actions give each its value. Shaping has a say in both.
import type { PlanOutcome, TemplateData } from "@lexgen/codegen";
import { type Node, nodesOf, parseBlock } from "./typescript-tree";
import { declarationsIn } from "./variables";

export interface ValuedKind {
  readonly kind: string;
  /** The blocks of code that may give the value. */
  readonly codes: number[];
  isOptional: boolean;
}

export interface TokenKinds {
  readonly tokenKinds: readonly string[];
  readonly valuedKinds: readonly ValuedKind[];
  /** The kind of each outcome that may yield, and then the kinds that only shaping gives. */
  readonly kindOfOutcome: readonly string[];
}

/** The kinds that some code may give to each method; "any" where they are computed. */
type Shaped = Record<"setKind" | "insertToken", string[] | "any">;

export function tokenKinds(data: TemplateData): TokenKinds {
  const yielding = data.outcomes.filter(({ mayYield }) => mayYield);
  const statements = yielding.flatMap(({ action }) => action!.statements);
  const shapedBy = codeShaping(data);
  const blocks = statements.flatMap((it) => (it.op === "code" ? it.text : []));
  const named = blocks.flatMap((text) => Object.values(shapedBy(text)));
  const given = new Set([
    ...yielding.map(firstKind),
    ...statements.flatMap((it) => ("kind" in it ? it.kind : [])),
    ...(data.shaping?.kinds.map(({ name }) => name) ?? []),
    ...named.flatMap((kinds) => (kinds === "any" ? [] : kinds)),
    ...(named.includes("any") ? stringsIn(data, blocks) : []),
    "UNRECOGNIZED",
  ]);
  const kinds = [...new Set([...data.kinds, ...data.patterns.map(({ name }) => name)])].filter((kind) =>
    given.has(kind),
  );
  const first = new Set(yielding.map(firstKind));
  return {
    tokenKinds: kinds,
    valuedKinds: valuedKinds(yielding, kinds, shapedBy),
    kindOfOutcome: [...yielding.map(firstKind), ...kinds.filter((kind) => !first.has(kind))],
  };
}

/** Where no code can see the kind of the match, `SET_KIND` is obeyed beforehand. */
function firstKind({ kind, action }: PlanOutcome): string {
  const { statements } = action!;
  if (statements.some(({ op }) => op === "code")) return kind;
  const decides = statements.at(-1)!.op === "return" ? "setKind" : "insertToken";
  return statements.flatMap((it) => (it.op === decides && "kind" in it ? it.kind : [])).at(-1) ?? kind;
}

function valuedKinds(
  yielding: readonly PlanOutcome[],
  kinds: readonly string[],
  shapedBy: (text: string) => Shaped,
): ValuedKind[] {
  const values = new Map(
    kinds.map((kind): [string, ValuedKind] => [kind, { kind, codes: [], isOptional: false }]),
  );
  const give = (to: readonly string[], code?: number): void => {
    for (const known of to.flatMap((kind) => values.get(kind) ?? [])) {
      if (code === undefined) known.isOptional = true;
      else if (!known.codes.includes(code)) known.codes.push(code);
    }
  };
  const listed = (named: string[] | "any"): readonly string[] => (named === "any" ? kinds : named);
  for (const { kind, action } of yielding) {
    let possible = [kind];
    for (const statement of action!.statements) {
      if (statement.op === "return") give(possible);
      else if (statement.op === "setKind") possible = [statement.kind];
      else if (statement.op === "insertToken") give([statement.kind]);
      else if (statement.op === "code") {
        const { setKind, insertToken } = shapedBy(statement.text);
        possible = [...possible, ...listed(setKind)];
        give(possible, statement.number);
        give(listed(insertToken));
      }
    }
  }
  return [...values.values()].filter(({ codes }) => codes.length > 0);
}

/** How a block shapes its token, by itself or through the declarations that it leads to. */
function codeShaping({ shaping, typescript }: TemplateData): (text: string) => Shaped {
  if (!shaping) return () => ({ setKind: [], insertToken: [] });
  const declarations = declarationsIn([...typescript.moduleCode, ...typescript.stateCode]);
  const known = new Map<string, Shaped>();
  const analyse = (text: string): Shaped => {
    const program = parseBlock(text);
    if (!program) return { setKind: "any", insertToken: "any" };
    const nodes = new Set(nodesOf(program));
    for (const node of nodes) {
      const reached = declarations.filter(
        ({ name }) => node.type === "Identifier" && name.name === node.name,
      );
      for (const inner of reached.flatMap((it) => nodesOf(it.node))) nodes.add(inner);
    }
    return {
      setKind: kindsGivenTo("setKind", [...nodes]),
      insertToken: kindsGivenTo("insertToken", [...nodes]),
    };
  };
  return (text) => known.get(text) ?? known.set(text, analyse(text)).get(text)!;
}

function kindsGivenTo(method: string, nodes: readonly Node[]): string[] | "any" {
  const members = nodes.flatMap((node) => (node.type === "MemberExpression" && !node.computed ? node : []));
  const objects = new Set<Node>(members.map(({ object }) => object));
  // Code that is handed the scanner may do anything with it.
  if (nodes.some((node) => node.type === "Identifier" && node.name === "scanner" && !objects.has(node)))
    return "any";
  const given = members
    .filter(({ property }) => property.type === "Identifier" && property.name === method)
    .flatMap((member) => {
      const call = nodes.find((node) => node.type === "CallExpression" && node.callee === member);
      return choicesOf(call?.type === "CallExpression" ? call.arguments[0] : undefined);
    });
  return given.every((kind) => kind !== undefined) ? given : "any";
}

function choicesOf(node: Node | undefined): (string | undefined)[] {
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(choicesOf);
  return [node?.type === "StringLiteral" ? node.value : undefined];
}

function stringsIn({ typescript }: TemplateData, blocks: readonly string[]): string[] {
  const shared = [...typescript.moduleCode, ...typescript.stateCode].map(({ text }) => text);
  return [...shared, ...blocks].flatMap((text) => text.match(/(?<=["'`])\w+(?=["'`])/g) ?? []);
}

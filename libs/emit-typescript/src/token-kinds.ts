// Which kinds a scanner can yield, and which actions give each its value. Shaping has a say in both.
import type { PlanCode, PlanOutcome, TemplateData } from "@lexgen/codegen";
import { KindsInCode, type Shaped } from "./kinds-in-code";
import { codeIn, factsOfCode } from "./user-code";

export interface ValuedKind {
  readonly kind: string;
  /** The blocks of code that may give the value. */
  readonly codes: number[];
  readonly isOptional: boolean;
}

export interface TokenKinds {
  readonly tokenKinds: readonly string[];
  readonly valuedKinds: readonly ValuedKind[];
  /** The kind of each outcome that may yield, and then the kinds that only shaping gives. */
  readonly kindOfOutcome: readonly string[];
}

const UNSHAPED: Shaped = { setKind: [], insertToken: [] };

export function tokenKinds(data: TemplateData): TokenKinds {
  const yielding = data.outcomes.filter(({ mayYield }) => mayYield);
  const statements = yielding.flatMap(({ action }) => action!.statements);
  const { moduleCode, stateCode } = data.typescript;
  const actions = [...new Set(codeIn(statements).map(factsOfCode))];
  const inCode =
    data.shaping && new KindsInCode(moduleCode.map(factsOfCode), stateCode.map(factsOfCode), actions);
  const candidates = [...new Set([...data.kinds, ...data.patterns.map(({ name }) => name)])];
  const given = new Set([
    ...yielding.map(firstKind),
    ...statements.flatMap((it) => ("kind" in it ? it.kind : [])),
    ...(data.shaping?.kinds.map(({ name }) => name) ?? []),
    ...(inCode?.namedAmong(candidates) ?? []),
    "UNRECOGNIZED",
  ]);
  const kinds = candidates.filter((kind) => given.has(kind));
  const first = new Set(yielding.map(firstKind));
  return {
    tokenKinds: kinds,
    valuedKinds: valuedKinds(yielding, kinds, (code) => inCode?.of(factsOfCode(code)) ?? UNSHAPED),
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
  shapedBy: (code: PlanCode) => Shaped,
): ValuedKind[] {
  // Undefined stands for a way to yield the kind with no value.
  const givers = new Map(kinds.map((kind) => [kind, new Set<number | undefined>()]));
  const give = (to: readonly string[], code?: number): void => {
    for (const kind of to) givers.get(kind)?.add(code);
  };
  const listed = (named: Shaped["setKind"]): readonly string[] => (named === "any" ? kinds : named);
  for (const { kind, action } of yielding) {
    let possible = [kind];
    for (const statement of action!.statements) {
      if (statement.op === "return") give(possible);
      else if (statement.op === "setKind") possible = [statement.kind];
      else if (statement.op === "insertToken") give([statement.kind]);
      else if (statement.op === "code") {
        const { setKind, insertToken } = shapedBy(statement);
        possible = [...possible, ...listed(setKind)];
        give(possible, statement.number);
        give(listed(insertToken));
      }
    }
  }
  return [...givers].flatMap(([kind, all]) => {
    const codes = [...all].filter((code) => code !== undefined);
    return codes.length > 0 ? { kind, codes, isOptional: all.has(undefined) } : [];
  });
}

import type { PlanArm, PlanOutcome, Step } from "@lexgen/codegen";

type Branch = Step & { op: "branch" };

/** With more arms than this, a case statement does better than a chain of tests. */
const MOST_CHAINED_ARMS = 5;

/** Tokens of one character that share a handler, and so need no branch each. */
interface Singles {
  readonly state: number;
  readonly handler: number;
  readonly entries: readonly (Pick<PlanArm, "set"> & { readonly outcome: PlanOutcome })[];
}

export interface BranchLayout {
  /** Tested one by one, before the rest. */
  readonly chain: readonly PlanArm[];
  readonly singles?: Singles;
  /** Left to a case statement. */
  readonly rest: readonly PlanArm[];
}

/**
 * Most of a scanner's time goes into branches that the processor mispredicts, and a case statement over
 * ranges compiles into several of them. One test for each arm, by table where need be, has fewer.
 */
export function layOut(branch: Branch): BranchLayout {
  const { arms } = branch;
  if (arms.length <= MOST_CHAINED_ARMS) return { chain: arms, rest: [] };
  if (!branch.isFirst) return { chain: [], rest: arms };

  // Most text is blanks, words and punctuation.
  const chain = [
    ...new Set([arms.find((arm) => holds(arm, " ")), arms.find((arm) => holds(arm, "a", "z"))]),
  ].filter((arm) => arm !== undefined);
  const others = arms.filter((arm) => !chain.includes(arm));
  const singles = singlesAmong(others, branch.state);
  return {
    chain: chain.map((arm) => ({ ...arm, test: arm.set })),
    singles,
    rest: others.filter((arm) => !singles?.entries.some(({ set }) => set === arm.set)),
  };
}

/** Two single characters, or one range, are quicker to compare than to look up. */
export function needsTable({ symbols }: PlanArm["test"]): boolean {
  return symbols.length > 2 || (symbols.length === 2 && symbols.some(({ first, last }) => first < last));
}

function holds({ set }: PlanArm, first: string, last = first): boolean {
  return set.symbols.some((range) => range.first <= first.charCodeAt(0) && last.charCodeAt(0) <= range.last);
}

function singlesAmong(arms: readonly PlanArm[], state: number): Singles | undefined {
  const leaves = arms.flatMap(({ set, body: [advance, , stop] }) =>
    advance?.op === "advance" && advance.isLast && stop?.op === "stop" && !set.isWide
      ? [{ set, outcome: stop.outcome! }]
      : [],
  );
  const entries = leaves
    .map(({ outcome }) => leaves.filter((leaf) => leaf.outcome.handler === outcome.handler))
    .reduce((most, group) => (group.length > most.length ? group : most), []);
  return entries.length > 1 ? { state, handler: entries[0]!.outcome.handler, entries } : undefined;
}

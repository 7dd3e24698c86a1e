import type { PlanArm, ScanPlan, Step } from "@lexgen/codegen";
import { type Singles, singlesAmong } from "./singles";

export type Branch = Step & { op: "branch" };

/** With more arms than this, a case statement does better than a chain of tests. */
const MOST_CHAINED_ARMS = 5;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** One test of a chain. Exactly one field is given. */
export interface Link {
  readonly arm?: PlanArm;
  readonly singles?: Singles;
  /** A line feed that starts no token. */
  readonly isLineFeed?: true;
}

export interface BranchLayout {
  /** Tested one by one, before the rest. */
  readonly chain: readonly Link[];
  /** Left to a case statement. */
  readonly rest: readonly PlanArm[];
}

/**
 * Most of a scanner's time goes into branches that the processor mispredicts, and a case statement over
 * ranges compiles into several of them. One test for each arm, by table where need be, has fewer.
 */
export function layOut(branch: Branch, { states, isSplit, lineEnds }: ScanPlan): BranchLayout {
  const { arms, state } = branch;
  if (arms.length <= MOST_CHAINED_ARMS) return { chain: arms.map((arm) => ({ arm })), rest: [] };
  if (!branch.isFirst) return { chain: [], rest: arms };

  // Most text is blanks, line ends, punctuation, words and numbers.
  const holding = (first: string, last = first): PlanArm[] => arms.filter((arm) => holds(arm, first, last));
  const blanks = holding(" ");
  // A few letters may have arms of their own, as prefixes of strings do.
  const words = arms.filter((arm) => [...LETTERS].filter((letter) => holds(arm, letter, letter)).length > 16);
  const chained = [...new Set([...blanks, ...words, ...holding("1", "9")])];
  const others = arms.filter((arm) => !chained.includes(arm));
  const edges = states[state]!.edges.filter(({ set }) => others.some((arm) => arm.set === set));
  const singles = singlesAmong(edges, state, states);
  // A table that looks at the next character cannot settle the last one in hand.
  const settled = singles?.followers.length === 0 ? singles.sets : [];
  // A part of a split automaton cannot reach the handlers.
  const takesLineFeed = !isSplit && holds(lineEnds, "\n", "\n") && holding("\n").length === 0;

  const links = chained.map((arm): Link => ({ arm: { ...arm, test: arm.set } }));
  return {
    chain: [
      ...links.slice(0, blanks.length),
      ...(takesLineFeed ? [{ isLineFeed: true } as const] : []),
      ...(singles ? [{ singles }] : []),
      ...links.slice(blanks.length),
    ],
    rest: others.filter((arm) => !settled.includes(arm.set)),
  };
}

/** Two single characters, or one range, are quicker to compare than to look up. */
export function needsTable({ symbols }: PlanArm["test"]): boolean {
  return symbols.length > 2 || (symbols.length === 2 && symbols.some(({ first, last }) => first < last));
}

function holds({ set }: Pick<PlanArm, "set">, first: string, last: string): boolean {
  return set.symbols.some((range) => range.first <= first.charCodeAt(0) && last.charCodeAt(0) <= range.last);
}

import { cached, CharSet } from "@lexgen/automaton";
import { type PlanState, type ScanPlan, setOf } from "@lexgen/codegen";
import { bytesOf } from "../matching/bytes";
import type { Run } from "../matching/matching";

/** Undefined where the automaton has stopped. */
export type Reached = PlanState | undefined;

/** Follows a plan's automaton on characters of one byte. */
export class Walk {
  private readonly rows = new Map<PlanState, Reached[]>();

  constructor(private readonly plan: ScanPlan) {}

  next(state: Reached, byte: number): Reached {
    if (!state) return undefined;
    return cached(this.rows, state, () => {
      const row = new Array<Reached>(0x100);
      for (const { set, to } of state.edges)
        for (const { first, last } of set.ranges) row.fill(this.plan.states[to], first, last + 1);
      return row;
    })[byte];
  }

  /** The states in which a run may end after one of `firsts`; or enough of them to show that they disagree. */
  statesAfter(firsts: readonly Reached[], { set, link }: Run): Reached[] {
    const [members, links] = [bytesOf(set), link ? bytesOf(link) : []];
    const reached = new Set(firsts);
    for (const state of reached) {
      if (!state || state.outcome !== firsts[0]?.outcome) break;
      for (const from of [state, ...links.map((byte) => this.next(state, byte))])
        for (const member of members) reached.add(this.next(from, member));
    }
    return [...reached];
  }

  /** The blanks that are ignored after `start`, and alike wherever a run of them is cut. */
  blanksFrom(start: PlanState): CharSet {
    const blank = this.next(start, 0x20);
    const outcome = blank?.outcome;
    if (!outcome?.isIgnored || blank!.outcomeAtEnd) return CharSet.of();
    const blanks = setOf(start.edges.find(({ to }) => to === blank!.number)!.set.ranges);
    const onlyRepeats = blank!.edges.every(
      ({ set, to }) => to === blank!.number && setOf(set.ranges).minus(blanks).isEmpty,
    );
    return onlyRepeats ? blanks : CharSet.of();
  }
}

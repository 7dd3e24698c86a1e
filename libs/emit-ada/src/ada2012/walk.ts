import { ASCII, cached, CharSet } from "@lexgen/automaton";
import { type PlanMode, type PlanOutcome, type PlanState, type ScanPlan, setOf } from "@lexgen/codegen";
import { bytesOf } from "../matching/bytes";
import type { Run } from "../matching/matching";

/** Undefined where the automaton has stopped. */
export type Reached = PlanState | undefined;

/** A place where matching may start. */
export interface Start {
  readonly mode: PlanMode;
  readonly state: PlanState;
}

const BEYOND_ASCII = CharSet.range(0x80, 0xff);

/** Follows a plan's automaton, symbol by symbol. */
export class Walk {
  /** The bytes that are whole characters, and so their own symbols. */
  readonly bytes: CharSet;
  /** Those of them that end a line. */
  readonly lineEnds: CharSet;
  private readonly rows = new Map<PlanState, Reached[]>();

  constructor(readonly plan: ScanPlan) {
    this.bytes = plan.encoding === "utf-8" ? ASCII : ASCII.union(BEYOND_ASCII);
    this.lineEnds = setOf(plan.lineEnds.set.ranges).intersect(this.bytes);
  }

  /** Within a line, and at the start of one. */
  startsOf(modes: readonly PlanMode[]): Start[] {
    return modes.flatMap((mode) =>
      [...new Set([mode.start, mode.lineStart])].map((state) => ({ mode, state: this.plan.states[state]! })),
    );
  }

  next(state: Reached, symbol: number): Reached {
    if (!state) return undefined;
    return cached(this.rows, state, () => {
      const row = new Array<Reached>(this.plan.symbolCount);
      for (const { set, to } of state.edges)
        for (const { first, last } of set.symbols) row.fill(this.plan.states[to], first, last + 1);
      return row;
    })[symbol];
  }

  /** The states in which a run may end after one of `firsts`; or enough of them to show that they disagree. */
  statesAfter(firsts: readonly Reached[], { set, link }: Run): Reached[] {
    const [members, links] = [bytesOf(set), link ? bytesOf(link) : []];
    const reached = new Set(firsts);
    for (const state of reached) {
      if (!actAlike(state?.outcome, firsts[0]?.outcome)) break;
      for (const from of [state, ...links.map((byte) => this.next(state, byte))])
        for (const member of members) reached.add(this.next(from, member));
    }
    return [...reached];
  }

  /** Whether a match does nothing, but for the lines that it counts. */
  isSkipped(outcome: PlanOutcome | undefined): boolean {
    if (!outcome || outcome.rule) return false;
    const { statements, split, wordTable } = this.plan.handlers[outcome.handler - 1]!;
    return statements.length === 0 && !split && !wordTable;
  }
}

/** Modes may reach the same kind and the same statements through different actions. */
function actAlike(one: PlanOutcome | undefined, other: PlanOutcome | undefined): boolean {
  return one !== undefined && one.kind === other?.kind && one.handler === other.handler;
}

/** The outcome that stands for all of these, if they act alike. */
export function commonOutcome(outcomes: readonly (PlanOutcome | undefined)[]): PlanOutcome | undefined {
  return outcomes.every((outcome) => actAlike(outcome, outcomes[0])) ? outcomes[0] : undefined;
}

/** The symbols on which any of the states goes on. */
export function symbolsFrom(states: readonly Reached[]): CharSet {
  return setOf(states.flatMap((state) => state?.edges.flatMap(({ set }) => set.symbols) ?? []));
}

/** The bytes that may start a character on which any of the states goes on. */
export function followersOf(states: readonly Reached[]): CharSet {
  const all = symbolsFrom(states);
  return all.minus(ASCII).isEmpty ? all : all.intersect(ASCII).union(BEYOND_ASCII);
}

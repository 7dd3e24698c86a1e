import { groupedBy } from "@lexgen/automaton";
import type { PlanEdge, PlanOutcome, PlanSet, PlanState } from "@lexgen/codegen";
import { asBytes, type Bytes, bytesOf, unionOf } from "./bytes";

/** The bits of the generated type Group_Set. */
const MOST_GROUPS = 32;

/** A character that many others can follow starts a name or a number, and is seldom alone. */
const MOST_FOLLOWERS = 16;

/** Bytes that start a token of a known outcome, unless it is followed by one of `next`. */
export interface FirstByte {
  readonly set: Bytes;
  readonly outcome: PlanOutcome;
  readonly next: readonly number[];
}

export interface FirstByteTables {
  readonly entries: readonly (Bytes & { readonly outcome: PlanOutcome })[];
  /** The characters of each group. */
  readonly leaders: readonly Bytes[];
  /** Empty when nothing makes any of them longer. */
  readonly followers: readonly (Bytes & { readonly groups: readonly number[] })[];
  /** GNAT warns of an `others` that stands for nothing. */
  readonly hasOthers: boolean;
}

/**
 * Characters that are a whole token unless the next one makes it longer, as punctuation is. Those of one
 * handler need no branch each. The ones with the same followers form a group, and a group is a bit.
 */
export interface Singles extends FirstByteTables {
  readonly state: number;
  readonly handler: number;
  /** The sets of the edges that it covers. */
  readonly sets: readonly PlanSet[];
}

export function singlesAmong(
  edges: readonly PlanEdge[],
  state: number,
  states: readonly PlanState[],
): Singles | undefined {
  const candidates = edges.flatMap(({ set, to }) => {
    const { outcome, outcomeAtEnd, edges: onward } = states[to]!;
    // The next byte alone has to tell whether the token ends here, and the state must be no loop.
    if (!outcome || outcomeAtEnd || set.isWide || onward.some((it) => it.set.isWide || it.to === to))
      return [];
    const next = bytesOf(unionOf(onward));
    return next.length <= MOST_FOLLOWERS ? [{ set, outcome, next }] : [];
  });
  const entries = groupsOf(largestGroup(candidates, ({ outcome }) => outcome.handler)).flat();
  if (entries.length < 2) return undefined;
  const { handler } = entries[0]!.outcome;
  return { state, handler, sets: entries.map(({ set }) => set), ...firstByteTables(entries) };
}

export function largestGroup<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return groupedBy(items, keyOf).reduce((most, group) => (group.length > most.length ? group : most), []);
}

function groupsOf<First extends FirstByte>(firsts: readonly First[]): First[][] {
  return groupedBy(firsts, ({ next }) => next.join()).slice(0, MOST_GROUPS);
}

/** Leaves out the bytes for whose group there is no bit. */
export function firstByteTables(firsts: readonly FirstByte[]): FirstByteTables {
  const groups = groupsOf(firsts);
  const entries = groups.flat();
  const groupsBefore = (byte: number): number[] =>
    groups.flatMap(([first], group) => (first!.next.includes(byte) ? [group] : []));
  const followers = [...new Set(entries.flatMap(({ next }) => next))].sort((a, b) => a - b);
  return {
    entries: groupedBy(entries, ({ outcome }) => outcome).map((members) => ({
      ...unionOf(members),
      outcome: members[0]!.outcome,
    })),
    leaders: groups.map(unionOf),
    hasOthers: followers.length < 0x100,
    followers: groupedBy(followers, (byte) => groupsBefore(byte).join()).map((bytes) => ({
      ...asBytes(bytes),
      groups: groupsBefore(bytes[0]!),
    })),
  };
}

import { CharSet, groupedBy } from "@lexgen/automaton";
import {
  type PlanEdge,
  type PlanOutcome,
  type PlanRange,
  type PlanSet,
  type PlanState,
  rangesOf,
} from "@lexgen/codegen";

/** The bits of the generated type Group_Set. */
const MOST_GROUPS = 32;

/** A character that many others can follow starts a name or a number, and is seldom alone. */
const MOST_FOLLOWERS = 16;

interface Bytes {
  readonly symbols: readonly PlanRange[];
}

/**
 * Characters that are a whole token unless the next one makes it longer, as punctuation is. Those of one
 * handler need no branch each. The ones with the same followers form a group, and a group is a bit.
 */
export interface Singles {
  readonly state: number;
  readonly handler: number;
  /** The sets of the edges that it covers. */
  readonly sets: readonly PlanSet[];
  readonly entries: readonly (Bytes & { readonly outcome: PlanOutcome })[];
  /** The characters of each group. */
  readonly leaders: readonly Bytes[];
  /** Empty when nothing makes any of them longer. */
  readonly followers: readonly (Bytes & { readonly groups: readonly number[] })[];
}

export function singlesAmong(
  edges: readonly PlanEdge[],
  state: number,
  states: readonly PlanState[],
): Singles | undefined {
  const candidates = edges.flatMap(({ set, to }) => {
    const target = states[to]!;
    const { outcome } = target;
    if (!outcome || set.isWide || !isPlainStop(target)) return [];
    const next = followersOf(target);
    return next.length <= MOST_FOLLOWERS ? [{ set, outcome, next }] : [];
  });
  const sameHandler = groupedBy(candidates, ({ outcome }) => outcome.handler).reduce(
    (most, group) => (group.length > most.length ? group : most),
    [],
  );
  const groups = groupedBy(sameHandler, ({ next }) => next.join()).slice(0, MOST_GROUPS);
  const entries = groups.flat();
  if (entries.length < 2) return undefined;

  const groupsBefore = (byte: number): number[] =>
    groups.flatMap(([first], group) => (first!.next.includes(byte) ? [group] : []));
  const followers = [...new Set(entries.flatMap(({ next }) => next))].sort((a, b) => a - b);
  return {
    state,
    handler: entries[0]!.outcome.handler,
    sets: entries.map(({ set }) => set),
    entries: groupedBy(entries, ({ outcome }) => outcome).map((members) => ({
      ...unionOf(members),
      outcome: members[0]!.outcome,
    })),
    leaders: groups.map(unionOf),
    followers: groupedBy(followers, (byte) => groupsBefore(byte).join()).map((bytes) => ({
      ...asRanges(bytes),
      groups: groupsBefore(bytes[0]!),
    })),
  };
}

/** Whether the next byte alone tells if the token ends here, and the state is no loop. */
function isPlainStop({ number, edges, outcomeAtEnd }: PlanState): boolean {
  return !outcomeAtEnd && edges.every(({ set, to }) => !set.isWide && to !== number);
}

function followersOf({ edges }: PlanState): number[] {
  return edges.flatMap(({ set }) => bytesOf(set)).sort((a, b) => a - b);
}

function bytesOf({ symbols }: Bytes): number[] {
  return symbols.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
}

function unionOf(members: readonly { readonly set: PlanSet }[]): Bytes {
  return asRanges(members.flatMap(({ set }) => bytesOf(set)));
}

function asRanges(bytes: readonly number[]): Bytes {
  return { symbols: rangesOf(CharSet.of(...bytes)) };
}

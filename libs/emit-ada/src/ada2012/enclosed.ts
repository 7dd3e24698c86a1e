// Comments to the end of a line, and strings: an opening, then a run of nearly anything, then one byte.
import { CharSet, CR, LF } from "@lexgen/automaton";
import {
  type PlanEdge,
  type PlanOutcome,
  type PlanRange,
  type PlanSet,
  type PlanState,
  rangesOf,
  setOf,
} from "@lexgen/codegen";
import { mayCutAt, TAB } from "./blanks";
import { commonOutcome, followersOf, type Reached, type Start, type Walk } from "./walk";

/** A loop on fewer bytes is that of a name or a number. */
const FEWEST_MEMBERS = 80;
const [FIRST_PRINTABLE, LAST_PRINTABLE] = [0x21, 0x7e];
const PRINTABLE = CharSet.range(FIRST_PRINTABLE, LAST_PRINTABLE);
/** Other control characters are too rare to repay a test. */
const TEXT = CharSet.range(0x20, 0xff).union(CharSet.of(TAB));

export interface LineComment {
  readonly opening: readonly number[];
  readonly members: CharSet;
  /** Before one of these, all that was read may be passed. */
  readonly ends: CharSet;
}

export interface QuotedText {
  readonly opening: number;
  readonly members: CharSet;
  readonly closing: number;
  /** One of these after the closing may make the token longer. */
  readonly followers: CharSet;
  readonly outcome: PlanOutcome;
}

interface Inside {
  readonly members: CharSet;
  /** Where the automaton may be after any number of members, and the start from which it came. */
  readonly places: readonly { readonly start: Start; readonly state: PlanState }[];
}

/** The run that follows an opening, from every start. It holds no line end. */
function insideOf(walk: Walk, starts: readonly Start[], opening: readonly number[]): Inside | undefined {
  const places: Inside["places"][number][] = [];
  const sets: PlanSet[] = [];
  for (const start of starts) {
    const first = opening.reduce<Reached>((state, byte) => walk.next(state, byte), start.state);
    const entry = first && wideEdgeOf(first);
    const loop = entry && wideEdgeOf(walk.plan.states[entry.to]!);
    if (!loop || loop.to !== entry.to) return undefined;
    sets.push(entry.set, loop.set);
    places.push({ start, state: first }, { start, state: walk.plan.states[loop.to]! });
  }
  const text = walk.bytes.intersect(TEXT).minus(walk.lineEnds);
  const members = sets.reduce((common, { symbols }) => common.intersect(setOf(symbols)), text);
  return isWide(rangesOf(members)) ? { members, places } : undefined;
}

function wideEdgeOf({ edges }: PlanState): PlanEdge | undefined {
  return edges.find(({ set }) => isWide(set.symbols));
}

function isWide(ranges: readonly PlanRange[]): boolean {
  let count = 0;
  for (const { first, last } of ranges)
    count += Math.max(0, Math.min(last, LAST_PRINTABLE) - Math.max(first, FIRST_PRINTABLE) + 1);
  return count >= FEWEST_MEMBERS;
}

export function lineComments(walk: Walk, starts: readonly Start[], blanks: CharSet): LineComment[] {
  const commentAfter = (opening: readonly number[]): LineComment[] => {
    const inside = insideOf(walk, starts, opening);
    if (!inside) return [];
    const endsBefore = (byte: number): boolean =>
      inside.places.every(({ start, state }) => {
        const after = walk.next(state, byte);
        if (!after) return walk.isSkipped(state.outcome);
        return blanks.has(byte) && mayCutAt(walk, after, blanks, walk.startsOf([start.mode]));
      });
    const ends = CharSet.of(...[LF, CR].filter(endsBefore));
    return ends.has(LF) ? [{ opening, members: inside.members, ends }] : [];
  };
  return PRINTABLE.codes.flatMap((first) => {
    const alone = commentAfter([first]);
    if (alone.length > 0) return alone;
    return (walk.next(starts[0]!.state, first)?.edges ?? [])
      .filter(({ to }) => wideEdgeOf(walk.plan.states[to]!))
      .flatMap(({ set }) => setOf(set.symbols).intersect(PRINTABLE).codes)
      .flatMap((second) => commentAfter([first, second]));
  });
}

export function quotedTexts(walk: Walk, starts: readonly Start[]): QuotedText[] {
  return PRINTABLE.codes.flatMap((opening) => {
    const inside = insideOf(walk, starts, [opening]);
    if (!inside) return [];
    // A run that stops at the next opening is not read again from there, so the time stays linear.
    const members = inside.members.minus(CharSet.of(opening));
    return PRINTABLE.minus(members)
      .codes.flatMap((closing): QuotedText[] => {
        const ends = inside.places.map(({ state }) => walk.next(state, closing));
        const outcome = commonOutcome(ends.map((state) => state?.outcome));
        const followers = followersOf(ends);
        return outcome && !isWide(rangesOf(followers))
          ? [{ opening, members, closing, followers, outcome }]
          : [];
      })
      .slice(0, 1);
  });
}

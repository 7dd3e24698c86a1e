// Comments to the end of a line, and strings: an opening, then a run of nearly anything, then one byte.
import { CharSet, CR, LF } from "@lexgen/automaton";
import { type PlanOutcome, type PlanState, setOf } from "@lexgen/codegen";
import { mayCutAt, TAB } from "./blanks";
import { commonOutcome, followersOf, type Start, type Walk } from "./walk";

/** A loop on fewer bytes is that of a name or a number. */
const FEWEST_MEMBERS = 80;
const PRINTABLE = CharSet.range(0x21, 0x7e);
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
  let members = walk.bytes.intersect(TEXT).minus(walk.lineEnds);
  const places: Inside["places"][number][] = [];
  for (const start of starts) {
    const first = opening.reduce<PlanState | undefined>((state, byte) => walk.next(state, byte), start.state);
    const widest = first?.edges.find(({ set }) => isWide(setOf(set.symbols).intersect(members)));
    const loop = widest && walk.plan.states[widest.to]!.edges.find(({ to }) => to === widest.to);
    if (!loop) return undefined;
    members = members.intersect(setOf(widest.set.symbols)).intersect(setOf(loop.set.symbols));
    places.push({ start, state: first! }, { start, state: walk.plan.states[loop.to]! });
  }
  return isWide(members) ? { members, places } : undefined;
}

function isWide(members: CharSet): boolean {
  return members.intersect(PRINTABLE).size >= FEWEST_MEMBERS;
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
    const seconds = followersOf([walk.next(starts[0]!.state, first)]).intersect(PRINTABLE);
    return seconds.codes.flatMap((second) => commentAfter([first, second]));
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
        return outcome && !isWide(followers) ? [{ opening, members, closing, followers, outcome }] : [];
      })
      .slice(0, 1);
  });
}

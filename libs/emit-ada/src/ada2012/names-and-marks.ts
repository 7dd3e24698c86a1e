// Most tokens are a name or one mark. From every start, the first byte must give all such texts one outcome.
import { ASCII, CharSet, groupedBy } from "@lexgen/automaton";
import { type PlanOutcome, type PlanSet, setOf } from "@lexgen/codegen";
import { asBytes } from "../matching/bytes";
import type { Run } from "../matching/matching";
import { type FirstByte, largestGroup } from "../matching/singles";
import { commonOutcome, followersOf, type Reached, type Start, type Walk } from "./walk";

const DIGITS = CharSet.range(0x30, 0x39);
const LETTERS = CharSet.range(0x41, 0x5a).union(CharSet.range(0x61, 0x7a));

export interface Names {
  readonly run: Run;
  /** They have one handler. */
  readonly firsts: readonly FirstByte[];
  /** A short number that shares that handler takes the way of names, which spares a branch between the two. */
  readonly numbers: readonly FirstByte[];
}

/** Their run is the one of `runs` that most letters lead into. */
export function namesOf(walk: Walk, starts: readonly Start[], runs: readonly Run[]): Names | undefined {
  const after = (byte: number): Reached[] => starts.map(({ state }) => walk.next(state, byte));
  const runsBySet = new Map(
    groupedBy(runs, ({ set }) => asciiOf(set)).map((it) => [asciiOf(it[0]!.set), it]),
  );
  const runAfter = (byte: number): Run | undefined => {
    const [state] = after(byte);
    const loop = state?.edges.find(({ to }) => to === state.number);
    const alike = (loop && runsBySet.get(asciiOf(loop.set))) ?? [];
    // A link of another state's run is of no use unless this one goes on after it.
    return (
      alike.find(({ link }) => link && walk.next(state, link.ranges[0]!.first)) ??
      alike.find(({ link }) => !link)
    );
  };
  const runsAfterLetters = LETTERS.codes.flatMap((byte) => runAfter(byte) ?? []);
  const [run] = largestGroup(runsAfterLetters, (it) => it);
  if (!run) return undefined;

  const members = setOf(run.set.ranges).intersect(ASCII).minus(walk.lineEnds);
  const firsts = ofOneHandler(
    members.minus(DIGITS).codes.flatMap((byte) => firstByte(byte, walk.statesAfter(after(byte), run))),
  );
  if (firsts.length === 0) return undefined;
  const numbers = DIGITS.intersect(members)
    .codes.flatMap((byte) => {
      const seconds = after(byte).flatMap((state) => DIGITS.codes.map((digit) => walk.next(state, digit)));
      return firstByte(byte, [...after(byte), ...seconds]);
    })
    .filter(({ outcome }) => outcome.handler === firsts[0]!.outcome.handler);
  return { run, firsts, numbers };
}

/** The signs and digits that are a token alone, but for those that are `taken`. They have one handler. */
export function marksOf(walk: Walk, starts: readonly Start[], taken: CharSet): FirstByte[] {
  const signs = ASCII.minus(CharSet.union([taken, walk.lineEnds, LETTERS, DIGITS]));
  return ofOneHandler(
    // Digits come last, as there may be no room for every group.
    [...signs.codes, ...DIGITS.minus(taken).codes].flatMap((byte) => {
      const states = starts.map(({ state }) => walk.next(state, byte));
      const outcomes = states.map((state, at) => (state ? state.outcome : starts[at]!.mode.unrecognized));
      return firstByte(byte, states, outcomes);
    }),
  );
}

/** Nothing, unless all the states in which the token may end agree. */
function firstByte(
  byte: number,
  states: readonly Reached[],
  outcomes: readonly (PlanOutcome | undefined)[] = states.map((state) => state?.outcome),
): FirstByte[] {
  const outcome = commonOutcome(outcomes);
  return outcome ? [{ set: asBytes([byte]), outcome, next: followersOf([...new Set(states)]).codes }] : [];
}

function ofOneHandler(firsts: readonly FirstByte[]): FirstByte[] {
  return largestGroup(firsts, ({ outcome }) => outcome.handler);
}

function asciiOf({ symbols }: PlanSet): string {
  return setOf(symbols).intersect(ASCII).key;
}

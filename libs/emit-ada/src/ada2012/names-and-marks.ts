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
    const similar = (loop && runsBySet.get(asciiOf(loop.set))) ?? [];
    // A link of another state's run is of no use unless this one goes on after it.
    return (
      similar.find(({ link }) => link && walk.next(state, link.ranges[0]!.first)) ??
      similar.find(({ link }) => !link)
    );
  };
  // Most bytes lead to the same states, so one of them can stand for the rest.
  const alike = (bytes: CharSet): number[][] =>
    groupedBy(bytes.codes, (byte) =>
      after(byte)
        .map((state) => state?.number)
        .join(),
    );
  const runsAfterLetters = alike(LETTERS).flatMap((bytes) => {
    const run = runAfter(bytes[0]!);
    return run ? bytes.map(() => run) : [];
  });
  const [run] = largestGroup(runsAfterLetters, (it) => it);
  if (!run) return undefined;

  const members = setOf(run.set.symbols).intersect(ASCII).minus(walk.lineEnds);
  const firsts = ofOneHandler(
    alike(members.minus(DIGITS)).flatMap((bytes) =>
      firstBytes(bytes, walk.statesAfter(after(bytes[0]!), run)),
    ),
  );
  if (firsts.length === 0) return undefined;
  const numbers = alike(DIGITS.intersect(members))
    .flatMap((bytes) => {
      const states = after(bytes[0]!);
      const seconds = states.flatMap((state) => DIGITS.codes.map((digit) => walk.next(state, digit)));
      return firstBytes(bytes, [...states, ...seconds]);
    })
    .filter(({ outcome }) => outcome.handler === firsts[0]!.outcome.handler);
  return { run, firsts, numbers };
}

/** The signs and digits that are a token alone, but for those that are `taken`. They have one handler. */
export function marksOf(walk: Walk, starts: readonly Start[], taken: CharSet): FirstByte[] {
  const signs = ASCII.minus(CharSet.union([taken, walk.lineEnds, LETTERS, DIGITS]));
  return ofOneHandler(
    // Digits come last, as there may be no room for every group.
    [...signs.codes, ...DIGITS.minus(taken.union(walk.lineEnds)).codes].flatMap((byte) => {
      const states = starts.map(({ state }) => walk.next(state, byte));
      const outcomes = states.map((state, at) => (state ? state.outcome : starts[at]!.mode.unrecognized));
      return firstBytes([byte], states, outcomes);
    }),
  );
}

/** Nothing, unless all the states in which the token may end agree. */
function firstBytes(
  bytes: readonly number[],
  states: readonly Reached[],
  outcomes: readonly (PlanOutcome | undefined)[] = states.map((state) => state?.outcome),
): FirstByte[] {
  const outcome = commonOutcome(outcomes);
  if (!outcome) return [];
  const next = followersOf([...new Set(states)]).codes;
  return bytes.map((byte) => ({ set: asBytes([byte]), outcome, next }));
}

function ofOneHandler(firsts: readonly FirstByte[]): FirstByte[] {
  return largestGroup(firsts, ({ outcome }) => outcome.handler);
}

function asciiOf({ symbols }: PlanSet): string {
  return setOf(symbols).intersect(ASCII).key;
}

// Most tokens are a name or one mark. Those are taken before the automaton starts, where it is sure to
// agree: in every mode the first byte gives all such texts one outcome, and the next cannot make it longer.
import { ASCII, CharSet, groupedBy, LF } from "@lexgen/automaton";
import { type PlanSet, type PlanState, setOf, stepsOf, type TemplateData } from "@lexgen/codegen";
import { asBytes, type Bytes, unionOf } from "../matching/bytes";
import { isWorthRunning, type Run, runName } from "../matching/matching";
import { type FirstByte, type FirstByteTables, firstByteTables, largestGroup } from "../matching/singles";
import { type Reached, Walk } from "./walk";

const [SPACE, QUOTE] = [0x20, 0x22];
const DIGITS = CharSet.range(0x30, 0x39);
const LETTERS = CharSet.range(0x41, 0x5a).union(CharSet.range(0x61, 0x7a));
const BEYOND_ASCII = CharSet.range(0x80, 0xff);

/** What `plain-tables.hbs` and `plain-token.hbs` spell. */
export interface PlainTokens extends FirstByteTables {
  /** The runs that are worth a mask, in the order of their numbers. */
  readonly masked: readonly Run[];
  readonly passesSpace: boolean;
  /** The number of the mask for blanks, if those may be passed. */
  readonly blankMask?: number;
  readonly takesLineFeed: boolean;
  readonly names?: {
    readonly handler: number;
    readonly mask: number;
    readonly starts: Bytes;
    /** The digits that start a number of one or two, if such numbers go the way of names. */
    readonly digits?: Bytes;
  };
  readonly marks?: { readonly handler: number };
}

export function plainTokens(plan: TemplateData, keepsText: boolean): PlainTokens | undefined {
  if (plan.hasLineAnchors) return undefined;
  const walk = new Walk(plan);
  const starts = plan.modes.map(({ start }) => plan.states[start]!);
  const after = (byte: number): Reached[] => starts.map((start) => walk.next(start, byte));
  const steps = stepsOf(plan.parts).filter((step) => step.op === "run");
  const runs = groupedBy(steps, runName)
    .map(([run]) => run!)
    .filter((run) => isWorthRunning(run, plan));
  /** The run that a byte leads straight into. */
  const runAfter = (byte: number): Run | undefined => {
    const [state] = after(byte);
    const loop = state?.edges.find(({ to }) => to === state.number);
    const alike = runs.filter(({ set }) => loop && asciiOf(set) === asciiOf(loop.set));
    // A link of another state's run is of no use unless this one goes on after it.
    return (
      alike.find(({ link }) => link && walk.next(state, link.ranges[0]!.first)) ??
      alike.find(({ link }) => !link)
    );
  };

  const lineEnds = setOf(plan.lineEnds.set.ranges);
  const blanks = starts.map((start) => walk.blanksFrom(start)).reduce((a, b) => a.intersect(b), ASCII);
  const visible = ASCII.minus(blanks).minus(lineEnds);
  const blankRun = runs.find(({ set, link }) => !link && setOf(set.ranges).key === blanks.key);

  const runsAfterLetters = LETTERS.codes.flatMap((byte) => runAfter(byte) ?? []);
  const [nameRun] = largestGroup(runsAfterLetters, (run) => run);
  const members = setOf(nameRun?.set.ranges ?? []).intersect(visible);
  const names = ofOneHandler(
    members.minus(DIGITS).codes.flatMap((byte) => firstByte(byte, walk.statesAfter(after(byte), nameRun!))),
  );
  // A short number that shares the names' handler takes their way, which spares a branch between the two.
  const numbers = DIGITS.intersect(members)
    .codes.flatMap((byte) => {
      const seconds = after(byte).flatMap((state) => DIGITS.codes.map((digit) => walk.next(state, digit)));
      return firstByte(byte, [...after(byte), ...seconds]);
    })
    .filter(({ outcome }) => outcome.handler === names[0]?.outcome.handler);
  const signs = visible.minus(members).minus(LETTERS).minus(DIGITS);
  const marks = ofOneHandler(
    signs.codes.flatMap((byte) =>
      after(byte).some(Boolean) || plan.unmatched.unrecognized.varies
        ? firstByte(byte, after(byte))
        : [{ set: asBytes([byte]), outcome: plan.modes[0]!.unrecognized, next: [] }],
    ),
  );
  if (names.length + marks.length === 0) return undefined;

  const mainRun = names.length > 0 ? nameRun : runAfter(QUOTE);
  const masked = [...new Set([blankRun ?? [], mainRun ?? []].flat())];
  return {
    ...firstByteTables([...names, ...numbers, ...marks]),
    masked,
    passesSpace: !keepsText && blanks.has(SPACE),
    // Skipped blanks take kept text with them, which only their handler sees to.
    blankMask: blankRun && !keepsText ? masked.indexOf(blankRun) : undefined,
    takesLineFeed: lineEnds.has(LF) && !after(LF).some(Boolean),
    names: names[0] && {
      handler: names[0].outcome.handler,
      mask: masked.indexOf(nameRun!),
      starts: unionOf(names),
      digits: numbers.length > 0 ? unionOf(numbers) : undefined,
    },
    marks: marks[0] && { handler: marks[0].outcome.handler },
  };
}

/** Nothing, unless all the states in which the token may end agree. */
function firstByte(byte: number, states: readonly Reached[]): FirstByte[] {
  const outcome = states[0]?.outcome;
  if (!outcome || !states.every((state) => state?.outcome === outcome)) return [];
  const next = CharSet.union(states.map((state) => followersOf(state!))).codes;
  return [{ set: asBytes([byte]), outcome, next }];
}

function ofOneHandler(firsts: readonly FirstByte[]): FirstByte[] {
  return largestGroup(firsts, ({ outcome }) => outcome.handler);
}

/** The bytes that may start a character on which a state goes on. */
function followersOf({ edges }: PlanState): CharSet {
  const all = setOf(edges.flatMap(({ set }) => set.symbols));
  return all.minus(ASCII).isEmpty ? all : all.intersect(ASCII).union(BEYOND_ASCII);
}

function asciiOf({ symbols }: PlanSet): string {
  return setOf(symbols).intersect(ASCII).key;
}

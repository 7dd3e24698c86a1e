// The short cuts that are tried before the automaton starts, where it is sure to agree. They follow from
// its states and from what the actions do, so lexicons that scan alike get the same ones.
import { CharSet, CR, groupedBy, LF } from "@lexgen/automaton";
import {
  type PlanMode,
  type PlanOutcome,
  rangesOf,
  setOf,
  stepsOf,
  type TemplateData,
} from "@lexgen/codegen";
import { describeSet } from "@lexgen/model";
import { asBytes, type Bytes, unionOf } from "../matching/bytes";
import { isWorthRunning, type NamedRun, named, type Run, runName } from "../matching/matching";
import { type FirstByteTables, firstByteTables } from "../matching/singles";
import { blanksOf, SPACE } from "./blanks";
import { lineComments, quotedTexts } from "./enclosed";
import { marksOf, namesOf } from "./names-and-marks";
import { Walk } from "./walk";

/** Of comments, and of strings. Each is one more test before the automaton starts. */
const MOST_FORMS = 2;

/** What `plain-tables.hbs` and `plain-token.hbs` spell. */
export interface PlainTokens extends FirstByteTables {
  /** Given if the short cuts hold only in these modes. */
  readonly modes?: readonly string[];
  /** The masked ones come first, in the order of their numbers. */
  readonly runs: readonly NamedRun[];
  readonly passesSpace: boolean;
  /** Those within a line that may be passed, and the number of their mask. */
  readonly blanks?: Bytes;
  readonly blankMask?: number;
  /** Whether these are line ends that only have to be counted. */
  readonly passesLineFeed: boolean;
  readonly passesReturn: boolean;
  /** Whether an LF starts no token, and so always is END_OF_LINE. */
  readonly takesLineFeed: boolean;
  readonly names?: {
    readonly handler: number;
    readonly mask: number;
    readonly starts: Bytes;
    /** The digits that start a number of one or two, if such numbers go the way of names. */
    readonly digits?: Bytes;
  };
  readonly marks?: { readonly handler: number };
  readonly comments: readonly {
    readonly opening: readonly Bytes[];
    readonly run: string;
    readonly ends: Bytes;
  }[];
  readonly strings: readonly {
    readonly opening: Bytes;
    readonly run: string;
    readonly mask?: number;
    readonly closing: Bytes;
    readonly followers?: Bytes;
    readonly outcome: PlanOutcome;
  }[];
}

export function plainTokens(plan: TemplateData, keepsText: boolean): PlainTokens | undefined {
  const walk = new Walk(plan);
  const steps = stepsOf(plan.parts).filter((step) => step.op === "run");
  const automatonRuns = groupedBy(steps, runName)
    .map(([run]) => run!)
    .filter((run) => isWorthRunning(run, plan));
  const modes = modesForShortCuts(walk, automatonRuns);
  const starts = walk.startsOf(modes);

  // Skipped text takes kept text with it, which only its handler sees to.
  const passed = keepsText ? CharSet.of() : blanksOf(walk, starts);
  const comments = keepsText ? [] : lineComments(walk, starts, passed).slice(0, MOST_FORMS);
  const strings = quotedTexts(walk, starts).slice(0, MOST_FORMS);
  const names = namesOf(walk, starts, automatonRuns);
  const likeNames = names ? [...names.firsts, ...names.numbers] : [];
  const taken = [passed, setOf(unionOf(likeNames).symbols), CharSet.of(...strings.map((it) => it.opening))];
  const marks = marksOf(walk, starts, CharSet.union(taken));
  if (!names && marks.length === 0) return undefined;

  const blanks = passed.minus(walk.lineEnds);
  const passesEnd = (byte: number): boolean => passed.has(byte) && walk.lineEnds.has(byte);
  const blankRuns = blanks.isEmpty ? [] : [runOf("Blanks", blanks, true)];
  // The mask after that of blanks goes to names, or else to the first kind of string.
  const mask = blankRuns.length;
  const stringRuns = strings.map((it, at) => runOf(`String_${at + 1}`, it.members, !names && at === 0));
  const commentRuns = comments.map((it, at) => runOf(`Comment_${at + 1}`, it.members, false));
  return {
    ...firstByteTables([...likeNames, ...marks]),
    modes: modes.length < plan.modes.length ? modes.map(({ name }) => name) : undefined,
    runs: [...blankRuns, ...(names ? [named(names.run, true)] : []), ...stringRuns, ...commentRuns],
    passesSpace: blanks.has(SPACE),
    blanks: blanks.isEmpty ? undefined : asBytes(blanks.codes),
    blankMask: blanks.isEmpty ? undefined : 0,
    passesLineFeed: passesEnd(LF),
    passesReturn: passesEnd(CR),
    takesLineFeed: walk.lineEnds.has(LF) && !starts.some((it) => walk.next(it.state, LF)),
    names: names && {
      handler: names.firsts[0]!.outcome.handler,
      mask,
      starts: unionOf(names.firsts),
      digits: names.numbers.length > 0 ? unionOf(names.numbers) : undefined,
    },
    marks: marks[0] && { handler: marks[0].outcome.handler },
    comments: comments.map(({ opening, ends }, at) => ({
      opening: opening.map((byte) => asBytes([byte])),
      run: commentRuns[at]!.name,
      ends: asBytes(ends.codes),
    })),
    strings: strings.map(({ opening, closing, followers, outcome }, at) => ({
      opening: asBytes([opening]),
      run: stringRuns[at]!.name,
      mask: stringRuns[at]!.isMasked ? mask : undefined,
      closing: asBytes([closing]),
      followers: followers.isEmpty ? undefined : asBytes(followers.codes),
      outcome,
    })),
  };
}

/** The first mode with names, and those that agree with it. A mode for strings or comments is so left out. */
function modesForShortCuts(walk: Walk, runs: readonly Run[]): readonly PlanMode[] {
  const { modes } = walk.plan;
  const haveNames = (...some: PlanMode[]): boolean => namesOf(walk, walk.startsOf(some), runs) !== undefined;
  const main = modes.length > 1 ? modes.find((mode) => haveNames(mode)) : undefined;
  return main ? modes.filter((mode) => mode === main || haveNames(main, mode)) : modes;
}

function runOf(name: string, members: CharSet, isMasked: boolean): NamedRun {
  return { name, set: { description: describeSet(members), ranges: rangesOf(members) }, isMasked };
}

// How two scanners differ: in the tokens that they cut, and in their code.
import { disagreements, type Reader, type Stage } from "@lexgen/bootstrap";
import { chooseTarget } from "@lexgen/compiler";
import { abridged, counted } from "@lexgen/source";
import { structuredPatch } from "diff";
import { LEXICON_EXAMPLES } from "../examples";
import type { Comparison, Cuts, Trial } from "./protocol";

export const FILE_NAME = "lexicon.lexicon";

const MOST_PLACES = 3;
/** One more than the view shows, so that it can tell that there are more. */
const MOST_TOKENS = 7;
const MOST_LINES = 600;
/** A diff costs the square of this. */
const MOST_EDITS = 3000;
/** Numbers that only label something. One more state shifts hundreds of them. */
const LABELS = /(?<=\b(?:region = |outcome = |case |SYMBOL_SET_|Line |state|wasVisited\())\d+/g;

export type Scanner = Pick<Stage, "name" | "lexer" | "source" | "compilation">;

/** Undefined when the two agree. */
export function cutsOf(a: Reader, b: Reader, text: string, textName = FILE_NAME): Cuts | undefined {
  const subject = { readers: [a.name, b.name], textName, isInLexicon: textName === FILE_NAME } as const;
  try {
    const all = [...disagreements(a.lexer, b.lexer, text)];
    const shown = all.slice(0, MOST_PLACES).map(({ sides: [first, second], ...place }) => ({
      ...place,
      sides: [first.slice(0, MOST_TOKENS), second.slice(0, MOST_TOKENS)] as const,
    }));
    return all.length > 0 ? { ...subject, shown, count: all.length } : undefined;
  } catch (error) {
    return { ...subject, shown: [], count: 0, fault: (error as Error).message };
  }
}

/** For the first example on which the two disagree. */
export function cutsInExamples(a: Reader, b: Reader): Cuts | undefined {
  for (const { lexicon, title } of LEXICON_EXAMPLES) {
    const cuts = cutsOf(a, b, lexicon, `the example “${title}”`);
    if (cuts) return cuts;
  }
  return undefined;
}

/** The same scanner with its automaton as nested code, where `source` has a packed table. */
function spelledOut({ compilation }: Scanner): string {
  const { result } = compilation.generate(chooseTarget("typescript", { options: { engine: "code" } }));
  return result![0]!.text.replace(LABELS, "#");
}

function linesOfDiff(before: string, after: string): string[] {
  const options = { context: 3, ignoreWhitespace: true, maxEditLength: MOST_EDITS };
  const patch = structuredPatch("", "", before, after, "", "", options);
  if (!patch) return ["@ too many lines differ to list them"];
  return patch.hunks.flatMap(({ newStart, lines }) => {
    const indent = Math.min(...lines.map((line) => line.slice(1).search(/\S/)).filter((at) => at >= 0));
    const unindented = lines.map((line) => `${line[0]} ${abridged(line.slice(1 + indent), 200)}`);
    return [`@ line ${newStart}`, ...unindented];
  });
}

/** For two scanners that differ. */
function codeDiff(a: Scanner, b: Scanner): Comparison["diff"] {
  const readable = linesOfDiff(spelledOut(a), spelledOut(b));
  const isSpelledOut = readable.length > 0;
  const lines = isSpelledOut ? readable : linesOfDiff(a.source, b.source);
  const rest = lines.splice(MOST_LINES);
  if (rest.length > 0) lines.push(`@ and ${counted(rest.length, "more line")}`);
  return { lines, isSpelledOut };
}

export function compare(a: Scanner, b: Scanner, { lexicon, sample }: Trial): Comparison {
  const names = [a.name, b.name] as const;
  if (a.source === b.source) return { names, cuts: [] };
  const cuts = [cutsOf(a, b, sample, "the sample"), cutsOf(a, b, lexicon) ?? cutsInExamples(a, b)];
  return { names, diff: codeDiff(a, b), cuts: cuts.filter((it) => it !== undefined) };
}

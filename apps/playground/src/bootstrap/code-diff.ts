import { chooseTarget, type Compilation } from "@lexgen/compiler";
import { abridged } from "@lexgen/source";
import { structuredPatch } from "diff";
import type { Comparison } from "./protocol";

const MOST_LINES = 600;
/** A diff costs the square of this. */
const MOST_EDITS = 3000;

/** Numbers that only label something. One more state shifts hundreds of them. */
const LABELS = /(?<=\b(?:region = |outcome = |case |SYMBOL_SET_|Line |state|wasVisited\())\d+/g;

export interface Generated {
  readonly source: string;
  readonly compilation: Compilation;
}

/** The same scanner with its automaton as nested code, where `source` has a packed table. */
function spelledOut({ compilation }: Generated): string {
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
export function codeDiff(a: Generated, b: Generated): Comparison["diff"] {
  const readable = linesOfDiff(spelledOut(a), spelledOut(b));
  const isSpelledOut = readable.length > 0;
  const lines = isSpelledOut ? readable : linesOfDiff(a.source, b.source);
  return { lines: lines.slice(0, MOST_LINES), leftOut: Math.max(0, lines.length - MOST_LINES), isSpelledOut };
}

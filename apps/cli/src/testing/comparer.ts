// The steps of `lexgen diff`, once both files are compiled.
import type { Machine } from "@lexgen/compiler";
import { type Comparison, diff, type DiffOptions, formatComparison } from "@lexgen/proving";
import { grouped } from "@lexgen/source";
import { STDOUT } from "../io/descriptors";
import type { ReadingFlags } from "../io/input";
import { Progress } from "../io/progress";
import { painterFor, print, toJson } from "../io/terminal";

export interface DiffFlags extends ReadingFlags, DiffOptions {
  format: "text" | "json";
}

export function printComparison(old: Machine, newer: Machine, flags: DiffFlags): Comparison {
  const progress = new Progress();
  const onProgress = (pairs: number): void =>
    progress.show(() => `comparing: ${grouped(pairs)} pairs of states`);
  const comparison = diff(old, newer, flags, { onProgress });
  progress.erase();
  print(
    flags.format === "json" ? `${toJson(comparison, 2)}\n` : formatComparison(comparison, painterFor(STDOUT)),
  );
  return comparison;
}

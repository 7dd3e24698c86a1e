import { UsageError } from "@lexgen/compiler";
import type * as proving from "@lexgen/proving";
import { grouped } from "@lexgen/source";
import { EXIT, type ExitStatus } from "../failure";
import { STDOUT } from "../io/descriptors";
import { compileFile, type ReadingFlags, STANDARD_INPUT } from "../io/input";
import { Progress } from "../io/progress";
import { painterFor, print, printDiagnostics, toJson } from "../io/terminal";

declare const require: (path: string) => typeof proving;

export interface DiffFlags extends ReadingFlags, proving.DiffOptions {
  format: "text" | "json";
}

export function diffCommand(oldPath: string, newPath: string, flags: DiffFlags): ExitStatus {
  if (oldPath === STANDARD_INPUT && newPath === STANDARD_INPUT)
    throw new UsageError("only one of the two can be standard input");
  const compilations = [oldPath, newPath].map((path) => compileFile(path, flags));
  // Warnings are for `check`, and here each would come twice.
  const errors = compilations.flatMap((it) => it.diagnostics).filter(({ severity }) => severity === "error");
  printDiagnostics(errors);
  const [old, newer] = compilations.map(({ machine }) => machine);
  if (!old || !newer) return EXIT.rejected;

  // Loaded here, so that no other command waits for it.
  const { diff, formatComparison } = require("@lexgen/proving");
  const progress = new Progress();
  const onProgress = (pairs: number): void =>
    progress.show(() => `comparing: ${grouped(pairs)} pairs of states`);
  const comparison = diff(old, newer, flags, { onProgress });
  progress.erase();
  print(
    flags.format === "json" ? `${toJson(comparison, 2)}\n` : formatComparison(comparison, painterFor(STDOUT)),
  );
  return comparison.same ? EXIT.done : EXIT.rejected;
}

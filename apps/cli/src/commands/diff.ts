import { reportLibrary, UsageError } from "@lexgen/compiler";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, STANDARD_INPUT } from "../io/input";
import { printDiagnostics } from "../io/terminal";
import type * as comparing from "../testing/comparer";

declare const require: (path: string) => typeof comparing;

export type DiffFlags = comparing.DiffFlags;

export function diffCommand(oldPath: string, newPath: string, flags: DiffFlags): ExitStatus {
  if (oldPath === STANDARD_INPUT && newPath === STANDARD_INPUT)
    throw new UsageError("only one of the two can be standard input");
  const compilations = [oldPath, newPath].map((path) =>
    compileFile(path, flags).use((machine, problems) => {
      reportLibrary(machine.lexicon, problems);
      return machine;
    }),
  );
  // Warnings are for `check`, and here each would come twice.
  const all = compilations.flatMap((it) => it.diagnostics);
  printDiagnostics(all.filter(({ severity, code }) => severity === "error" || code === "library"));
  const [old, newer] = compilations.map(({ result }) => result);
  if (!old || !newer) return EXIT.rejected;
  // Loaded here, so that no other command waits for it.
  const { printComparison } = require("../testing/comparer");
  return printComparison(old, newer, flags).same ? EXIT.done : EXIT.rejected;
}

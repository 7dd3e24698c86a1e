// What `lexgen diff` does, as a function.
import { checkStateLimit, type CompileOptions, UsageError } from "@lexgen/compiler";
import * as proving from "@lexgen/proving";
import {
  checkOptionNames,
  compilationOf,
  type CompiledLexicon,
  type Result,
  scannerOf,
} from "./compilations";

export interface DiffOptions extends Omit<CompileOptions, "fileName">, proving.DiffOptions {}

/** Decides whether two lexicons or `.l` files make the same tokens of every input. To name them, `compile` each first. */
export function diff(
  old: string | CompiledLexicon,
  newer: string | CompiledLexicon,
  options: DiffOptions = {},
): Result & proving.Comparison {
  const { maxStates, inputEncoding = "utf-8" } = options;
  checkOptionNames(options, "ignoreKinds", "inputEncoding");
  checkStateLimit(maxStates);
  if (inputEncoding !== "utf-8" && inputEncoding !== "latin-1")
    throw new UsageError("the input encoding must be utf-8 or latin-1");
  const first = scannerOf(compilationOf(old, { ...options, fileName: "<old>" }));
  const second = scannerOf(compilationOf(newer, { ...options, fileName: "<new>" }));
  const diagnostics = [...first.diagnostics, ...second.diagnostics];
  if (first.machine && second.machine)
    return { ok: true, diagnostics, ...proving.diff(first.machine, second.machine, options) };
  return {
    ok: false,
    diagnostics,
    same: false,
    differences: [],
    skippedOnly: false,
    kindsAside: false,
    uncompared: [],
    notes: [],
  };
}

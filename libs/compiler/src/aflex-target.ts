// What `lexgen aflex` needs. It is an entry of its own, so that the API and the playground do not carry it.
import { configure, emit, type EmitRequest, type GeneratedFile, type Target } from "@lexgen/codegen";
import { aflexEmitter } from "@lexgen/emit-ada";
import type { Compilation, Diagnosed } from "./pipeline";
import { warnOfUnboundedTails } from "./report/report";

export { formatBackUps, formatCosts, formatStatistics } from "./report/aflex-reports";

export function aflexTarget(request: EmitRequest): Target {
  return configure(aflexEmitter, request);
}

/** Generates, with the warnings of `check` about quadratic time: those who come from aflex never run that. */
export function generateScanner(compilation: Compilation, target: Target): Diagnosed<GeneratedFile[]> {
  return compilation.use((machine, problems) => {
    warnOfUnboundedTails(machine, problems);
    return emit(machine, target, problems);
  });
}

import { explain, formatReport } from "@lexgen/compiler";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile, type ReadingFlags } from "../io/input";
import { print, printDiagnostics, tell, toJson } from "../io/terminal";

export interface CheckFlags extends ReadingFlags {
  format: "text" | "json";
  strict?: boolean;
}

export function checkCommand(path: string, flags: CheckFlags): ExitStatus {
  const { result: report, diagnostics } = compileFile(path, flags).use(explain);
  const failsStrictly = flags.strict && diagnostics.some(({ severity }) => severity === "warning");
  const ok = report !== undefined && !failsStrictly;
  if (flags.format === "json")
    print(
      `${toJson({ ok, name: report?.name ?? null, diagnostics, modes: report?.modes ?? [], library: report?.library }, 2)}\n`,
    );
  else {
    printDiagnostics(diagnostics);
    if (report) print(formatReport(report));
    if (report && failsStrictly) tell("error", "--strict allows no warnings");
  }
  return ok ? EXIT.done : EXIT.rejected;
}

import { buildRunnable, reportLibrary, UsageError } from "@lexgen/compiler";
import { EXIT, type ExitStatus } from "../failure";
import { compileFile } from "../io/input";
import { printDiagnostics } from "../io/terminal";
import { CodeException, reportException } from "../run/exceptions";
import { loadScanner } from "../run/whole-scans";
import type * as testing from "../testing/tester";

declare const require: (path: string) => typeof testing;

export async function testCommand(
  spec: string,
  paths: readonly string[],
  flags: testing.TestFlags,
): Promise<ExitStatus> {
  if (flags.update && paths.length === 0)
    throw new UsageError("--update needs the files or folders whose tokens it is to record");
  const compilation = compileFile(spec, flags);
  const { result, diagnostics } = compilation.use((machine, problems) => {
    const { lexicon } = machine;
    if (paths.length > 0 || flags.coverage || (flags.samples ?? flags.against) !== undefined)
      reportLibrary(lexicon, problems);
    const runs = flags.run && !lexicon.library;
    return { machine, runnable: runs ? buildRunnable(machine, true, problems) : undefined };
  });
  printDiagnostics(diagnostics.filter(({ code }) => code !== "passed-over"));
  if (!result) return EXIT.rejected;
  const onStray = (exception: CodeException): void => {
    reportException(exception, compilation);
    process.exit(EXIT.rejected);
  };
  try {
    const withCode = result.runnable && (await loadScanner(result.runnable, spec, onStray));
    // Loaded here, so that no other command waits for it.
    const { Tester } = require("../testing/tester");
    return (await new Tester(spec, result.machine, flags, withCode).test(paths)) ? EXIT.done : EXIT.rejected;
  } catch (error) {
    if (!(error instanceof CodeException)) throw error;
    reportException(error, compilation);
    return EXIT.rejected;
  }
}

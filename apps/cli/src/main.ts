import { CommanderError } from "commander";
import { EXIT } from "./failure";
import { createProgram } from "./program";
import { reportFailure } from "./report-failure";

createProgram((status) => (process.exitCode = status), process.argv[2])
  .parseAsync()
  .catch((error: unknown) => {
    // Commander has already said what was wrong, or shown the help.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else process.exitCode = reportFailure(error);
  })
  .finally(() => setImmediate(exitIfIdle));

/** Left to itself, Node would wait for V8 to finish optimizing code that will never run again. */
function exitIfIdle(): void {
  if (process.getActiveResourcesInfo().length === 0 && process.listenerCount("beforeExit") === 0)
    process.exit();
}

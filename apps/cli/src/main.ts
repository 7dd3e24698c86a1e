import { type Command, CommanderError } from "commander";
import { EXIT } from "./failure";
import { createProgram } from "./program";
import { reportFailure } from "./report-failure";

/** These leave nothing running when they return. Others serve, or run the user's code, which may go on. */
const ENDS_AT_ONCE = ["lexgen", "generate", "aflex", "check", "convert", "diff"];

createProgram((status) => (process.exitCode = status), process.argv[2])
  .hook("postAction", (_, command) => exitIfDone(command))
  .parseAsync()
  .catch((error: unknown) => {
    // Commander has already said what was wrong, or shown the help.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else process.exitCode = reportFailure(error);
  });

/** Left to itself, Node would wait for V8 to finish optimizing code that will never run again. */
function exitIfDone(command: Command): void {
  if (!ENDS_AT_ONCE.includes(command.name()) || command.getOptionValue("watch")) return;
  setImmediate(() => {
    // A plug-in may have printed, or left a timer.
    if (process.getActiveResourcesInfo().length === 0 && process.listenerCount("beforeExit") === 0)
      process.exit();
  });
}

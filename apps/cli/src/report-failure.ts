import { ScannerFault, UsageError } from "@lexgen/compiler";
import { EXIT, type ExitStatus, OutputClosed } from "./failure";
import { tell } from "./io/terminal";

/** Ends a piece of work that has thrown, with one line and no stack trace. */
export function reportFailure(error: unknown): ExitStatus {
  if (error instanceof OutputClosed) return EXIT.done;
  if (error instanceof ScannerFault || error instanceof UsageError) {
    tell("error", error.message);
    return error instanceof UsageError ? EXIT.usage : EXIT.rejected;
  }
  const details =
    process.env.LEXGEN_DEBUG && error instanceof Error
      ? error.stack
      : `${String(error)} (LEXGEN_DEBUG=1 shows where)`;
  tell("error", `internal failure: ${details}`);
  return EXIT.usage;
}

// A lexicon's real scanner, with its code, for one whole input after another.
import type { Runnable } from "@lexgen/compiler";
import type { ScannedToken, Scanner } from "@lexgen/proving";
import { CodeException } from "./exceptions";
import { RunningScanner, type Sink } from "./running-scanner";
import { type ChunkScanner, ScannerModule } from "./scanner-module";
import { valueJson } from "./values";

/** `runnable` must report its skips. */
export async function loadScanner(
  runnable: Runnable,
  path: string,
  onStray: (exception: CodeException) => void,
): Promise<Scanner> {
  const module = new ScannerModule(runnable, path);
  const Class = (await module.start(onStray)).constructor as new () => ChunkScanner;
  return (input) => {
    const tokens: ScannedToken[] = [];
    try {
      const sink: Sink = ({ value, ...token }, isSkipped) =>
        tokens.push({ ...token, isSkipped, value: value === undefined ? value : valueJson(value) });
      new RunningScanner(new Class(), module, sink, true).end(input);
      return { tokens };
    } catch (error) {
      const exception =
        error instanceof CodeException ? error : new CodeException(error, module.placeOf(error));
      return { tokens, error: exception.message, errorSpan: exception.span };
    }
  };
}

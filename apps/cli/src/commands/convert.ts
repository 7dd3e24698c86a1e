import type * as conversion from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { EXIT, type ExitStatus } from "../failure";
import { displayName, readText } from "../io/input";
import { writeOutputs } from "../io/output";
import { print, printDiagnostics } from "../io/terminal";

declare const require: (path: string) => typeof conversion;

export interface ConvertFlags extends Omit<conversion.ConvertOptions, "fileName"> {
  output?: string;
  force?: boolean;
}

/** The lexicon is for its owner to edit, so it has no mark that would let a later run replace it. */
export function convertCommand(path: string, { output, force, ...options }: ConvertFlags): ExitStatus {
  // Loaded here, so that no other command waits for it.
  const { convert } = require("@lexgen/convert");
  const { lexicon, diagnostics } = convert(readText(path), shippedLexer, {
    ...options,
    fileName: displayName(path),
  });
  printDiagnostics(diagnostics);
  if (lexicon === undefined) return EXIT.rejected;
  if (output === undefined) print(lexicon);
  else writeOutputs([{ path: output, bytes: Buffer.from(lexicon) }], { input: path, force });
  return EXIT.done;
}

import { changesTokens, convert, type ConvertOptions } from "@lexgen/convert";
import { Decoder } from "@lexgen/files";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { grouped } from "@lexgen/source";
import { EXIT, type ExitStatus } from "../failure";
import { displayName, readText } from "../io/input";
import { writeOutputs } from "../io/output";
import { print, printDiagnostics, tell } from "../io/terminal";

export interface ConvertFlags extends Omit<ConvertOptions, "fileName" | "encoding"> {
  output?: string;
  force?: boolean;
}

/** The lexicon is for its owner to edit, so it has no mark that would let a later run replace it. */
export function convertCommand(path: string, { output, force, ...options }: ConvertFlags): ExitStatus {
  const decoder = new Decoder();
  const text = readText(path, decoder);
  const { lexicon, diagnostics, verdict } = convert(text, shippedLexer, {
    ...options,
    fileName: displayName(path),
    encoding: decoder.encoding === "windows-1252" ? "latin-1" : "utf-8",
  });
  // The messages follow the lexicon, which on a terminal would push them out of sight.
  if (lexicon !== undefined && output === undefined) print(lexicon);
  printDiagnostics(diagnostics);
  if (lexicon === undefined) return EXIT.rejected;
  if (output !== undefined)
    writeOutputs([{ path: output, bytes: Buffer.from(lexicon) }], { input: path, force });
  if (verdict) tell("note", verdict);
  const grave = diagnostics.filter(changesTokens).length;
  if (grave > 0) {
    const which = grave === 1 ? "the first warning" : `the first ${grouped(grave)} warnings`;
    tell("warning", `the lexicon may find other tokens than ${displayName(path)} does: see ${which} above`);
  }
  return EXIT.done;
}

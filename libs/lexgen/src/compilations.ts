import * as compiler from "@lexgen/compiler";
import type { CompileOptions, Diagnostic } from "@lexgen/compiler";
import { listed } from "@lexgen/source";
import { shippedLexer } from "./shipped-lexer";

export interface Result {
  /** False when a diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: Diagnostic[];
}

declare const compiled: unique symbol;

/** A lexicon that has been read once, for the other functions to use many times. */
export interface CompiledLexicon extends Result {
  readonly [compiled]: true;
}

const compilations = new WeakMap<object, compiler.Compilation>();

export function compilationOf(
  lexicon: string | CompiledLexicon,
  options: CompileOptions,
): compiler.Compilation {
  const compilation =
    typeof lexicon === "string"
      ? new compiler.Compilation(lexicon, shippedLexer, options)
      : compilations.get(lexicon);
  if (!compilation) throw new compiler.UsageError("a lexicon must be its text, or what `compile` returned");
  return compilation;
}

/** For a function whose verdict a misspelt option would change in silence. */
export function checkOptionNames(options: object, ...own: string[]): void {
  const known = ["fileName", "maxStates", "language", "aflex", "readInclude", "resolveInclude", ...own];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw new compiler.UsageError(`there is no option ${unknown}; there are ${listed(known)}`);
}

/** Reads and checks a lexicon or a `.l` file, and builds its automata. */
export function compile(source: string, options: CompileOptions = {}): CompiledLexicon {
  const compilation = compilationOf(source, options);
  const lexicon = { ok: compilation.machine !== undefined, diagnostics: compilation.diagnostics };
  compilations.set(lexicon, compilation);
  return lexicon as CompiledLexicon;
}

/** For a function that needs tokens, which a library has none of. */
export function scannerOf(compilation: compiler.Compilation): {
  machine?: compiler.Machine;
  diagnostics: Diagnostic[];
} {
  const { result, diagnostics } = compilation.use((machine, problems) => {
    compiler.reportLibrary(machine.lexicon, problems);
    return machine;
  });
  return { machine: result, diagnostics };
}

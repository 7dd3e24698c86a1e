// The public API. All that is exported here is a promise to users: add with care, and never take away.
import type { Emitter, GeneratedFile, OptionValue } from "@lexgen/codegen";
import * as compiler from "@lexgen/compiler";
import type { CompileOptions, Diagnostic, JavaScriptRequest, Token } from "@lexgen/compiler";
import { utf8Bytes, utf8Text } from "@lexgen/source";
import { compilationOf, type CompiledLexicon, type Result } from "./compilations";

export {
  type Emitter,
  type GeneratedFile,
  type Reporter,
  type SourceMap,
  type TemplateData,
  UsageError,
} from "@lexgen/codegen";
export type { CompileOptions, Diagnostic, Part, Token } from "@lexgen/compiler";
export type {
  Comparison,
  CoverageReport,
  Departure,
  Difference,
  OtherToken,
  Unreached,
  Verdict,
} from "@lexgen/proving";
export { compile, type CompiledLexicon, type Result } from "./compilations";
export { diff, type DiffOptions } from "./comparing";
export {
  record,
  type SampleOptions,
  samples,
  test,
  type TestInput,
  type TestOptions,
  type TestResult,
} from "./testing";

export interface GenerateOptions extends CompileOptions, JavaScriptRequest {
  /** `ada` unless given. */
  readonly target?: "ada" | "ada2012" | "typescript" | "javascript" | Emitter;
  readonly encoding?: "latin-1" | "utf-8" | "utf-16" | "utf-32";
  /** The target's own options, such as `{ main: true }` or `{ bufferSize: 1024 }`. */
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** Handlebars source to use in place of the target's templates of the same names. */
  readonly templates?: Readonly<Record<string, string>>;
}

export interface ScanOptions extends CompileOptions {
  /** Include the tokens that are skipped. */
  readonly all?: boolean;
}

/** Generates a scanner. There are no files unless `ok` is true. */
export function generate(
  lexicon: string | CompiledLexicon,
  options: GenerateOptions = {},
): Result & { files: GeneratedFile[] } {
  const target = compiler.chooseTarget(options.target, options);
  const { result, diagnostics } = compilationOf(lexicon, options).generate(target);
  return { ok: result !== undefined, diagnostics, files: result ?? [] };
}

/** Runs a lexicon on a text without generating code. A `.l` file reads its bytes, and counts them. */
export function scan(
  lexicon: string | CompiledLexicon,
  input: string,
  options: ScanOptions = {},
): Result & { tokens: Token[] } {
  const { result, diagnostics } = compilationOf(lexicon, options).use((machine, problems) => {
    compiler.reportLibrary(machine.lexicon, problems);
    compiler.noteUnfollowed(machine.lexicon, problems);
    const tokens: Token[] = [];
    const isUtf8 = machine.lexicon.origin.bytes === "utf-8";
    new compiler.Interpreter(machine, (token, isSkipped) => {
      if (options.all || !isSkipped) tokens.push(isUtf8 ? { ...token, text: utf8Text(token.text) } : token);
    })
      .withParts()
      .end(isUtf8 ? utf8Bytes(input) : input);
    return tokens;
  });
  return { ok: result !== undefined, diagnostics, tokens: result ?? [] };
}

/** A diagnostic as the command line prints it. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  return compiler.formatDiagnostic(diagnostic);
}

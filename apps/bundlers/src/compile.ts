// A lexicon's module, for a bundler or a loader.
import { IncludedFiles, MOST_BYTES, type Stamps } from "@lexgen/files";
import {
  compile,
  type Diagnostic,
  formatDiagnostic,
  generate,
  type GeneratedFile,
  type SourceMap,
} from "@lexgen/lexgen";
import { mayInclude } from "@lexgen/source";
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import type { LexiconOptions, Options } from "./options";
import { optionsFor, requestOf } from "./settings";

export interface Compiled {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after an error. */
  readonly script?: Script;
  readonly declarations?: GeneratedFile;
  /** The files that it includes, or would if they were there. */
  readonly included: Stamps;
}

export interface Script {
  readonly code: string;
  readonly map: SourceMap;
}

export type ModuleKind = "esm" | "commonjs";

export function compileLexicon(
  text: string,
  path: string,
  options: LexiconOptions,
  module: ModuleKind = "esm",
): Compiled {
  if (text.includes("\ufffd") && existsSync(path) && !isUtf8(readFileSync(path)))
    return { diagnostics: [encodingError(text, path)], included: new Map() };
  const request = requestOf(options);
  const { options: reading, stamps: included } = new IncludedFiles(path, { decode });
  const { diagnostics, files } = generate(text, {
    ...request,
    ...reading,
    options: { module, ...request.options },
    fileName: path,
    outputFile: `${path}.js`,
  });
  const [script, declarations] = files;
  return {
    diagnostics,
    script: script && { code: script.text, map: script.sourceMap! },
    declarations,
    included,
  };
}

/** The text of each file that a lexicon includes, at any depth, by its path. A missing one has none. */
export function includedTexts(text: string, path: string): Map<string, string | undefined> {
  const texts = new Map<string, string | undefined>();
  if (!mayInclude(text)) return texts;
  const { options } = new IncludedFiles(path, { decode });
  const readInclude = (file: string): string | undefined =>
    texts.set(file, undefined).set(file, options.readInclude(file)).get(file);
  // The limit spares the work on automata, which comes after all the reading.
  compile(text, { ...options, readInclude, fileName: path, language: "lexicon", maxStates: 1 });
  return texts;
}

/** As a bundler reads the lexicon itself. */
function decode(bytes: Buffer): string | { fault: string } {
  return isUtf8(bytes) || bytes.length > MOST_BYTES
    ? bytes.toString("utf8")
    : { fault: "an imported lexicon and its includes are read as UTF-8, and this is not; save it as UTF-8" };
}

/** For a loader, which has no bundler to speak for it and writes no files. */
export function scriptOf(text: string, path: string, all: Options, module: ModuleKind): Script {
  const options = { ...optionsFor(path, all), declarations: false };
  const { script, diagnostics } = compileLexicon(text, path, options, module);
  if (!script) throw new SyntaxError(diagnostics.map(formatDiagnostic).join("\n"));
  for (const diagnostic of diagnostics) process.emitWarning(formatDiagnostic(diagnostic), "lexgen");
  return script;
}

/** The module of an import that asks for the lexicon's text. */
export function textModule(text: string): string {
  return `export default ${JSON.stringify(text)};`;
}

function encodingError(text: string, file: string): Diagnostic {
  const lines = text.split(/\r\n?|\n/);
  const line = lines.findIndex((it) => it.includes("\ufffd")) + 1;
  const sourceLine = lines[line - 1]!;
  const column = sourceLine.indexOf("\ufffd") + 1;
  const place = { file, line, column, endLine: line, endColumn: column + 1, sourceLine };
  const message = "an imported lexicon is read as UTF-8, and this is not";
  return { severity: "error", code: "encoding", message, help: "save the file as UTF-8", ...place };
}

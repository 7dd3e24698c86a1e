import { type Diagnostic, generate } from "@lexgen/lexgen";
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import type { TransformResult } from "unplugin";
import { writeDeclarationFile } from "./declaration-file";
import type { Options } from "./options";
import { type Context, report } from "./reporting";
import { optionsFor, requestOf } from "./settings";

/** Turns a lexicon into a module, and brings its declarations up to date. */
export function transformLexicon(
  context: Context,
  text: string,
  path: string,
  all: Options,
): TransformResult {
  const isOnDisk = existsSync(path);
  if (isOnDisk && text.includes("\ufffd") && !isUtf8(readFileSync(path)))
    return failed(context, [encodingError(text, path)]);

  const options = optionsFor(path, all);
  const isOwn = isOnDisk && !/[/\\]node_modules[/\\]/.test(path);
  const request = requestOf(isOwn ? options : { ...options, declarations: false });
  const { ok, diagnostics, files } = generate(text, { ...request, fileName: path, outputFile: `${path}.js` });
  if (!ok) return failed(context, diagnostics);
  report(context, diagnostics);

  const [script, declarations] = files;
  for (const file of declarations?.dependencies ?? []) context.addWatchFile(file);
  const warning = declarations && writeDeclarationFile(path, declarations.text, options);
  if (warning) context.warn(warning);
  const map = { ...script!.sourceMap!, sources: [path] };
  return { code: script!.text, map };
}

/** webpack goes on after an error, and would complain of each import from a module that exports nothing. */
function failed(context: Context, diagnostics: Diagnostic[]): string {
  report(context, diagnostics);
  const { file, line, column, message } = diagnostics.find(({ severity }) => severity === "error")!;
  return `throw new Error(${JSON.stringify(`${file}:${line}:${column}: ${message}`)});`;
}

function encodingError(text: string, file: string): Diagnostic {
  const lines = text.split(/\r\n?|\n/);
  const line = lines.findIndex((it) => it.includes("\ufffd")) + 1;
  const sourceLine = lines[line - 1]!;
  const column = sourceLine.indexOf("\ufffd") + 1;
  const place = { file, line, column, endLine: line, endColumn: column + 1, sourceLine };
  const message = "a bundler reads a lexicon as UTF-8, and this is not";
  return { severity: "error", code: "encoding", message, help: "save the file as UTF-8", ...place };
}

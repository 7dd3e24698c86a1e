// Loads a scanner from memory as if it stood where its lexicon does. This is a file of its own in the package,
// since Node loads it again for its hooks, and since the command's cached code cannot call `import`.
import { existsSync, readFileSync, statSync } from "node:fs";
import * as nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as TypeScript from "typescript";

declare const require: (path: string) => typeof TypeScript;

interface Source {
  readonly url: string;
  readonly code: string;
}

type Next = (name: string, context: object) => unknown;

let scanner: Source;

export function importScanner(source: Source): Promise<unknown> {
  // Later releases of Node deprecate `register` in favour of this.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  initialize(source);
  if (registerHooks) registerHooks({ resolve, load });
  else nodeModule.register(pathToFileURL(__filename), { data: source });
  return import(source.url);
}

export function initialize(source: Source): void {
  scanner = source;
}

/** A lexicon's code is TypeScript, where a file may be named with no ending, or by the ending of its output. */
export function resolve(specifier: string, context: { parentURL?: string }, next: Next): unknown {
  if (specifier === scanner.url) return { url: specifier, shortCircuit: true };
  const { parentURL = "" } = context;
  if (!/^\.\.?(\/|$)/.test(specifier) || !(parentURL === scanner.url || isTypeScript(parentURL)))
    return next(specifier, context);
  const endings = ["", ".ts", ".js", "/index.ts", "/index.js"];
  const found = [...endings.map((ending) => specifier + ending), specifier.replace(/\.(m?)js$/, ".$1ts")]
    .map((name) => new URL(name, parentURL))
    .find((url) => existsSync(url) && statSync(url).isFile());
  return next(found?.href ?? specifier, context);
}

export function load(url: string, context: object, next: Next): unknown {
  if (url !== scanner.url && !isTypeScript(url)) return next(url, context);
  return {
    format: "module",
    source: url === scanner.url ? scanner.code : transpiled(url),
    shortCircuit: true,
  };
}

function isTypeScript(url: string): boolean {
  return /^file:.*\.m?ts$/.test(url);
}

function transpiled(url: string): string {
  const ts = require("typescript");
  const fileName = fileURLToPath(url);
  const { outputText, diagnostics: [fault] = [] } = ts.transpileModule(readFileSync(fileName, "utf8"), {
    fileName,
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
  });
  if (!fault) return outputText;
  const line = (fault.file?.getLineAndCharacterOfPosition(fault.start!).line ?? 0) + 1;
  throw new SyntaxError(`${fileName}:${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`);
}

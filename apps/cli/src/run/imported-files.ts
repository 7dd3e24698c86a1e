// The JavaScript for files that a bundler would take, and Node by itself does not.
import { factsOf } from "@lexgen/typescript-code";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type * as TypeScript from "typescript";

declare const require: (path: string) => typeof TypeScript;

/** Whether a file is TypeScript that only CommonJS can hold. */
export function isCommonTypeScript(path: string): boolean {
  if (!path.endsWith(".ts")) return path.endsWith(".cts");
  const ts = require("typescript");
  const { statements } = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  return statements.some((it) => ts.isExportAssignment(it) && it.isExportEquals);
}

export function typescriptModule(path: string, format: "module" | "commonjs"): string {
  const ts = require("typescript");
  const { outputText, diagnostics: [fault] = [] } = ts.transpileModule(readFileSync(path, "utf8"), {
    fileName: path,
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: format === "module" ? ts.ModuleKind.Preserve : ts.ModuleKind.CommonJS,
    },
  });
  if (!fault) return outputText;
  const line = (fault.file?.getLineAndCharacterOfPosition(fault.start!).line ?? 0) + 1;
  throw new SyntaxError(`${path}:${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`);
}

/** The value is the default export, and each member of an object is an export too. */
export function jsonModule(path: string): string {
  const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`${path}: ${(cause as Error).message}`, { cause });
  }
  const keys = typeof value === "object" && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  const members = keys
    // The name of an export can hold no lone surrogate.
    .filter((key) => key !== "default" && !/\p{Surrogate}/u.test(key))
    .map((key) => JSON.stringify(key))
    .map((key, index) => `const member${index} = value[${key}]; export { member${index} as ${key} };`);
  return [`const value = JSON.parse(${JSON.stringify(text)});`, "export default value;", ...members].join(
    "\n",
  );
}

/** Code that is meant to become CommonJS gets the names that it counts on. An import at the end moves no line. */
export function withCommonJsNames(code: string, path: string): string {
  const values = {
    require: `createRequire(${JSON.stringify(path)})`,
    __filename: JSON.stringify(path),
    __dirname: JSON.stringify(dirname(path)),
  };
  const { uses } = factsOf({ text: code });
  const wanted = Object.entries(values).filter(([name]) =>
    uses.some((use) => use.isFree && use.name === name),
  );
  if (wanted.length === 0) return code;
  const exports = wanted.map(([name, value]) => `export const ${name} = ${value};`);
  const module = encodeURIComponent(['import { createRequire } from "node:module";', ...exports].join("\n"));
  return `${code}\n;import { ${wanted.map(([name]) => name).join(", ")} } from "data:text/javascript,${module}";\n`;
}

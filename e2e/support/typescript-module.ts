import { transformSync } from "esbuild";
import { runInNewContext } from "node:vm";
import { generateFiles } from "./generated";

export function typescriptOf(lexicon, options = {}, templates = {}) {
  return generateFiles(lexicon, { target: "typescript", options, templates })[0].text;
}

/** The exports of a generated module, where the language's own globals and these are all that there is. */
export function loadInSandbox(source, globals = {}) {
  const module = { exports: {} };
  runInNewContext(transformSync(source, { loader: "ts", format: "cjs" }).code, { module, ...globals });
  return module.exports;
}

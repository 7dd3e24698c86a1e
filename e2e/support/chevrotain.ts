// Chevrotain has only ES modules, which jest cannot load.
import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { transform } from "sucrase";
import { ROOT } from "./machine";

function exportsOf(code, require) {
  const module = { exports: {} };
  new Function("module", "exports", "require", code)(module, module.exports, require);
  return module.exports;
}

const bundling = {
  entryPoints: ["chevrotain"],
  absWorkingDir: ROOT,
  bundle: true,
  format: "cjs",
  write: false,
};
export const chevrotain = exportsOf(buildSync(bundling).outputFiles[0].text);

/** The exports of a TypeScript module that imports it. */
export function loadWithChevrotain(source) {
  const { code } = transform(source, { transforms: ["typescript", "imports"] });
  return exportsOf(code, (name) => (name === "chevrotain" ? chevrotain : createRequire(__filename)(name)));
}

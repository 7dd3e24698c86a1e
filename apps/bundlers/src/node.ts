// Lets Node itself load lexicons. This is a file of its own in the package, since Node 20 loads it again for its hooks.
import { readFileSync } from "node:fs";
import * as nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type ModuleKind, scriptOf, textModule } from "./compile";
import { AS_ASSET, AS_TEXT } from "./ids";
import type { Options } from "./options";
import { checkOptions } from "./settings";
import { withInlineMap } from "./source-map";

type CommonJsModule = NodeJS.Module & { _compile(code: string, path: string): void };
type Next = (url: string, context: object) => unknown;

let options: Options;

export function node(given: Options = {}): void {
  checkOptions(given);
  initialize(given);
  // Later releases of Node deprecate `register` in favour of this, which serves `require` too.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (registerHooks) return void registerHooks({ load });
  nodeModule.register(pathToFileURL(__filename), { data: given });
  nodeModule.createRequire(__filename).extensions[".lexicon"] = (module, path) =>
    (module as CommonJsModule)._compile(sourceOf(path, "commonjs"), path);
}

export function initialize(given: Options): void {
  options = given;
}

export function load(url: string, context: { importAttributes?: { type?: string } }, next: Next): unknown {
  if (!/^file:[^?#]*\.lexicon([?#]|$)/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const type = context.importAttributes?.type;
  const isText = type === "text" || AS_TEXT.test(url);
  if (!isText && (type || AS_ASSET.test(url))) return next(url, context);
  const source = isText ? textModule(readFileSync(path, "utf8")) : sourceOf(path, "esm");
  return { format: "module", source, shortCircuit: true };
}

function sourceOf(path: string, module: ModuleKind): string {
  const { code, map } = scriptOf(readFileSync(path, "utf8"), path, options, module);
  return withInlineMap(code, { ...map, sources: [pathToFileURL(path).href] });
}

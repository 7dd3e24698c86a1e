import { builtIn, UsageError } from "@lexgen/codegen";
import { deriveJavaScript } from "@lexgen/emit-javascript";
import { checkSharedVariables, typescriptEmitter } from "@lexgen/emit-typescript";

const MODULE_BY_ENDING = { ".cjs": "commonjs", ".mjs": "esm" };

/** Its templates write TypeScript, and JavaScript is derived from that. */
export const javascriptEmitter = builtIn({
  ...typescriptEmitter,
  name: "javascript",
  options: { ...typescriptEmitter.options, module: "esm" },
  makesModule: true,
  settle(request) {
    const { outputFile, options } = request;
    const named = Object.entries(MODULE_BY_ENDING).find(([ending]) => outputFile?.endsWith(ending))?.[1];
    const module = options?.module ?? named ?? "esm";
    if (module !== "esm" && module !== "commonjs")
      throw new UsageError(`the option module is esm or commonjs, not ${module}`);
    if (named && module !== named)
      throw new UsageError(`${outputFile} would be loaded as ${named}, not ${module}`);
    return { ...request, options: { ...options, module } };
  },
  // Code that cannot be read is an error here, which `finish` reports.
  check: checkSharedVariables,
  finish(file, lexicon, problems, request) {
    typescriptEmitter.finish?.(file, lexicon, problems, request);
    return deriveJavaScript(file, request, lexicon.source, problems);
  },
});

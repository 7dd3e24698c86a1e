import { configure, type EmitRequest, type Emitter, type Target, UsageError } from "@lexgen/codegen";
import type { JavaScriptSettings } from "@lexgen/emit-javascript";
import { typescriptEmitter } from "@lexgen/emit-typescript";

/** What only the javascript target takes. */
export interface JavaScriptRequest {
  /** Gives the JavaScript file a `sourceMap` that leads to the lexicon. */
  readonly sourceMap?: boolean;
  /** Whether a declaration file comes after the JavaScript; true unless given. */
  readonly declarations?: boolean;
  /** Where the JavaScript will be saved, or a folder ending in `/`. It names the files, and imports start there. */
  readonly outputFile?: string;
}

export interface ChosenTarget extends Target {
  /** Present when JavaScript is to be derived from what the emitter writes. */
  readonly javascript?: JavaScriptSettings;
}

/** Its templates write TypeScript. */
export const javascriptEmitter: Emitter = {
  ...typescriptEmitter,
  name: "javascript",
  options: { ...typescriptEmitter.options, module: "esm" },
};

export function configureJavaScript(request: EmitRequest & JavaScriptRequest): ChosenTarget {
  const { sourceMap = false, declarations = true, outputFile } = request;
  const named = outputFile?.endsWith(".cjs") ? "commonjs" : outputFile?.endsWith(".mjs") ? "esm" : undefined;
  const module = request.options?.module ?? named;
  const target = configure(javascriptEmitter, { ...request, options: { ...request.options, module } });
  if (module !== undefined && module !== "esm" && module !== "commonjs")
    throw new UsageError(`the option module is esm or commonjs, not ${module}`);
  if (named && module !== named)
    throw new UsageError(`${outputFile} would be loaded as ${named}, not ${module}`);
  return {
    ...target,
    javascript: { isCommonJs: module === "commonjs", sourceMap, declarations, outputFile },
  };
}

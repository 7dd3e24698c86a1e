import type * as TypeScript from "typescript";

declare const require: (path: string) => typeof TypeScript;

/** The compiler is large, so it is loaded only for declarations, and for TypeScript that is more than types. */
export function loadCompiler(): typeof TypeScript {
  return require("typescript");
}

/** The compiler's view of one module. */
export interface Compiled {
  readonly program: TypeScript.Program;
  readonly file: TypeScript.SourceFile;
}

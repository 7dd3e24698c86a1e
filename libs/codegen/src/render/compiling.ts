// Only plug-ins and overrides come as source, so the Handlebars compiler is loaded only for them.
import type Compiler from "handlebars";
import { UsageError } from "../emitter";

declare const require: (path: string) => typeof Compiler;

/** Output is source code, not HTML; and a misspelt name should be an error, not an empty string. */
export const COMPILE_OPTIONS = { noEscape: true, strict: true } as const;

export function precompile(name: string, source: string): object {
  const specification = withCompiler(name, (compiler) => compiler.precompile(source, COMPILE_OPTIONS));
  return new Function(`return ${specification as string}`)() as object;
}

export function parseTemplate(name: string, source: string): hbs.AST.Program {
  return withCompiler(name, (compiler) => compiler.parseWithoutProcessing(source));
}

function withCompiler<Result>(name: string, work: (compiler: typeof Compiler) => Result): Result {
  const fault = `the template ${name} is not valid Handlebars`;
  return blaming(fault, () => work(require("handlebars/dist/cjs/handlebars")));
}

/** Whatever goes wrong in `work` is the fault of a template: the innermost one. */
export function blaming<Result>(fault: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message = (error as Error).message.replace(" in [object Object]", "");
    throw new UsageError(`${fault}: ${message}`, { cause: error });
  }
}

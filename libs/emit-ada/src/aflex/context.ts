// The reentrant form keeps in a parameter, Context, what the plain form keeps in its packages.
// These spell the difference, so that one template serves both.
import type { Call } from "../helper-call";

export interface ContextSpelling {
  /** Goes before a variable of the package that is being written. */
  readonly own: string;
  /** In X_IO: what goes before a variable of X_DFA, and after a call to it without parameters. */
  readonly dfa: string;
  readonly dfaActuals: string;
}

type Argument = string | Call<{ isReentrant: boolean }>;

export function contextSpelling(isReentrant: boolean): ContextSpelling {
  return isReentrant
    ? { own: "Context.", dfa: "Context.dfa.", dfaActuals: " (Context.dfa)" }
    : { own: "", dfa: "", dfaActuals: "" };
}

function parameters(context: string, values: readonly Argument[], separator: string): string {
  const { isReentrant } = (values.at(-1) as Exclude<Argument, string>).data.root;
  const all = [...(isReentrant ? [context] : []), ...values.slice(0, -1)];
  return all.length > 0 ? ` (${all.join(separator)})` : "";
}

/** aflex's own packages pass GNAT's style check for lines of 120 characters. */
function fitsInLine(formals: Argument): boolean {
  return typeof formals !== "string" || formals.length <= 50;
}

export const CONTEXT_HELPERS = {
  formals: (mode: string, ...others: Argument[]) =>
    parameters(`Context : ${mode} Context_Type`, others, fitsInLine(others[0]!) ? "; " : ";\n      "),
  actuals: (...others: Argument[]) => parameters("Context", others, ", "),
  concat: (...texts: Argument[]) => texts.slice(0, -1).join(""),
};

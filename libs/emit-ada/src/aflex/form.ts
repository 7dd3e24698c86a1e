// The reentrant form keeps in a parameter, Context, what the plain form keeps in its packages, and the portable
// form keeps more restrictions. These spell the differences, so that one template serves all forms.
import type { TemplateData } from "@lexgen/codegen";
import type { AflexFile } from "@lexgen/model";
import type { Call } from "../helper-call";

const DEFAULT_BLOCK_SIZE = 75_000;

/** What the flags and the `%option` lines decide together. */
export interface Settings {
  /** The units' names, without `_DFA` and `_IO`. */
  readonly unit: string;
  readonly isReentrant: boolean;
  readonly isPrivate: boolean;
  readonly isPortable: boolean;
  readonly positions: boolean;
  readonly isInteractive: boolean;
  readonly debugs: boolean;
  /** Whether even a file is read line by line, which users' code can see and may count on. */
  readonly readsLines: boolean;
  readonly blockSize: number;
  readonly lineType: string;

  /** Goes before a variable of the package that is being written. */
  readonly own: string;
  /** In X_IO: what goes before a variable of X_DFA, and after a call to it without parameters. */
  readonly dfa: string;
  readonly dfaActuals: string;
  /** The functions that give the lesser and the greater of two integers. */
  readonly min: string;
  readonly max: string;
  /** The number after that in `Line`. */
  readonly nextLine: string;
}

export function settingsOf({ unit, options: file }: AflexFile, { options: flags }: TemplateData): Settings {
  const isReentrant = file.reentrant || flags.reentrant === true;
  const isInteractive = file.interactive || flags.interactive === true;
  const isPortable = flags.portable === true;
  const lineType = file.yylinenotype ?? "Natural";
  return {
    unit,
    isReentrant,
    // aflex heeds -P only in the reentrant form.
    isPrivate: isReentrant && flags.private === true,
    isPortable,
    positions: flags.positions === true,
    isInteractive,
    debugs: file.debug || flags.debug === true,
    readsLines: isInteractive || flags.positions === true,
    blockSize: file.bufsize ?? DEFAULT_BLOCK_SIZE,
    lineType,
    ...(isReentrant
      ? { own: "Context.", dfa: "Context.dfa.", dfaActuals: " (Context.dfa)" }
      : { own: "", dfa: "", dfaActuals: "" }),
    ...(isPortable
      ? { min: "yy_min", max: "yy_max", nextLine: `${lineType}'Succ (Line)` }
      : { min: "Integer'Min", max: "Integer'Max", nextLine: "Line + 1" }),
  };
}

type Argument = string | Call<Settings>;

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

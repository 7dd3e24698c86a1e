import type { AflexBlock, AflexOptions, AflexSettings } from "@lexgen/model";
import { type Problems, suggestion } from "@lexgen/source";
import type { LexFile } from "./tree";

export const BLOCKS: readonly AflexBlock[] = ["yydfa", "yytype", "yyaction", "yywrap", "yyinit"];

const SWITCHES = new Map<string, Partial<AflexOptions>>([
  ["case-insensitive", { ignoreCase: true }],
  ["caseless", { ignoreCase: true }],
  ["case-sensitive", { ignoreCase: false }],
  ["casefull", { ignoreCase: false }],
  ["caseful", { ignoreCase: false }],
  // It chooses the form of aflex's tables.
  ["full", {}],
  ...["debug", "interactive", "yylineno", "reentrant", "unput", "input", "output", "yywrap"].flatMap(
    (name) => [[name, { [name]: true }] as const, [`no${name}`, { [name]: false }] as const],
  ),
]);

export const OPTION_NAMES = [...SWITCHES.keys(), "bufsize", "yylinenotype"];

/** flex has a hundred options, and those unknown here say nothing about matching. */
export function optionsOf(
  { options, dialect }: LexFile,
  settings: AflexSettings,
  problems: Problems,
): AflexOptions {
  const result = {
    ...{
      ignoreCase: settings.ignoreCase ?? false,
      debug: false,
      interactive: false,
      yylineno: false,
      reentrant: false,
    },
    ...{ unput: true, input: true, output: true, yywrap: true },
  };
  for (const option of options) {
    const { name, value } = option;
    const refuse = (message: string, help?: string): void =>
      problems.error("bad-option", option, message, help);
    if (name === "bufsize") {
      const bufsize = /^\d+$/.test(value ?? "") ? Number(value) : 0;
      if (bufsize > 0 && bufsize < 2 ** 31) Object.assign(result, { bufsize });
      else
        refuse("bufsize takes a positive number that an Integer can hold", "write it as in `bufsize=75000`");
    } else if (name === "yylinenotype") {
      if (/^[a-z][\w.]*$/i.test(value ?? "")) Object.assign(result, { yylinenotype: value });
      else refuse("yylinenotype takes the name of a type", "write it as in `yylinenotype=Positive`");
    } else if (SWITCHES.has(name) && value === undefined) Object.assign(result, SWITCHES.get(name));
    else if (SWITCHES.has(name)) refuse(`the option ${name} takes no value`);
    else if (dialect === "aflex")
      refuse(`aflex has no option ${name}`, problems.isFlooded ? undefined : suggestion(name, OPTION_NAMES));
  }
  return result;
}

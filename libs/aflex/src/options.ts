import type { AflexBlock, AflexOptions, AflexSettings } from "@lexgen/model";
import { type Problems, suggestion } from "@lexgen/source";
import { FLEX_OPTION_NAMES, flexSettingsOf, type SevenBit, sevenBitOf } from "./flex-options";
import type { Dialect, LexFile, Option } from "./tree";

export const BLOCKS: readonly AflexBlock[] = ["yydfa", "yytype", "yyaction", "yywrap", "yyinit"];
/** The directives of aflex that take one value on their line. */
export const LINE_DIRECTIVES: readonly string[] = ["unit", "yydecl", "yyvar"];
export const AFLEX_DIRECTIVES: readonly string[] = [...LINE_DIRECTIVES, ...BLOCKS];

/** The options that are on or off by their own names, with their defaults. */
const DEFAULTS = {
  debug: false,
  interactive: false,
  yylineno: false,
  reentrant: false,
  unput: true,
  input: true,
  output: true,
  yywrap: true,
};

const SWITCHES = new Map<string, Partial<AflexOptions>>([
  ["case-insensitive", { ignoreCase: true }],
  ["caseless", { ignoreCase: true }],
  ["case-sensitive", { ignoreCase: false }],
  ["casefull", { ignoreCase: false }],
  ["caseful", { ignoreCase: false }],
  // It chooses the form of aflex's tables.
  ["full", {}],
  ...Object.keys(DEFAULTS).flatMap((name) => [
    [name, { [name]: true }] as const,
    [`no${name}`, { [name]: false }] as const,
  ]),
]);

export const OPTION_NAMES: Readonly<Record<Dialect, readonly string[]>> = {
  aflex: [...SWITCHES.keys(), "bufsize", "yylinenotype"],
  flex: FLEX_OPTION_NAMES,
};

/** What the command line and then the `%option` lines leave set. */
export function optionsOf(
  file: LexFile,
  { ignoreCase = false, noDefaultRule = false }: AflexSettings,
  problems: Problems,
): { options: AflexOptions; noDefaultRule: boolean; sevenBit?: SevenBit } {
  if (file.dialect === "aflex")
    return { options: aflexOptionsOf(file.options, ignoreCase, problems), noDefaultRule };
  const flex = flexSettingsOf(file.options, problems);
  return {
    options: {
      ...DEFAULTS,
      ignoreCase: flex.ignoreCase ?? ignoreCase,
      yylineno: Boolean(flex.yylineno || flex.lexCompat),
    },
    noDefaultRule: flex.noDefaultRule ?? noDefaultRule,
    sevenBit: sevenBitOf(flex),
  };
}

function aflexOptionsOf(options: readonly Option[], ignoreCase: boolean, problems: Problems): AflexOptions {
  const result = { ...DEFAULTS, ignoreCase };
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
    else
      refuse(
        `aflex has no option ${name}`,
        problems.isFlooded ? undefined : suggestion(name, OPTION_NAMES.aflex),
      );
  }
  return result;
}

// Every `%option` of flex 2.6.4.
import { type Problems, suggestion } from "@lexgen/source";
import { tolerate } from "./parser/faults";
import type { Option } from "./tree";

/** What the options say about matching. A member is absent where no option speaks of it. */
export interface FlexSettings {
  readonly ignoreCase?: boolean;
  readonly noDefaultRule?: boolean;
  readonly yylineno?: boolean;
  /** Under either, a count repeats all that stands before it, and `(?` starts nothing. */
  readonly posixCompat?: boolean;
  /** Under this one, too, a definition is written out with no parentheses. */
  readonly lexCompat?: boolean;
  readonly isSevenBit?: boolean;
  /** These two decide it where no option says whether the scanner has 7 bits or 8. */
  readonly hasFullTables?: boolean;
  readonly hasClasses?: boolean;
}

/** `isOn` is false after `no`. */
type Effect = (isOn: boolean) => FlexSettings;

const TAKES_VALUE = "takes a value";
const ONLY_CODE: Effect = () => ({});

const TABLE: readonly (readonly [names: string, effect: Effect | typeof TAKES_VALUE])[] = [
  ["caseless case-insensitive", (isOn) => ({ ignoreCase: isOn })],
  ["caseful case-sensitive", (isOn) => ({ ignoreCase: !isOn })],
  ["default", (isOn) => ({ noDefaultRule: !isOn })],
  ["yylineno", (isOn) => ({ yylineno: isOn })],
  // flex's manual has the second spelling, and flex only the first.
  ["posix-compat posix", (isOn) => ({ posixCompat: isOn })],
  ["lex-compat", (isOn) => ({ lexCompat: isOn })],
  ["7bit", (isOn) => ({ isSevenBit: isOn })],
  ["8bit", (isOn) => ({ isSevenBit: !isOn })],
  // flex overlooks a `no` before these two.
  ["full fast", () => ({ hasFullTables: true, hasClasses: false })],
  ["ecs", (isOn) => ({ hasClasses: isOn })],
  ["align meta-ecs tables-verify", ONLY_CODE],
  ["always-interactive batch interactive never-interactive read stdinit", ONLY_CODE],
  ["array bison-bridge bison-locations c++ line main pointer reentrant stdout unistd", ONLY_CODE],
  ["backup debug perf-report verbose warn", ONLY_CODE],
  ["input reject stack unput yymore yywrap yyalloc yyfree yyrealloc", ONLY_CODE],
  ["yy_pop_state yy_push_state yy_top_state yy_scan_buffer yy_scan_bytes yy_scan_string", ONLY_CODE],
  [
    "yyget_debug yyget_extra yyget_in yyget_leng yyget_lineno yyget_lloc yyget_lval yyget_out yyget_text",
    ONLY_CODE,
  ],
  ["yyset_debug yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out", ONLY_CODE],
  ["extra-type header header-file outfile prefix tables-file yyclass", TAKES_VALUE],
];

const OPTIONS = new Map(TABLE.flatMap(([names, effect]) => names.split(" ").map((name) => [name, effect])));

export const FLEX_OPTION_NAMES: readonly string[] = [...OPTIONS].flatMap(([name, effect]) =>
  effect === TAKES_VALUE ? [name] : [name, `no${name}`],
);

/** Letter case does not count, and each `no` turns the rest around. */
function lookUp({ name }: Option): { effect?: Effect | typeof TAKES_VALUE; isOn: boolean } {
  const stem = name.toLowerCase().replace(/^(no)+/, "");
  return { effect: OPTIONS.get(stem), isOn: (name.length - stem.length) % 4 === 0 };
}

export function isFlexOption(option: Option): boolean {
  return lookUp(option).effect !== undefined;
}

/** A later option overrides an earlier one. */
export function flexSettingsOf(options: readonly Option[], problems?: Problems): FlexSettings {
  const settings = {};
  let unknown = 0;
  for (const option of options) {
    const { name, value } = option;
    const { effect, isOn } = lookUp(option);
    if (problems && /^posix$/i.test(name))
      tolerate(problems, option, "this spelling", "write `posix-compat`");
    if (!effect)
      problems?.warning(
        "unknown-option",
        option,
        `flex 2.6.4 has no option ${name}, so it has no effect here`,
        unknown++ < 100 ? suggestion(name, FLEX_OPTION_NAMES) : undefined,
      );
    else if (effect === TAKES_VALUE) {
      if (value === undefined)
        problems?.warning(
          "bad-option",
          option,
          `the option ${name} needs a value`,
          `write \`${name}="..."\``,
        );
    } else if (value !== undefined)
      problems?.error("bad-option", option, `the option ${name} takes no value`);
    else Object.assign(settings, effect(isOn));
  }
  return settings;
}

/** Why a scanner knows only ASCII. Its tables decide only if flex's command line does not. */
export type SevenBit = "option" | "tables";

export function sevenBitOf({ isSevenBit, hasFullTables, hasClasses }: FlexSettings): SevenBit | undefined {
  if (isSevenBit !== undefined) return isSevenBit ? "option" : undefined;
  return hasFullTables && !hasClasses ? "tables" : undefined;
}

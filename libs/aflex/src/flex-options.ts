// Every `%option` of flex 2.6.4.
import { type Problems, suggestion } from "@lexgen/source";
import { tolerate } from "./parser/faults";
import type { Option } from "./tree";

/** What the options say about matching and about the names in actions. A member is absent where no option speaks of it. */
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
  /** What takes the place of `yy` in the names that a scanner exports. */
  readonly prefix?: string;
}

/** `isOn` is false after `no`. */
type Effect = (isOn: boolean) => FlexSettings;

/** Those that say something of matching. */
const EFFECTS = new Map(
  Object.entries<Effect>({
    "caseless case-insensitive": (isOn) => ({ ignoreCase: isOn }),
    "caseful case-sensitive": (isOn) => ({ ignoreCase: !isOn }),
    default: (isOn) => ({ noDefaultRule: !isOn }),
    yylineno: (isOn) => ({ yylineno: isOn }),
    // flex's manual has the second spelling, and flex only the first.
    "posix-compat posix": (isOn) => ({ posixCompat: isOn }),
    "lex-compat": (isOn) => ({ lexCompat: isOn }),
    "7bit": (isOn) => ({ isSevenBit: isOn }),
    "8bit": (isOn) => ({ isSevenBit: !isOn }),
    // flex overlooks a `no` before these two.
    "full fast": () => ({ hasFullTables: true, hasClasses: false }),
    ecs: (isOn) => ({ hasClasses: isOn }),
  }).flatMap(([names, effect]) => names.split(" ").map((name) => [name, effect])),
);

const SWITCHES = [
  ...EFFECTS.keys(),
  ...`align meta-ecs tables-verify always-interactive batch interactive never-interactive read stdinit
    array bison-bridge bison-locations c++ line main pointer reentrant stdout unistd
    backup debug perf-report verbose warn input reject stack unput yymore yywrap yyalloc yyfree yyrealloc
    yy_pop_state yy_push_state yy_top_state yy_scan_buffer yy_scan_bytes yy_scan_string
    yyget_debug yyget_extra yyget_in yyget_leng yyget_lineno yyget_lloc yyget_lval yyget_out yyget_text
    yyset_debug yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out`.split(/\s+/),
];
const WITH_VALUE = ["extra-type", "header", "header-file", "outfile", "prefix", "tables-file", "yyclass"];

export const FLEX_OPTION_NAMES: readonly string[] = [
  ...SWITCHES.flatMap((name) => [name, `no${name}`]),
  ...WITH_VALUE,
];

/** Letter case does not count, and each `no` turns the rest around. */
function stemOf(name: string): string {
  return name.toLowerCase().replace(/^(no)+/, "");
}

export function isFlexOption({ name }: Option): boolean {
  return FLEX_OPTION_NAMES.includes(stemOf(name));
}

/** A later option overrides an earlier one. */
export function flexSettingsOf(options: readonly Option[], problems?: Problems): FlexSettings {
  const settings = {};
  let unknown = 0;
  for (const option of options) {
    const { name, value } = option;
    const stem = stemOf(name);
    if (problems && /^posix$/i.test(name))
      tolerate(problems, option, "this spelling", "write `posix-compat`");
    if (!isFlexOption(option))
      problems?.warning(
        "unknown-option",
        option,
        `flex 2.6.4 has no option ${name}, so it has no effect here`,
        unknown++ < 100 ? suggestion(name, FLEX_OPTION_NAMES) : undefined,
      );
    else if (SWITCHES.includes(stem)) {
      if (value !== undefined) problems?.error("bad-option", option, `the option ${name} takes no value`);
      else Object.assign(settings, EFFECTS.get(stem)?.((name.length - stem.length) % 4 === 0));
    } else if (value === undefined)
      problems?.warning("bad-option", option, `the option ${name} needs a value`, `write \`${name}="..."\``);
    else if (stem === "prefix") Object.assign(settings, { prefix: value });
  }
  return settings;
}

/** Why a scanner knows only ASCII. Its tables decide only if flex's command line does not. */
export type SevenBit = "option" | "tables";

export function sevenBitOf({ isSevenBit, hasFullTables, hasClasses }: FlexSettings): SevenBit | undefined {
  if (isSevenBit !== undefined) return isSevenBit ? "option" : undefined;
  return hasFullTables && !hasClasses ? "tables" : undefined;
}

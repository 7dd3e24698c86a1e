// Other ways to write a workload's lexicon. They find the same tokens, and should take the same time.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { kindsOf, type Rule } from "./rules";
import { folderWith, lexgen } from "./shell";
import type { Workload } from "./workloads";

export interface Spelling {
  readonly title: string;
  /** The file. */
  readonly lexicon: string;
  /** Its names for the kinds of the workload's rules. */
  readonly kinds: readonly string[];
}

const UNRECOGNIZED = "UNRECOGNIZED";
/** A `.l` file needs a rule for other characters, and that cannot have the predefined name. */
const STRAY = "Stray";

export function spellingsOf({ name, lexicon, rules }: Workload): Spelling[] {
  const folder = folderWith(`${name}-spellings`, {
    "respelled.lexicon": withOneSkip(readFileSync(lexicon, "utf8")),
    "expressions.lexicon": asRegularExpressions(rules),
    "rules.l": asFlexFile(rules),
  });
  const converted = join(folder, "converted.lexicon");
  lexgen("convert", join(folder, "rules.l"), "-o", converted);
  const kinds = kindsOf(rules);
  return [
    { title: "respelled", lexicon: join(folder, "respelled.lexicon"), kinds },
    { title: "regular expressions", lexicon: join(folder, "expressions.lexicon"), kinds },
    { title: "converted from flex", lexicon: converted, kinds: kinds.map(flexName) },
  ];
}

/** All that an example skips as one token, in which blanks and line ends run together. */
function withOneSkip(example: string): string {
  const action = /when ([\w |]+?)( in all)? =>\s*null;/.exec(example)!;
  return example
    .replace(action[0], `when Skip${action[2] ?? ""} => null;`)
    .replace(/^actions$/m, `Skip ::= ${action[1]} | (' ' | ASCII.LF) {' ' | ASCII.LF};\nactions`);
}

/** Where a rule looks at the token before, that token leads to a second mode, in which the rule is off. */
function modeAfter(rules: readonly Rule[], kind: string): "AFTER" | "INITIAL" | undefined {
  const previous = rules.find(({ cutAfter }) => cutAfter)?.cutAfter?.previous;
  return previous === undefined ? undefined : previous === kind ? "AFTER" : "INITIAL";
}

function asRegularExpressions(rules: readonly Rule[]): string {
  const hasModes = rules.some(({ cutAfter }) => cutAfter);
  const named = rules
    .filter(({ kind }) => kind !== UNRECOGNIZED)
    .map((rule, at) => ({ ...rule, name: rule.kind ?? `Skipped_${at}` }));
  const statements = (kind?: string): string =>
    kind === undefined ? "null;" : hasModes ? `SET_MODE (${modeAfter(rules, kind)}); return;` : "return;";
  return [
    "lexicon Expressions is patterns",
    hasModes ? "pragma Modes (INITIAL, AFTER);" : "",
    ...named.map(({ name, regex }) => `${name} ::= /${regex}/;`),
    "actions",
    ...named.map(
      ({ name, kind, cutAfter }) =>
        `when ${name}${hasModes && !cutAfter ? " in all" : ""} => ${statements(kind)}`,
    ),
    `when others => ${statements(UNRECOGNIZED)}`,
    "end;",
  ].join("\n");
}

function flexName(kind: string): string {
  return kind === UNRECOGNIZED ? STRAY : kind;
}

function asFlexFile(rules: readonly Rule[]): string {
  const lines = rules.map(({ kind, regex, cutAfter }) => {
    if (kind === undefined) return `${regex} ;`;
    const mode = modeAfter(rules, kind);
    return `${cutAfter ? "<INITIAL>" : ""}${regex} { ${mode ? `BEGIN(${mode}); ` : ""}return ${flexName(kind)}; }`;
  });
  const conditions = rules.some(({ cutAfter }) => cutAfter) ? ["%s AFTER"] : [];
  return ["%option noyywrap", ...conditions, "%%", ...lines, ""].join("\n");
}

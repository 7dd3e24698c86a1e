// The text of a `/.../` literal to a tree, or to an error that stands inside the literal.
import type * as Regexpp from "@eslint-community/regexpp";
import { abridged, MAX_NESTING, nearestName, type Problems, reportNesting, type Span } from "@lexgen/source";
import { enclosed, ESCAPE, escapeForm } from "@lexgen/syntax";
import { propertyNames } from "@lexgen/unicode";

declare const require: (path: string) => unknown;

export type RegexLiteral = Span & { readonly text: string };

export interface ParsedRegex {
  /** Its offsets count from the opening slash. */
  readonly tree: Regexpp.AST.Pattern;
  readonly flags: string;
}

const FLAG_HELP: Readonly<Record<string, string>> = {
  g: "a scanner finds every match: leave it out",
  y: "a token always starts where the last one ended: leave it out",
  d: "nothing is captured: leave it out",
  m: "for the start of a line, write `^ /x/`; for its end, `/x/ # END_OF_LINE`",
  v: "to take one set from another, write `/x/ - /y/`",
  x: "to space out the parts, write them side by side: `/x/ /y/`",
};

/** The middle of `"a" / "b" / "c"`, as PEG and ABNF write a choice. */
const ALTERNATIVE = /^\/ +(?:"[^"]*"|'.'|[A-Z]\w*) +\/$/u;
/** An escape, a class, or one character. */
const PIECE = /\\.|\[(?:\\.|[^\\\]])*\]|./gsu;
/** Also one that is cut short. */
const ANY_ESCAPE = new RegExp(String.raw`\\[pPu]\{[\w= ]*\}?|\\0\d+|${ESCAPE.source}`, "gsu");

/** Loaded at first use, as most lexicons never need it. */
function parsePattern(
  text: string,
  start = 0,
  end = text.length,
): Regexpp.AST.Pattern | Regexpp.RegExpSyntaxError {
  const { RegExpParser, RegExpSyntaxError } = require("@eslint-community/regexpp") as typeof Regexpp;
  try {
    return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(text, start, end, { unicode: true });
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return error;
    throw error;
  }
}

export function isValid(body: string): boolean {
  return "type" in parsePattern(body);
}

export function parseRegex(
  literal: RegexLiteral,
  pattern: string,
  problems: Problems,
): ParsedRegex | undefined {
  const { text, start } = literal;
  const spanAt = (at: number, length = 1): Span => ({ start: start + at, end: start + at + length });
  const close = text.lastIndexOf("/");
  const flags = text.slice(close + 1);
  checkFlags(flags, start + close + 1, problems);
  if (ALTERNATIVE.test(text)) {
    const message = "these slashes enclose a regular expression, and its blanks count";
    problems.warning(
      "slashes-as-bars",
      literal,
      message,
      "for x or y, write `x | y`; to mean a blank, write `[ ]`",
    );
  }

  // The parser recurses into groups, so their depth is checked first.
  const open = openGroups(text.slice(0, close));
  if (open.length > MAX_NESTING)
    return void reportNesting(problems, spanAt(open.at(-1)!), `the pattern ${pattern}`);
  const tree = parsePattern(text, 1, close);
  if ("type" in tree) return { tree, flags };
  const { at, length, message, help } = explain(tree, text.slice(0, close), open);
  problems.error("regex-syntax", spanAt(at, length), message, help);
  return undefined;
}

function checkFlags(flags: string, offset: number, problems: Problems): void {
  const index = [...flags].findIndex((flag, at) => !"isu".includes(flag) || flags.indexOf(flag) < at);
  const flag = flags[index];
  if (!flag) return;
  const span = { start: offset + index, end: offset + index + 1 };
  if ("isu".includes(flag)) return problems.error("regex-flag", span, `the flag \`${flag}\` is given twice`);
  const help =
    FLAG_HELP[flag] ??
    "the flags are `i` and `s`; set a name apart with a blank, and write a slash inside as `\\/`";
  problems.error("regex-flag", span, `a regular expression takes no flag \`${flag}\` here`, help);
}

/** Where the groups start that are open at the end, or at the first place that is nested too deeply. */
function openGroups(text: string): number[] {
  const open: number[] = [];
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece === ")") open.pop();
    if (piece === "(" && open.push(index) > MAX_NESTING) break;
  }
  return open;
}

/** The parser tells where it stopped, which may be just past the cause. `at` counts from the opening slash. */
function explain(
  { message, index }: Regexpp.RegExpSyntaxError,
  text: string,
  open: readonly number[],
): { at: number; length?: number; message: string; help?: string } {
  const cause = message.slice(message.lastIndexOf(": ") + 2);
  if (cause === "Unterminated group" && index >= text.length)
    return { at: open.at(-1)!, message: "this `(` has no matching `)`", help: signHelp("(") };

  const escape =
    /escape|property/.test(cause) && [...text.matchAll(ANY_ESCAPE)].findLast((it) => it.index < index);
  if (escape) {
    const [written] = escape;
    const what = /^\\p/i.test(written) ? "names no property" : "is no escape";
    const message = `\`${abridged(written, 40)}\` ${what} in a regular expression`;
    return { at: escape.index, length: written.length, message, help: escapeHelp(written) };
  }

  const at = Math.min(placeOf(cause, text.slice(0, index)), text.length - 1);
  const lowered = cause.charAt(0).toLowerCase() + cause.slice(1);
  return { at, message: `this regular expression is not valid: ${lowered}`, help: helpFor(cause, text, at) };
}

/** `read` is the text that the parser had taken. */
function placeOf(cause: string, read: string): number {
  const taken = cause.startsWith("Nothing") ? /(?:[*+?]|\{[\d,]*\})\??$/ : /(?<!\\)\{$/;
  const place = /^(Nothing|Lone)/.test(cause) ? read.search(taken) : -1;
  if (place >= 0) return place;
  return /^(Lone|Unmatched|Unexpected|Invalid group|Unterminated)/.test(cause)
    ? read.length
    : read.length - 1;
}

function helpFor(cause: string, text: string, at: number): string | undefined {
  if (cause === "Invalid group")
    return "a group starts with `(`, `(?:`, `(?<name>` or `(?i:`; flags follow the last slash, as in `/x/i`";
  if (cause === "Invalid character class")
    return "a set cannot be the end of a range; for a hyphen, write `\\-`";
  if (cause === "Incomplete quantifier") return `a count is \`{2}\`, \`{2,}\` or \`{0,2}\`; ${signHelp("{")}`;
  if (!/^(Nothing|Lone|Unmatched|Unexpected|Unterminated group)/.test(cause)) return undefined;
  if (text.endsWith(":]]", at + 1))
    return "there are no POSIX classes; write a range, or a property such as `\\p{L}`";
  return signHelp(text[at]!);
}

function signHelp(sign: string): string {
  return `for the character itself, write \`\\${sign}\``;
}

function escapeHelp(escape: string): string {
  const [, letter, name] = /^\\(p)\{(?:\w+=)?(\w+)\}$/i.exec(escape) ?? [];
  if (name) {
    const names = propertyNames();
    const spelled = names.includes(name) ? name : nearestName(name, names);
    if (!spelled) return "name a general category, a binary property or `Script=Name`";
    const inside = [spelled, `Script=${spelled}`].find((it) => isValid(`\\p{${it}}`));
    if (inside) return `write \`\\${letter}{${inside}}\``;
    return `outside the slashes, write \`${enclosed(escapeForm(`\\${letter}{${spelled}}`)!)}\``;
  }
  if (/^\\[^a-z\d]$/isu.test(escape)) return `write \`${escape.slice(1)}\` with no backslash`;
  const form = /^\\(?:[pPu]|0(?![0-7]{2}$))/.test(escape) ? undefined : escapeForm(escape);
  return form
    ? `outside the slashes, write \`${enclosed(form)}\``
    : "write a character as `\\x1B`, `\\u20AC` or `\\u{1F600}`, and a property as `\\p{Letter}`";
}

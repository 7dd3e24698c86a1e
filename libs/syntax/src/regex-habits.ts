// What people who know regular expressions type in a pattern, and how a lexicon says the same.
import { abridged, type Finding, grouped, type Lexeme, MAX_REPETITION } from "@lexgen/source";
import { classForm, enclosed, ESCAPE, escapeForm } from "./regex-forms";

/** No habit is longer, which keeps the search cheap on a huge line. */
const LONGEST = 200;

const CLASS = /^\[\^?(?:\[:\w+:\]|\\.|[^\]\\\n])+\]/;

type Habit = readonly [shape: RegExp, help: string | ((...parts: string[]) => string)];

/** The first that fits counts. */
const HABITS: readonly Habit[] = [
  [/^\{ *(\d+) *\}/, (_, count) => countHelp(count, count, `${count} of x`, `x * ${count}`)],
  [/^\{ *(\d+) *, *\}/, (_, min) => countHelp(min, min, `${min} or more of x`, `x * ${min} {x}`)],
  [
    /^\{ *(\d*) *, *(\d+) *\}/,
    (_, min, max) => countHelp(min, max, `${min || 0} to ${max} of x`, `x * ${min || 0} .. ${max}`),
  ],
  [/^\(\?=/, "to match x only before y, write `x # y`"],
  [/^\(\?!/, "to match x unless the character y follows, write `x # ((all - y) | END_OF_INPUT)`"],
  [/^\(\?<[=!]/, "nothing looks behind but `^ x`, at the start of a line; for more, use `pragma Modes`"],
  [/^\(\?:/, "plain brackets capture nothing: write `(x)`"],
  [/^\(\?P?<(\w+)>/, (_, name) => `nothing is captured; to name a part, define it: \`${name} ::= x;\``],
  [/^\(\?i[):]/, "to match in either case, write `pragma Ignore_Case (Name);` among the patterns"],
  [/^\.?[*+]\?/, "for the shortest text that ends with x, write `... x`"],
  [/^\.\*/, "for any text, write `{all}`; for the rest of the line, `{all - END_OF_LINE}`"],
  [/^\\[bB]/, "the longest match wins, so a word needs no boundary; to look ahead, write `head # tail`"],
  [/^\\A/, "for x at the start of a line, write `^ x`"],
  [/^\\[zZ]/, "to match only at the end of the input, write `x END_OF_INPUT`"],
  [/^'\\''/, "there are no escapes: write `'''`"],
  [new RegExp(`^'(${ESCAPE.source})'`, "u"), (_, escape) => escapeHelp(escape)],
  [new RegExp(`^${ESCAPE.source}`, "u"), escapeHelp],
  [/^'([^'"\n]{2,})'/, (_, text) => `single quotes hold exactly one character: write \`"${text}"\``],
  [/^'/, 'single quotes hold exactly one character: write "text" for more'],
  [/^<(\w+)>/, (_, name) => `a name needs no brackets: write \`${name}\``],
  [/^\+/, "for one or more of x, write `x {x}`"],
  [/^\?/, "for an optional x, write `[x]`"],
  [/^\.(?!\.)/, "for any character, write `all`; for any but a line end, `all - END_OF_LINE`"],
  [/^~/, "for any character but x, write `all - x`"],
  [/^\$/, "to match only before a line end, write `x # END_OF_LINE`"],
  [/^\^/, "`^` can stand only at the front of an alternative"],
  [/^,/, "for x and then y, write `x y`; for either, `x | y`"],
  [/^0x([\da-f]+)/i, (_, hex) => codePointHelp(escapeForm(`\\x{${hex}}`))],
  [/^(\d) *(?:-|\.\.) *(\d)\b/, (_, ...ends) => `write \`'${ends.sort().join("' .. '")}'\``],
];

/** How a habit reads between slashes, for those that a regular expression can hold. */
const BETWEEN_SLASHES: readonly (readonly [shape: RegExp, body: string])[] = [
  [/^(?:[+?]|\{\d{1,4}(?:,\d{0,4})?\})$/, "x$&"],
  [/^\.\*?$/, "$&"],
  [/^\(\?(?::|<\w+>)$/, "$&x)"],
  [/^\(\?i[):]$/, "(?i:x)"],
  [/^'?(\\[^bB].*?)'?$/, "$1"],
];

const UNCLOSED: Omit<Finding, "span"> = {
  code: "unclosed-regex",
  message: "this regular expression has no closing `/`",
  help: "end it on the same line, with a `]` for each `[`; for look-ahead, write `head # tail`",
};

/** The end of a help, if `body` means the same as a regular expression. */
function orRegex(body: string | undefined): string {
  if (!body || body.includes("[:")) return "";
  try {
    new RegExp(body.replace("(?i:", "(?:"), "u");
  } catch {
    return "";
  }
  return `; or, as a regular expression, \`/${body}/\``;
}

function countHelp(min: string, max: string, meaning: string, form: string): string {
  if (Number(min) <= Number(max) && Number(max) <= MAX_REPETITION) return `for ${meaning}, write \`${form}\``;
  return `a count goes from low to high, as in \`x * 2 .. 4\`, and up to ${grouped(MAX_REPETITION)}; for any number of x, write \`{x}\``;
}

function codePointHelp(form: string | undefined): string {
  return form ? `write \`${form}\`` : "code points go from `U+0000` to `U+10FFFF`";
}

function escapeHelp(escape: string): string {
  const form = escapeForm(escape);
  return `there are no escapes: write ${form ? `\`${enclosed(form)}\`` : "a name such as ASCII.LF, or U+000A"}`;
}

/** For a class, such as `[a-z]`, at the front of `text`, which stands at `start`. */
export function explainClass(text: string, start: number): Finding {
  const [written] = CLASS.exec(text)!;
  const message = `\`${abridged(written, 40)}\` is no character class here: square brackets mean "optional"`;
  const help = classHelp(written, text.charAt(written.length));
  return { code: "character-class", span: { start, end: start + written.length }, message, help };
}

/** `sign` is the character after the class. */
export function classHelp(written: string, sign = ""): string {
  const form = classForm(written);
  if (!form || form.length > LONGEST)
    return "list its members, as in `('a' .. 'z' | '_')`, each range from low to high";
  const item = enclosed(form);
  const repeated = { "+": `${item} {${form}}`, "*": `{${form}}`, "?": `[${form}]` }[sign];
  return `write \`${repeated ?? item}\`${orRegex(repeated ? written + sign : written)}`;
}

/** Whether square brackets hold nothing but ranges as a class has them, or a negation. */
export function isPlainlyClass(written: string): boolean {
  if (written.length > LONGEST) return false;
  return (/^\[\^?[\w-]+\]$/.test(written) && /\w-\w/.test(written)) || /^\[\^\w+\]$/.test(written);
}

/** The habit that stopped the parser. `read` is a definition up to the lexeme where it stopped. */
export function habitIn(text: string, read: readonly Lexeme[]): Finding | undefined {
  const from = ({ start }: Lexeme): string => text.slice(start, start + LONGEST);
  const bracket = classIn(read, from);
  if (bracket) return explainClass(from(bracket), bracket.start);

  // The parser takes the first sign of `{2}`, `(?=` or `'\''` for a lexicon's own.
  const found = read.at(-1)!;
  if (found.kind === "Operator" && found.text.startsWith("/")) return { ...UNCLOSED, span: found };
  for (const lexeme of read.slice(-2)) {
    for (const [shape, help] of HABITS) {
      const parts = shape.exec(from(lexeme));
      const span = parts && { start: lexeme.start, end: lexeme.start + parts[0].length };
      if (!span || span.end <= found.start) continue;
      const message = `\`${abridged(parts[0], 40)}\` cannot stand here in a pattern`;
      const own = typeof help === "string" ? help : help(...parts);
      const slashed = BETWEEN_SLASHES.find(([habit]) => habit.test(parts[0]));
      return { code: "syntax", span, message, help: own + orRegex(slashed && parts[0].replace(...slashed)) };
    }
  }
  return undefined;
}

/** The first `[` that reads better as the start of a class. */
function classIn(read: readonly Lexeme[], from: (lexeme: Lexeme) => string): Lexeme | undefined {
  const open: Lexeme[] = [];
  for (const lexeme of read.slice(0, -1)) {
    if (lexeme.kind === "Right_Bracket") open.pop();
    if (lexeme.kind !== "Left_Bracket") continue;
    if (isPlainlyClass(CLASS.exec(from(lexeme))?.[0] ?? "")) return lexeme;
    open.push(lexeme);
  }
  return open.find((lexeme) => {
    const inside = CLASS.exec(from(lexeme))?.[0].replace(/\[:\w+:\]|\\[pP]\{\w+\}|\\\w+|\w-\w/g, "-");
    // A literal, a long name or blanks between words show a lexicon's own brackets.
    return inside !== undefined && !/'.'|".+"|^\[[']\]$|[A-Za-z]{3}|\w .|;.* /.test(inside);
  });
}

// Random flex files whose actions steer the scanner, directly and through macros and functions, and what flex makes of them.
import { type Random, randomFrom } from "@lexgen/tools/random";
import { join } from "node:path";
import { output, put, scratch } from "./machine";
import { pick, SEED, several } from "./random";

const MODES = ["INITIAL", "SHARED", "APART"];
const KINDS = ["KA", "KB", "KC", "KD"];
/** With the least length of each. */
const PIECES = Object.entries({
  ...{ a: 1, b: 1, c: 1, "\\n": 1, "[ab]": 1, "[^a]": 1, '"ab"': 2, '"cc"': 2, "(a|bc)": 1, "(ca|b\\n)": 2 },
  ...{ "a+": 1, "[bc]+": 1, "(ab)+": 2, "c*": 0, "b?": 0, "[ab]{1,2}": 1, "{WORD}": 1, "{PAIR}": 2 },
});

/** Writes the code of one file. `least` is the length that the match is sure to have. */
class Coder {
  readonly macros = [];
  readonly functions = [];
  private count = 0;

  constructor(
    private readonly random: Random,
    /** How many in ten statements are of the kinds that no lexicon can say. */
    private readonly wildness,
    private readonly keepsText,
  ) {}

  action(least) {
    const { random } = this;
    const body = several(random, 0, 2, () => this.statement({ least, depth: 2 }));
    const kind = pick(random, KINDS);
    const endings = [
      "",
      "",
      `return ${kind};`,
      `return (${kind});`,
      `YIELD(${kind});`,
      `return same(${kind});`,
    ];
    return `{ ${[...body, pick(random, endings)].join(" ")} }`;
  }

  statement(place) {
    const { random } = this;
    if (random(10) < this.wildness) return this.wild(place);
    return place.depth > 0 && random(2) === 0
      ? this.wrapped({ ...place, depth: place.depth - 1 })
      : this.plain(place);
  }

  private plain({ least }) {
    const { random } = this;
    const mode = pick(random, MODES);
    return pick(random, [
      `BEGIN(${mode});`,
      `BEGIN ${mode};`,
      `yy_push_state(${mode});`,
      "if (YY_START != INITIAL) yy_pop_state();",
      "turns++;",
      'note("return; BEGIN(APART);"); /* yymore(); */',
      ...(least > 0 ? [`yyless(${1 + random(least)});`] : []),
      ...(least > 1 ? [`yyless(yyleng - ${1 + random(least - 1)});`] : []),
      ...(this.keepsText ? ["yymore();", "yymore();"] : []),
      // With the whole match given back, only a new mode leads on.
      `{ if (YY_START != APART) { ${pick(random, ["yyless(0);", "yyless(yyleng - 1);"])} BEGIN(APART); } }`,
    ]);
  }

  /** A statement within something that keeps it sure to run, or makes it depend on what a pattern can tell. */
  private wrapped(place) {
    const { random } = this;
    const name = `part${this.count++}`;
    const inner = (changes = {}) => this.statement({ ...place, ...changes });
    // A second cut counts from the first.
    const other = () => inner({ least: 0 });
    return pick(random, [
      () => this.macro(`${name}() do { ${inner({ isInMacro: true })} } while (0)`, `${name}();`),
      () => this.macro(`${name}(code) code`, `${name}(${inner({ isInMacro: true })})`),
      () => this.macro(`${name}(to) BEGIN(AP##to)`, `${name}(ART);`),
      () => this.function(`static void ${name}(void)`, inner({ isInFunction: true }), `${name}();`),
      () =>
        this.function(
          `static void ${name}(int to)`,
          "if (to) yy_push_state(to);",
          `${name}(${pick(random, MODES)});`,
        ),
      () => `{ int to = ${pick(random, MODES)}; if (0) to = APART; BEGIN(to); }`,
      () => `{ if (yytext[0] == '${pick(random, [..."abc"])}') { ${inner()} } else { ${inner()} } }`,
      () => `{ if (yytext[yyleng - 1] != 'b') { ${inner()} } }`,
      () => `switch (YY_START) { case SHARED: ${inner()} case APART: ${other()} break; default: ${inner()} }`,
      () => (place.isInMacro ? inner() : `{ goto ${name}; ${inner()} ${name}: ${inner()} }`),
      () => `for (;;) { ${inner()} break; }`,
      () => (place.isInMacro ? inner() : `{\n#if 0\n${inner()}\n#else\n${inner()}\n#endif\n}`),
    ])();
  }

  private wild(place) {
    const { random } = this;
    const inner = () => this.plain(place);
    const own = [
      `return ${pick(random, KINDS)};`,
      "yyterminate();",
      "break;",
      ...(this.keepsText ? [] : ["REJECT;"]),
    ];
    return pick(random, [
      `{ if (turns++ % 2) { ${inner()} } }`,
      `{ if (turns++ % 2) { ${inner()} } else { ${inner()} } }`,
      `{ if (yyleng > 1) { ${inner()} } }`,
      `for (int i = 0; i < turns % 3; i++) { yy_push_state(SHARED); }`,
      "turns++ % 2 && (BEGIN(SHARED));",
      "BEGIN(turns++ % 3);",
      "yyless((yyleng + 1) / 2);",
      "input();",
      "{ if (turns++ % 3 == 0) unput('c'); }",
      "{ if (YY_START != APART) { unput(yytext[yyleng - 1]); BEGIN(APART); } }",
      "yy_set_bol(1);",
      "yytext[0] = 'c';",
      '{ if (!turns++) yy_scan_string("ab"); }',
      "{ if (turns++ > 2) exit(0); }",
      ...(place.isInFunction ? [] : own.map((it) => `{ if (turns++ % 2) { ${it} } }`)),
      ...(place.isInMacro ? [] : [`{\n#ifdef UNSET\n${inner()}\n#endif\n}`]),
    ]);
  }

  private macro(definition, use) {
    this.macros.push(`#define ${definition}`);
    return use;
  }

  private function(heading, body, call) {
    this.macros.push(`${heading};`);
    this.functions.push(`${heading}\n{\n${body}\n}`);
    return call;
  }
}

function randomFile(random: Random) {
  const coder = new Coder(random, pick(random, [0, 0, 1, 3]), random(3) === 0);
  const hasAnchors = random(4) === 0;
  const rules = several(random, 3, 7, () => {
    const pieces = several(random, 1, 3, () => pick(random, PIECES));
    if (pieces.every(([, least]) => least === 0)) pieces.push(PIECES[0]);
    const front =
      pick(random, ["", "", "<*>", "<*>", "<APART>", "<SHARED,APART>"]) +
      (hasAnchors && random(3) === 0 ? "^" : "");
    // After a `|`, flex can misplace the start of a tail.
    const isShared = random(8) === 0;
    const pattern =
      front +
      pieces.map(([text]) => text).join("") +
      (isShared ? "" : pick(random, ["", "", "", "", "/c", "$"]));
    const least = pieces.reduce((sum, [, own]) => sum + own, 0);
    const action = coder.action(least);
    return `${isShared ? `${front}${"[ab]".repeat(least)}c? |\n` : ""}${pattern} ${action}`;
  });
  const ends = [
    "<APART><<EOF>> { BEGIN(INITIAL); return KD; }",
    "<SHARED><<EOF>> BEGIN(APART);",
    "<INITIAL><<EOF>> return 0;",
  ];
  const before = pick(random, [
    "turns += 2;",
    "turns += 2;",
    "if (yyleng == 3) BEGIN(SHARED);",
    "",
    "",
    "",
    "",
    "",
  ]);
  const text = [
    "%option stack noyywrap",
    // flex does not see them in a macro.
    ...["yymore", "REJECT"].flatMap((name) =>
      [...coder.macros, ...coder.functions].join().includes(name) ? `%option ${name.toLowerCase()}` : [],
    ),
    "%s SHARED",
    "%x APART",
    "%{",
    ...KINDS.map((kind, at) => `#define ${kind} ${at + 1}`),
    "#define YIELD(kind) return kind",
    ...(before ? [`#define YY_USER_ACTION ${before}`] : []),
    "static int turns;",
    "static int same(int kind) { turns++; return kind; }",
    "static void note(const char *text) {}",
    ...coder.macros,
    "%}",
    "WORD [a-c]+",
    "PAIR a[bc]|ba",
    "%%",
    ...rules,
    ...ends.slice(0, random(4)),
    "%%",
    ...coder.functions,
    "",
  ].join("\n");
  return {
    text,
    inputs: several(random, 16, 16, () =>
      several(random, 2, 14, () => pick(random, [..."aaabbbccc\n"])).join(""),
    ),
  };
}

export function randomFlexFiles(count: number) {
  const random = randomFrom(SEED);
  return Array.from({ length: count }, () => randomFile(random));
}

/** Each input has a process of its own, which ends after so many matches, as an action may never advance. */
const MAIN = String.raw`#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
static int matches;
/* Takes what flex -d tells. */
int trace(FILE *file, const char *format, ...) {
  va_list values;
  va_start(values, format);
  if (++matches > 150) { printf("cut "); fflush(stdout); _exit(0); }
  if (strstr(format, "at line")) printf("rule:%ld ", va_arg(values, long));
  else if (strstr(format, "default rule")) printf("rule:-1 ");
  else if (strstr(format, "--EOF")) printf("end:%d ", va_arg(values, int));
  else if (format[0] == '%') printf("cut ");
  fflush(stdout);
  return 0;
}
void show(int kind, const char *text, int length) {
  printf("token:%d:", kind);
  for (int at = 0; at < length; at++) putchar(text[at] >= 'a' ? text[at] : '_');
  putchar(' ');
}
static void apart(void (*scan)(const char *), const char *input) {
  fflush(stdout);
  if (fork() == 0) { scan(input); fflush(stdout); _exit(0); }
  int status;
  wait(&status);
  puts(status ? "cut" : "");
}
`;

/**
 * For each file and input, what flex's scanner did, in order: `{ line }` for each rule that ran (-1 for the default rule), and `{ kind, text }`
 * for each token, with `_` for a line feed. `isCut` where it ran on for ever, or stopped with an error of flex's.
 */
export function runsByFlex(files) {
  const cwd = scratch();
  const sources = files.map(({ text }, index) => {
    const driver = `void show(int, const char *, int);
void scan${index}(const char *text) {
  yy_scan_string(text);
  for (int kind; (kind = yylex()); ) show(kind, yytext, yyleng);
}\n`;
    put(cwd, { [`s${index}.l`]: text + driver });
    output("flex", ["-w", "-d", `-Ps${index}_`, `-os${index}.c`, `s${index}.l`], { cwd });
    return `s${index}.c`;
  });
  const calls = files.flatMap(({ inputs }, index) => [
    `void scan${index}(const char *);`,
    ...inputs.map((input) => `apart(scan${index}, ${JSON.stringify(input)});`),
  ]);
  put(cwd, { "main.c": `${MAIN}int main(void) {\n${calls.join("\n")}\n}\n` });
  output("gcc", ["-w", "-c", "main.c"], { cwd });
  output(
    "gcc",
    ["-w", "-U_FORTIFY_SOURCE", "-Dfprintf=trace", "-DECHO=", "-o", "main", "main.o", ...sources],
    { cwd },
  );

  const lines = output(join(cwd, "main"), []).split("\n");
  return files.map(({ text, inputs }) =>
    lines.splice(0, inputs.length).map((line) => runOf(line.split(" "), text)),
  );
}

function runOf(words, text) {
  const lineOfEnd = (mode) =>
    text.split("\n").findIndex((line) => line.startsWith(`<${MODES[mode]}><<EOF>>`)) + 1;
  let isAtEnd = false;
  const events = words.flatMap((word) => {
    const [what, number, matched] = word.split(":");
    if (what === "token") return { kind: KINDS[number - 1], text: isAtEnd ? undefined : matched };
    if (what !== "rule" && what !== "end") return [];
    isAtEnd = what === "end";
    return { line: isAtEnd ? lineOfEnd(number) : Number(number) };
  });
  return { events, isCut: words.includes("cut") };
}

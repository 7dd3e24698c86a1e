// flex and re2c. Each program calls `next` for each token, as a parser would.
import { join } from "node:path";
import { kindsOf, type Rule } from "./rules";
import { folderWith, run } from "./shell";

/**
 * The Ada programs call these too. Copying a file into fresh memory would take longer than scanning it, so it
 * is mapped. A NUL follows the text.
 */
export const SUPPORT_IN_C = `#include <fcntl.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>
long nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000 + now.tv_nsec;
}
void *map_file(const char *name, long *size) {
  int file = open(name, O_RDONLY);
  *size = lseek(file, 0, SEEK_END);
  void *place = mmap(0, *size + 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return mmap(place, *size, PROT_READ, MAP_PRIVATE | MAP_FIXED | MAP_POPULATE, file, 0);
}`;

const PRELUDE = `${SUPPORT_IN_C}
#include <stdio.h>
static int length, previous;`;

const main = (start: string, next: string): string => `
int main(int argc, char **argv) {
  ${start}
  unsigned count = 0, lengths = 0, kinds = 0;
  long began = nanoseconds();
  for (int kind; (kind = ${next}) != 0; previous = kind) {
    count++;
    lengths = lengths * 31 + length;
    kinds = kinds * 31 + kind;
  }
  printf("%u %u %u %ld\\n", count, lengths, kinds, nanoseconds() - began);
}`;

/** `cut` shortens the token to one character. */
function actionOf(
  { kind, cutAfter }: Rule,
  rules: readonly Rule[],
  spelling: { length: string; cut: string; skip: string },
): string {
  const number = (name: string): number => kindsOf(rules).indexOf(name) + 1;
  if (kind === undefined) return `{ ${spelling.skip} }`;
  const early = cutAfter
    ? `if (previous == ${number(cutAfter.previous)}) { ${spelling.cut} length = 1; return ${number(cutAfter.becomes)}; } `
    : "";
  return `{ ${early}length = ${spelling.length}; return ${number(kind)}; }`;
}

export function buildFlex(name: string, rules: readonly Rule[], flags: readonly string[]): string {
  const lines = rules.map(
    (rule) => `${rule.regex} ${actionOf(rule, rules, { length: "yyleng", cut: "yyless(1);", skip: "" })}`,
  );
  const source = `%option noyywrap nounput noinput never-interactive\n%{\n${PRELUDE}\n%}\n%%\n${lines.join("\n")}\n%%${main('yyin = fopen(argv[1], "rb");', "yylex()")}`;
  const folder = folderWith(name, { "peer.l": source });
  run("flex", [...flags, "-o", "peer.c", "peer.l"], folder);
  return compile(folder);
}

export function buildRe2c(name: string, rules: readonly Rule[]): string {
  // re2c wants letters in quotes or brackets, and no class may hold the NUL that ends the text.
  const spell = (regex: string): string =>
    regex.replace(/\[(?:\\.|[^\]])*\]|\w/g, (atom) =>
      atom.length === 1 ? `[${atom}]` : atom.replace("[^", "[^\\x00"),
    );
  const lines = rules.map(
    (rule) =>
      `${spell(rule.regex)} ${actionOf(rule, rules, { length: "YYCURSOR - start; cursor = YYCURSOR", cut: "cursor = start + 1;", skip: "continue;" })}`,
  );
  const source = `${PRELUDE}
static const unsigned char *cursor;
static int next(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
  for (;;) {
    const unsigned char *start = YYCURSOR;
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;
      ${lines.join("\n      ")}
      * { return 0; }
    */
  }
}${main("long size; cursor = map_file(argv[1], &size);", "next()")}`;
  const folder = folderWith(name, { "peer.re": source });
  run("re2c", ["-b", "-o", "peer.c", "peer.re"], folder);
  return compile(folder);
}

function compile(folder: string): string {
  run("gcc", ["-O2", "-o", "peer", "peer.c"], folder);
  return join(folder, "peer");
}

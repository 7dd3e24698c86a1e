// Whole flex files, run by flex itself and by lexgen. Their actions return T1 to T9.
import { convert } from "@lexgen/convert";
import { compile, scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { join } from "node:path";
import { output, put, run, scratch } from "./machine";

/** Its text and inputs are bytes, one to a character. */
export interface FlexFile {
  readonly text: string;
  readonly inputs: readonly string[];
}

/** After an empty token a scanner of flex's never moves on, so the driver stops and prints this. */
const STUCK = "stuck";

const TIMEOUT = 20_000;

const PRELUDE = `#include <stdio.h>
enum { T1 = 1, T2, T3, T4, T5, T6, T7, T8, T9 };
static int offset;
#define YY_USER_ACTION offset += yyleng;
#define ECHO
`;

function driver(name: string, inputs: readonly string[]): string {
  const calls = inputs.map((input) => {
    const octal = [...input].map((byte) => `\\${byte.charCodeAt(0).toString(8)}`);
    return `show("${octal.join("")}", ${input.length});`;
  });
  return `${PRELUDE}#include "${name}.yy.c"
static void show(const char *input, int length) {
  offset = 0;
  yy_scan_bytes(input, length);
  for (int kind; (kind = yylex()); printf("T%d@%d+%d ", kind, offset - yyleng, yyleng))
    if (yyleng == 0) { printf("${STUCK}"); break; }
  yylex_destroy();
  puts("");
}
void ${name}(void) { ${calls.join("\n")} }
`;
}

/** For each file, what flex said, and unless it refused the file, the tokens of each input as "T1@START+LENGTH ". */
export function runByFlex(files: readonly FlexFile[]): { said: string; tokens?: string[] }[] {
  const cwd = scratch();
  const runs = files.map(({ text, inputs }, index) => {
    const name = `s${index}`;
    put(cwd, { [`${name}.l`]: Buffer.from(text, "latin1"), [`${name}.c`]: driver(name, inputs) });
    const flags = ["--noyywrap", `-P${name}_`, `-o${name}.yy.c`, `${name}.l`];
    return { name, inputs, ...run("flex", flags, { cwd, env: { LC_ALL: "C" }, timeout: TIMEOUT }) };
  });
  const names = runs.filter(({ status }) => status === 0).map(({ name }) => name);
  const calls = names.map((name) => `void ${name}(void); ${name}();`);
  put(cwd, { "main.c": `int main(void) {\n${calls.join("\n")}\n}\n` });
  // Under `%array`, flex leaves one variable without the prefix.
  output("gcc", ["-w", "-fcommon", "-o", "main", "main.c", ...names.map((name) => `${name}.c`)], { cwd });
  const lines = output(join(cwd, "main"), [], { timeout: TIMEOUT }).split("\n");
  return runs.map(({ status, stderr, inputs }) => ({
    said: stderr,
    tokens: status === 0 ? lines.splice(0, inputs.length) : undefined,
  }));
}

/** Warnings that a sound file of flex's can draw. */
const REMARKS = /^(never-wins|matches-|unused-|ambiguous-case|negated-union|unknown-escape|quadratic)/;

/**
 * Where flex takes a file, lexgen must find the same tokens, in the file and in the lexicon that it becomes.
 * Where flex refuses one, lexgen must object too.
 */
export function expectSameAsFlex({ text, inputs }: FlexFile, tokensOfFlex?: readonly string[]): void {
  const options = { fileName: "x.l", dialect: "flex" } as const;
  const compiled = compile(text, { ...options, aflex: { ...options, encoding: "latin-1" } });
  const { diagnostics } = compiled;
  if (!tokensOfFlex) {
    const objects = diagnostics.some(({ severity, code }) => severity !== "note" && !REMARKS.test(code));
    return expect({ text, objects }).toEqual({ text, objects: true });
  }
  const objections = diagnostics.filter(({ severity, code }) => severity === "error" || code === "not-flex");
  expect({ text, objections }).toEqual({ text, objections: [] });

  const lines = text.split("\n");
  const returnedBy = (rule: string): string => lines.slice(Number(rule.replace("Rule_", "")) - 1).join("\n");
  const converted = convert(text, shippedLexer, options);
  expect({ text, errors: converted.diagnostics.filter(({ severity }) => severity === "error") }).toEqual({
    text,
    errors: [],
  });
  expect({ text, verdict: converted.verdict }).toEqual({ text, verdict: expect.stringMatching(/^proved/) });
  const readings = [
    { reading: "file", scanner: compiled, wording: returnedBy },
    { reading: converted.lexicon, scanner: compile(converted.lexicon), wording: (kind: string) => kind },
  ];
  for (const { reading, scanner, wording } of readings)
    inputs.forEach((input, place) => {
      if (tokensOfFlex[place].endsWith(STUCK)) {
        const warns = converted.diagnostics.some(({ code }) => /^(matches-empty|empty-token)$/.test(code));
        return expect({ text, warns }).toEqual({ text, warns: true });
      }
      const tokens = scan(scanner, input)
        .tokens.map(({ kind, start, end }) => `${/T\d/.exec(wording(kind))}@${start}+${end - start} `)
        .join("");
      expect({ text, reading, input, tokens }).toEqual({ text, reading, input, tokens: tokensOfFlex[place] });
    });
}

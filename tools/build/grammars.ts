// Generates the ANTLR lexer and parser.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

const OUTPUT = "libs/syntax/src/generated";
const GRAMMARS = ["LexiconLexer", "LexiconParser"];

/** An LL(1) parser needs its tables only to explain an error, and unpacking them is a tenth of a short run. */
function withLazyTables(source: string): string {
  const edits: [RegExp, string][] = [
    [
      /this\.interpreter = (new .*);/,
      'let simulator: antlr.ParserATNSimulator;\nObject.defineProperty(this, "interpreter", { get: () => (simulator ??= $1) });',
    ],
    [/private static readonly decisionsToDFA = (.*);/, "private static get decisionsToDFA() { return $1; }"],
  ];
  return edits.reduce((text, [eager, lazy]) => {
    if (!eager.test(text)) throw new Error(`antlr-ng no longer writes ${eager.source}`);
    return text.replace(eager, lazy);
  }, source);
}

rmSync(OUTPUT, { recursive: true, force: true });
const options = ["-Dlanguage=TypeScript", "--generate-listener", "false", "--lib", OUTPUT, "-o", OUTPUT];
for (const grammar of GRAMMARS) {
  const run = spawnSync(
    process.execPath,
    ["node_modules/antlr-ng/dist/cli/runner.js", ...options, "--", `grammars/${grammar}.g4`],
    {
      encoding: "utf8",
    },
  );
  // antlr-ng exits with 0 even when a grammar has errors.
  const messages = run.stdout + run.stderr;
  if (run.status !== 0 || /(error|warning)\(/.test(messages))
    throw new Error(`antlr-ng failed:\n${messages}`);

  const file = `${OUTPUT}/${grammar}.ts`;
  const source = readFileSync(file, "utf8");
  if (source.includes("adaptivePredict"))
    throw new Error(`${grammar} needs more than one token of look-ahead`);
  writeFileSync(file, grammar === "LexiconParser" ? withLazyTables(source) : source);
}

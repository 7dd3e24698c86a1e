// Generates the ANTLR lexer and parser.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

const OUTPUT = "libs/syntax/src/generated";
const GRAMMARS = ["LexiconLexer", "LexiconParser"];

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
  writeFileSync(file, source.replace(/^\/\/ Generated from .*\n/, ""));
}

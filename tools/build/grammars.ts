// `grammars.ts [LIBRARY]`: generates the ANTLR lexers and parsers of one library, or of all.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

const GRAMMARS = { syntax: ["LexiconLexer", "LexiconParser"], aflex: ["AflexParser"] };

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

function generate(grammar: string, output: string): void {
  const options = ["-Dlanguage=TypeScript", "--generate-listener", "false", "--lib", output, "-o", output];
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

  const file = `${output}/${grammar}.ts`;
  const source = readFileSync(file, "utf8");
  if (source.includes("adaptivePredict"))
    throw new Error(`${grammar} needs more than one token of look-ahead`);
  writeFileSync(file, grammar.endsWith("Parser") ? withLazyTables(source) : source);
}

for (const [library, grammars] of Object.entries(GRAMMARS)) {
  if (library !== (process.argv[2] ?? library)) continue;
  const output = `libs/${library}/src/generated`;
  rmSync(output, { recursive: true, force: true });
  for (const grammar of grammars) generate(grammar, output);
}

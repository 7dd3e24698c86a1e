// `npm start`: generates the sample scanner and shows what it makes of some input.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const LEXICON = "examples/expression.lexicon";
const INPUT = "examples/inputs/expression.txt";
const FOLDER = "tmp/sample";

function lexgen(...args: string[]): void {
  console.log(`\n$ lexgen ${args.join(" ")}`);
  execFileSync(process.execPath, ["dist/lexgen.cjs", ...args], { stdio: "inherit" });
}

const input = readFileSync(INPUT, "utf8");
console.log(`\nThe input, ${INPUT}:\n\n${input.trimEnd()}`);
mkdirSync(FOLDER, { recursive: true });
lexgen("generate", LEXICON, "-o", `${FOLDER}/`);

if (spawnSync("gnatmake", ["--version"]).status === 0) {
  execFileSync("gnatmake", ["-q", "-I.", resolve("examples/expression/sample_test_program.adb")], {
    cwd: FOLDER,
    stdio: "inherit",
  });
  console.log("\nThe tokens and their lines, from that scanner compiled by GNAT:\n");
  console.log(execFileSync(resolve(FOLDER, "sample_test_program"), { input, encoding: "utf8" }));
} else {
  console.log("\nGNAT is not installed, so the tokens come from `lexgen scan`, which needs no compiler:");
  lexgen("scan", LEXICON, INPUT);
}

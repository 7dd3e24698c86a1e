// Runs the package on lexicons that exercise what is done most, and keeps what V8 compiled.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One has no code, one has code that returns no value, and one needs the type checker. */
const MODULES = ["json.lexicon", "python.lexicon", "parser-typescript/lets.lexicon"].map(
  (name) => `examples/${name}`,
);

const LEX_FILE = "examples/calculator/calc_lex.l";

const AS_A_PLUG_IN = `const { generate } = require("./dist/cached-api.cjs");
  for (const fileName of process.argv.slice(1)) {
    const { ok } = generate(require("node:fs").readFileSync(fileName, "utf8"), { target: "javascript", sourceMap: true, fileName });
    if (!ok) throw new Error(fileName + " was refused");
  }`;

function node(...args: string[]): void {
  execFileSync(process.execPath, args, {
    env: { ...process.env, LEXGEN_WRITE_CODE_CACHE: "1" },
    stdio: "pipe",
  });
}

function lexgen(...args: string[]): void {
  node("dist/lexgen.cjs", ...args);
}

export function writeCodeCaches(): void {
  node("-e", AS_A_PLUG_IN, ...MODULES);
  lexgen("diff", LEX_FILE, LEX_FILE);
  // Every run reads all of this one, so it holds only what `generate` needs.
  rmSync("dist/cli.cache");
  for (const target of ["ada", "ada2012", "typescript"])
    lexgen("generate", "examples/ada2012.lexicon", "-t", target);
  const folder = mkdtempSync(join(tmpdir(), "lexgen-"));
  try {
    for (const lexicon of MODULES) lexgen("generate", lexicon, "-o", join(folder, "scanner.mjs"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

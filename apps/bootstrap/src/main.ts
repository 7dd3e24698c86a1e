// `npm run bootstrap [-- --write]`. docs/bootstrap.md explains it.
import { BootstrapFailure, compareLexers, runStages, type Stage } from "@lexgen/bootstrap";
import { grouped } from "@lexgen/source";
import { createTwoFilesPatch } from "diff";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { lexiconsIn } from "./repository";

const LEXICON = "grammars/lexicon.lexicon";
const COMMITTED = "libs/lexgen/src/lexicon-scanner.generated.ts";
const MOST_DIFFERENCE_LINES = 40;

function describe(source: string): string {
  return `${grouped(Buffer.byteLength(source))} bytes, SHA-256 ${createHash("sha256").update(source).digest("hex").slice(0, 16)}`;
}

type Text = Pick<Stage, "name" | "source">;

function requireSame(a: Text, b: Text, advice = ""): void {
  if (a.source === b.source) return;
  const lines = createTwoFilesPatch(a.name, b.name, a.source, b.source).split("\n").slice(1);
  const rest = lines.splice(MOST_DIFFERENCE_LINES);
  if (rest.length > 0) lines.push(`... and ${rest.length} more lines`);
  throw new BootstrapFailure([`${b.name} differs from ${a.name}:`, ...lines, advice].join("\n"));
}

function reachFixedPoint(): Stage {
  if (!existsSync(LEXICON)) throw new BootstrapFailure(`${LEXICON} is missing.`);
  let previous: Stage | undefined;
  for (const stage of runStages(readFileSync(LEXICON, "utf8"), LEXICON)) {
    const { number, name, reader, source } = stage;
    console.log(`Stage ${number}: ${`${reader.name} gives ${name}`.padEnd(32)} ${describe(source)}`);
    if (previous) requireSame(previous, stage);
    previous = stage;
  }
  console.log("Fixed point: the three scanners are the same bytes.");
  return previous!;
}

function requireAgreement({ lexer }: Stage): void {
  const lexicons = lexiconsIn(".");
  const differences = lexicons.flatMap(({ path, text }) => compareLexers(lexer, text, path) ?? []);
  if (differences.length > 0)
    throw new BootstrapFailure(["The two lexers disagree:", ...differences.slice(0, 10)].join("\n"));
  console.log(`The scanner agrees with the ANTLR lexer, token for token, on ${lexicons.length} lexicons.`);
}

function settleCommitted({ name, source }: Stage, mayWrite: boolean): void {
  const committed = existsSync(COMMITTED) ? readFileSync(COMMITTED, "utf8") : undefined;
  if (mayWrite && committed !== source) {
    writeFileSync(`${COMMITTED}.new`, source);
    renameSync(`${COMMITTED}.new`, COMMITTED);
    return console.log(`Wrote ${COMMITTED}.`);
  }
  const advice = "To write it, run `npm run bootstrap -- --write`.";
  if (committed === undefined) throw new BootstrapFailure(`${COMMITTED} is missing. ${advice}`);
  requireSame({ name: COMMITTED, source: committed }, { name, source }, advice);
  console.log(`It equals ${COMMITTED}.`);
}

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== "--write")) {
  console.error("usage: npm run bootstrap [-- --write]");
  process.exit(2);
}
try {
  const stage = reachFixedPoint();
  requireAgreement(stage);
  settleCommitted(stage, flags.includes("--write"));
} catch (error) {
  if (!(error instanceof BootstrapFailure)) throw error;
  console.error(`\nThe bootstrap failed. ${error.message}`);
  process.exitCode = 1;
}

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

function requireSame(names: [string, string], texts: [string, string], advice = ""): void {
  if (texts[0] === texts[1]) return;
  const lines = createTwoFilesPatch(...names, ...texts)
    .split("\n")
    .slice(1);
  const rest =
    lines.length > MOST_DIFFERENCE_LINES
      ? [`... and ${lines.length - MOST_DIFFERENCE_LINES} more lines`]
      : [];
  throw new BootstrapFailure(
    [`${names[1]} differs from ${names[0]}:`, ...lines.slice(0, MOST_DIFFERENCE_LINES), ...rest, advice].join(
      "\n",
    ),
  );
}

function reachFixedPoint(): Stage {
  if (!existsSync(LEXICON)) throw new BootstrapFailure(`${LEXICON} is missing.`);
  let previous: Stage | undefined;
  for (const stage of runStages(readFileSync(LEXICON, "utf8"), LEXICON)) {
    const { number, reader, source } = stage;
    console.log(
      `Stage ${number}: ${`${reader.name} gives scanner ${number + 1}`.padEnd(32)} ${describe(source)}`,
    );
    if (previous) requireSame([`scanner ${number}`, `scanner ${number + 1}`], [previous.source, source]);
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

function settleCommitted({ source }: Stage, mayWrite: boolean): void {
  const committed = existsSync(COMMITTED) ? readFileSync(COMMITTED, "utf8") : undefined;
  if (mayWrite && committed !== source) {
    writeFileSync(`${COMMITTED}.new`, source);
    renameSync(`${COMMITTED}.new`, COMMITTED);
    return console.log(`Wrote ${COMMITTED}.`);
  }
  const advice = "To write it, run `npm run bootstrap -- --write`.";
  if (committed === undefined) throw new BootstrapFailure(`${COMMITTED} is missing. ${advice}`);
  requireSame([COMMITTED, "scanner 3"], [committed, source], advice);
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

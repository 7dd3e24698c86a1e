// `npm run bench [-- WORD...]`. Words choose among SECTIONS and WORKLOADS. docs/performance.md gives the
// method and the figures.
import { buildSync } from "esbuild";
import { cpus } from "node:os";
import { raceAflex } from "./aflex";
import { timeDiff } from "./diff";
import { raceFirstList, raceFirstPass } from "./first-pass";
import { timeGenerator } from "./generator";
import { raceOnJavaScriptSource } from "./javascript-source";
import { measureKeywords } from "./keywords";
import { timeBackingUp } from "./linear";
import { raceNative } from "./native";
import { raceParts } from "./parts";
import { run } from "./shell";
import { measureSizes } from "./sizes";
import { timeEdits } from "./token-list";
import { type Workload, WORKLOADS } from "./workloads";

const words = process.argv.slice(2);
const named = WORKLOADS.filter(({ name }) => words.includes(name));
const workloads = (named.length > 0 ? named : WORKLOADS).filter(({ name, lacks }) => {
  if (lacks) console.error(`The workload ${name} is left out: its input comes with the package ${lacks}.`);
  return !lacks;
});

function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const [heading, ...body] = rows.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`,
  );
  console.log([heading, `| ${widths.map((width) => "-".repeat(width)).join(" | ")} |`, ...body].join("\n"));
}

function printRaces(
  race: (workload: Workload) => Map<string, number>,
  ratios: readonly [string, string][],
): void {
  const results = workloads.map(race);
  const names = new Set(results.flatMap((speeds) => [...speeds.keys()]));
  const cells = (
    value: (speeds: Map<string, number>) => number | undefined,
    show: (number: number) => string,
  ): string[] => results.map(value).map((number) => (number ? show(number) : ""));
  printTable([
    ["MB/s", ...workloads.map(({ name }) => name)],
    ...[...names].map((name) => [
      name,
      ...cells(
        (speeds) => speeds.get(name),
        (speed) => speed.toFixed(0),
      ),
    ]),
    ...ratios
      .filter((pair) => pair.every((name) => names.has(name)))
      .map(([ours, peer]) => [
        `**${ours} / ${peer}**`,
        ...cells(
          (speeds) => speeds.get(ours)! / speeds.get(peer)!,
          (ratio) => `${ratio.toFixed(2)}x`,
        ),
      ]),
  ]);
}

function raceJavaScript({ name }: Workload): Map<string, number> {
  const outfile = "tmp/bench/javascript.mjs";
  buildSync({
    entryPoints: ["tools/bench/javascript.ts"],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
  });
  // Sweeping in the background would charge one contender for the garbage of the one before.
  const flags = ["--expose-gc", "--no-concurrent-sweeping"];
  return new Map(JSON.parse(run(process.execPath, [...flags, outfile, name])) as [string, number][]);
}

const SECTIONS: Readonly<Record<string, () => void>> = {
  native: () =>
    printRaces(raceNative, [
      ["ada2012", "re2c -b"],
      ["ada2012", "flex -Cf"],
      ["ada2012", "baseline"],
      ["ada", "1989 listing"],
      ["scan: ada2012", "scan: re2c -b"],
      ["scan: ada2012", "scan: baseline"],
      ["scan: respelled", "scan: ada2012"],
      ["scan: regular expressions", "scan: ada2012"],
      ["scan: converted from flex", "scan: ada2012"],
    ]),
  aflex: () => printTable(raceAflex()),
  "first-pass": () => printTable(raceFirstPass(workloads)),
  javascript: () =>
    printRaces(raceJavaScript, [
      ["TokenList", "Chevrotain"],
      ["TokenList", "moo"],
      ["tokenize", "Chevrotain"],
      ["tokenize", "moo"],
      ["tokenize, 11 characters", "moo, 11 characters"],
      ["Scanner.advance, not all ASCII", "Scanner.advance"],
      ["tokenizeStream", "Scanner.advance"],
      ["ChunkScanner.advance", "Scanner.advance"],
      ["Scanner.advance", "baseline Scanner.advance"],
      ["tokenize", "baseline tokenize"],
    ]),
  "token-list": () => printTable(raceFirstList(workloads)),
  edits: () => printTable(timeEdits(workloads)),
  parts: () => printTable(raceParts()),
  acorn: () => printTable(raceOnJavaScriptSource()),
  sizes: () => printTable(measureSizes(workloads)),
  generator: () =>
    timeGenerator().forEach((table, at) => {
      if (at > 0) console.log();
      printTable(table);
    }),
  diff: () => printTable(timeDiff()),
  keywords: () => printTable(measureKeywords()),
  linear: () => printTable(timeBackingUp()),
};

const unknown = words.find(
  (word) => !Object.hasOwn(SECTIONS, word) && !named.some(({ name }) => name === word),
);
if (unknown) {
  console.error(
    `${unknown} is neither a section (${Object.keys(SECTIONS).join(", ")}) nor a workload (${WORKLOADS.map(({ name }) => name).join(", ")})`,
  );
  process.exit(2);
}
console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores; Node ${process.version}; GCC ${run("gcc", ["-dumpfullversion"]).trim()}`,
);
const chosen = Object.keys(SECTIONS).filter((section) => words.includes(section));
for (const section of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) {
  console.log(`\n## ${section}\n`);
  const start = performance.now();
  SECTIONS[section]!();
  console.log(`\nMeasured in ${((performance.now() - start) / 1000).toFixed(0)} s.`);
}

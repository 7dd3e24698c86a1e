import { join } from "node:path";
import { bundleTimed, cursor, mooArray, mooLoop, tokenize, tokenList } from "./js-programs";
import { interleaved } from "./race";
import { listSource, scannerSource } from "./scanner-module";
import { folderWith, run } from "./shell";
import { inputOf, type Workload } from "./workloads";

const SIZES = [
  { title: "20 kB", bytes: 20e3, rounds: 7 },
  { title: "200 kB", bytes: 200e3, rounds: 7 },
  { title: "2 MB", bytes: 2e6, rounds: 3 },
  { title: "8 MB", bytes: 8e6, rounds: 3 },
];

/** Each with the places of its two programs. */
const RATIOS = [
  ["cursor / next()", 0, 1],
  ["tokenize / array", 2, 4],
  ["TokenList / array", 3, 4],
] as const;

/** Prints the seconds, and a sum over the lengths of all kinds and texts. Node's own first uses go untimed. */
const TIMER = `const [bundle, file] = process.argv.slice(2);
const input = require("node:fs").readFileSync(file, "utf8");
require("./empty.cjs");
performance.now();
const start = performance.now();
const result = require(bundle).pass(input);
const seconds = (performance.now() - start) / 1000;
const add = (sum, token) => (sum + (token.kind ?? token.type).length + token.text.length) | 0;
console.log(JSON.stringify([seconds, typeof result === "object" ? Array.from(result).reduce(add, 0) : result]));`;

function rowsOf({ name, lexicon, rules, documents }: Workload): string[][] {
  const scanner = scannerSource(lexicon);
  const programs = [
    cursor(scanner),
    mooLoop(rules),
    tokenize(scanner),
    tokenList(listSource(lexicon)),
    mooArray(rules),
  ];
  const bundles = programs.map((program) => bundleTimed(program, "token.text.length"));
  const text = inputOf(documents(), SIZES.at(-1)!.bytes / 1e6);
  const columns = SIZES.map(({ title, bytes, rounds }) => {
    const folder = folderWith("first-pass", {
      "timer.cjs": TIMER,
      "empty.cjs": "",
      input: text.slice(0, bytes),
    });
    const sums = new Set<number>();
    const timers = bundles.map((bundle) => () => {
      const output = run(process.execPath, [join(folder, "timer.cjs"), bundle, join(folder, "input")]);
      const [seconds, sum] = JSON.parse(output) as [number, number];
      if (sums.add(sum).size > 1)
        throw new Error(`lexgen and moo find different tokens in ${title} of ${name}`);
      return seconds;
    });
    return interleaved(timers, rounds);
  });
  return RATIOS.map(([form, own, peer]) => [
    `${name}: ${form}`,
    ...columns.map((times) => {
      const [ours, theirs] = [times[own]!, times[peer]!];
      return `${(theirs / ours).toFixed(2)}x (${(ours * 1000).toFixed(1)} ms)`;
    }),
  ]);
}

/** Rows of a table: loading and one pass, in a fresh process. */
export function raceFirstPass(workloads: readonly Workload[]): string[][] {
  return [
    ["Speed over moo (lexgen's time)", ...SIZES.map(({ title }) => title)],
    ...workloads.flatMap(rowsOf),
  ];
}

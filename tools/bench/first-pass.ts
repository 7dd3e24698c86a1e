import { join } from "node:path";
import { bundleTimed, cursor, mooArray, mooLoop, type Program, tokenize, tokenList } from "./js-programs";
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

/** The list's first 200 kB end at about the time that V8 has optimized it, so single runs differ much. */
const LIST_SIZES = SIZES.map((size) => ({ ...size, rounds: size.bytes < 1e6 ? 31 : 7 }));

/** By their titles, each program of lexgen's with its peer. */
type Pairs = Readonly<Record<string, readonly [Program, Program]>>;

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

function rowsOf({ name, documents }: Workload, pairs: Pairs, sizes: typeof SIZES): string[][] {
  const bundles = Object.values(pairs).flatMap((pair) =>
    pair.map((it) => bundleTimed(it, "token.text.length")),
  );
  const text = inputOf(documents(), sizes.at(-1)!.bytes / 1e6);
  const columns = sizes.map(({ title, bytes, rounds }) => {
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
  return Object.keys(pairs).map((form, index) => [
    `${name}: ${form}`,
    ...columns.map((times) => {
      const [ours = 0, theirs = 0] = times.slice(2 * index);
      return `${(theirs / ours).toFixed(2)}x (${(ours * 1000).toFixed(1)} ms)`;
    }),
  ]);
}

const HEADING = ["Speed over moo (lexgen's time)", ...SIZES.map(({ title }) => title)];

/** Rows of a table: loading and one pass, in a fresh process. */
export function raceFirstPass(workloads: readonly Workload[]): string[][] {
  const pairsOf = ({ lexicon, rules }: Workload): Pairs => ({
    "cursor / next()": [cursor(scannerSource(lexicon)), mooLoop(rules)],
    "tokenize / array": [tokenize(scannerSource(lexicon)), mooArray(rules)],
  });
  return [HEADING, ...workloads.flatMap((it) => rowsOf(it, pairsOf(it), SIZES))];
}

export function raceFirstList(workloads: readonly Workload[]): string[][] {
  const pairsOf = ({ lexicon, rules }: Workload): Pairs => ({
    "TokenList / array": [tokenList(listSource(lexicon)), mooArray(rules)],
  });
  return [HEADING, ...workloads.flatMap((it) => rowsOf(it, pairsOf(it), LIST_SIZES))];
}

// What a TokenList costs once it is made: an edit, and its memory.
import { join } from "node:path";
import { bundleTimed, tokenList } from "./js-programs";
import { listSource } from "./scanner-module";
import { folderWith, run } from "./shell";
import { inputOf, type Workload } from "./workloads";

/** Each edit types a character that the text has nearby, or takes one away, and then asks for its token's line. */
const TIMER = `const [bundle, file] = process.argv.slice(2);
const text = require("node:fs").readFileSync(file, "utf8");
const { pass } = require(bundle);
const median = (count, work) => {
  const times = [];
  for (let round = 0; round < count; round++) {
    const start = performance.now();
    work(round);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[count >> 1];
};
const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
const whole = median(31, () => pass(text));
const before = used();
const list = pass(text);
list.line(0);
const bytes = (used() - before) / list.length;
let seed = 1989;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const edit = (at, round) => {
  const { first } = round % 3 === 2 ? list.edit(at - 1, at, "") : list.edit(at, at, text[at]);
  list.line(Math.min(first, list.length - 1));
};
const scattered = median(301, (round) => edit(1 + random(text.length - 1000), round));
const typing = median(301, (round) => edit((text.length >> 1) + round, round));
const fresh = pass(list.source);
const gist = (it, index) => [it.length, it.kind(index), it.start(index), it.end(index), it.line(index)].join();
for (let index = 0; index < fresh.length; index++)
  if (gist(list, index) !== gist(fresh, index)) throw new Error("the edited list differs at " + index);
console.log(JSON.stringify([whole, scattered, typing, bytes]));`;

export function timeEdits(workloads: readonly Workload[]): string[][] {
  const rows = workloads.map(({ name, lexicon, documents }) => {
    const bundle = bundleTimed(tokenList(listSource(lexicon)), "0");
    const folder = folderWith("edits", { "timer.cjs": TIMER, input: inputOf(documents(), 2).slice(0, 2e6) });
    const flags = ["--expose-gc", "--no-concurrent-array-buffer-sweeping"];
    const output = run(process.execPath, [
      ...flags,
      join(folder, "timer.cjs"),
      bundle,
      join(folder, "input"),
    ]);
    const [whole = 0, scattered = 0, typing = 0, bytes = 0] = JSON.parse(output) as number[];
    const ratio = (time: number): string => `${(whole / time).toFixed(0)}x (${(time * 1000).toFixed(0)} µs)`;
    return [name, `${whole.toFixed(1)} ms`, ratio(scattered), ratio(typing), bytes.toFixed(1)];
  });
  return [["2 MB", "A whole scan", "An edit anywhere", "Typing", "Bytes a token"], ...rows];
}

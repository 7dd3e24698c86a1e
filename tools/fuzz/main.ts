// `npm run fuzz [-- COUNT [FIRST_SEED]]`: feeds damaged lexicons and `.l` files to every stage, looking for a
// crash or a hang.
import {
  buildGraphs,
  BUILT_IN_EMITTERS,
  chooseTarget,
  Compilation,
  type Diagnostic,
  explain,
  formatDiagnostic,
  formatDot,
  formatReport,
  Interpreter,
  ScannerFault,
} from "@lexgen/compiler";
import { aflexTarget } from "@lexgen/compiler/aflex";
import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { runPragmas } from "@lexgen/proving";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { parse } from "yaml";
import type { Random } from "../random";
import { damage, seededRandom } from "./damage";

const HANG_MS = 20_000;
const FINDINGS = "tmp/fuzz";

const readAll = (folder: string, ending: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => readFileSync(`${folder}/${name}`, "utf8"));
const examples = [...readAll("examples", ".lexicon"), ...readAll("grammars", ".lexicon")];
const cases = readAll("e2e/conformance", ".yaml").map((text) => (parse(text) as { lexicon: string }).lexicon);

const includable = new Map(
  ["examples/sql", "e2e/included/base", "e2e/included/characters"].map((path) => [
    `${path.split("/").at(-1)}.lexicon`,
    readFileSync(`${path}.lexicon`, "utf8"),
  ]),
);
const readInclude = (path: string): string | undefined => includable.get(path.split("/").at(-1)!);

const lexFiles = readAll("tools/fuzz/samples", ".l");

/** Gives what a stage made, once it is seen to have worded its messages and explained a refusal. */
function checked<Result>(result: Result | undefined, diagnostics: readonly Diagnostic[]): Result | undefined {
  for (const diagnostic of diagnostics) {
    formatDiagnostic(diagnostic);
    const words = `${diagnostic.message} ${diagnostic.help ?? ""}`;
    if (/\bundefined\b|\bNaN\b|\[object /.test(words)) throw new Error(`a message has a gap in it: ${words}`);
  }
  if (result === undefined && !diagnostics.some(({ severity }) => severity === "error"))
    throw new Error("rejected with no error");
  return result;
}

/** Whether the lexicon was valid. */
function exercise(text: string, fileName: string, random: Random): boolean {
  const compilation = new Compilation(text, shippedLexer, { fileName, readInclude });
  const machine = checked(compilation.machine, compilation.diagnostics);
  if (!machine) return false;

  formatReport(compilation.use(explain).result!);
  const tested = compilation.use(runPragmas);
  checked(tested.result, tested.diagnostics);
  formatDot("Fuzz", buildGraphs(machine, { stage: "minimal" }));
  const targets = [
    chooseTarget(BUILT_IN_EMITTERS[random(BUILT_IN_EMITTERS.length)], { declarations: false }),
  ];
  if (machine.lexicon.aflex) {
    targets.push(aflexTarget({}));
    const { lexicon, diagnostics } = convert(text, shippedLexer, { fileName });
    if (checked(lexicon, diagnostics) && !new Compilation(lexicon!, shippedLexer).machine)
      throw new Error("the converted lexicon is not valid");
    const wrong = diagnostics.find(({ code }) => code === "converted-wrongly");
    if (wrong) throw new Error(wrong.message);
  }
  for (const { result, diagnostics } of targets.map((target) => compilation.generate(target)))
    checked(result, diagnostics);
  try {
    let scanned = "";
    // Kept text comes again at the front of the next match.
    new Interpreter(
      machine,
      () => {},
      ({ token, start }) => (scanned += token.text.slice(start - token.start)),
    ).end(text);
    if (scanned !== text.replace(/^\ufeff/, "")) throw new Error("the tokens do not add up to the input");
  } catch (error) {
    if (!(error instanceof ScannerFault)) throw error;
  }
  return true;
}

const [count = 20_000, first = 1] = process.argv.slice(2).map(Number);
if (![count, first].every((number) => Number.isInteger(number) && number > 0)) {
  console.error("usage: npm run fuzz -- [COUNT [FIRST_SEED]], both whole numbers from 1");
  process.exit(2);
}
let [valid, faults] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  const random = seededRandom(seed);
  const sources = [examples, cases, lexFiles][seed % 3]!;
  const text = damage(sources[random(sources.length)]!, random, sources === lexFiles);
  const path = `${FINDINGS}/s${seed}.${sources === lexFiles ? "l" : "lexicon"}`;
  try {
    // A time limit in node:vm can interrupt a loop that never ends.
    if (runInNewContext("work()", { work: () => exercise(text, path, random) }, { timeout: HANG_MS }))
      valid++;
  } catch (error) {
    faults++;
    mkdirSync(FINDINGS, { recursive: true });
    writeFileSync(path, text);
    console.log(`${path}:  ${(error as Error).stack?.split("\n").slice(0, 2).join(" ")}`);
  }
}
console.log(`${count} damaged lexicons, ${valid} of them still valid; ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;

// The JavaScript example beside acorn's tokenizer and TypeScript's scanner, on real programs.
import { parse, tokTypes } from "acorn";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleTimed, cursor, type Program } from "./js-programs";
import { medians } from "./race";
import { scannerSource } from "./scanner-module";
import { folderWith, run } from "./shell";

const FILES = {
  "moo.js": "moo/moo.js",
  "acorn.js": "acorn/dist/acorn.js",
  "babel.js, minified": "prettier/plugins/babel.js",
  "typescript.js": "typescript/lib/typescript.js",
};
const ROUNDS = 5;

const ACORN: Program = {
  kind: "type.label",
  source: (work) => `import { tokenizer, tokTypes } from "acorn";
export function pass(input, visit) {
  let sum = 0;
  const token = tokenizer(input, { ecmaVersion: "latest" });
  for (token.nextToken(); token.type !== tokTypes.eof; token.next()) ${work}
  return sum;
}`,
};

/** This scanner leaves slashes, holes and `>>` to its parser, so it is told where the first two are. */
const TYPESCRIPT: Program = {
  kind: "kind",
  // It is loaded as it is, not bundled.
  source: (
    work,
  ) => `const { createScanner, ScriptTarget, SyntaxKind } = process.mainModule.require("typescript");
const { EndOfFileToken, GreaterThanToken, CloseBraceToken } = SyntaxKind;
export function pass(input, visit) {
  const { rescans } = globalThis;
  const scanner = createScanner(ScriptTarget.Latest, true, 0, input);
  const token = { kind: "token" };
  let sum = 0;
  for (let kind, next = 0; (kind = scanner.scan()) !== EndOfFileToken; ) {
    if (scanner.getTokenStart() === rescans[next]) {
      next++;
      if (kind === CloseBraceToken) scanner.reScanTemplateToken(true); else scanner.reScanSlashToken();
    } else if (kind === GreaterThanToken) scanner.reScanGreaterToken();
    ${work}
  }
  return sum;
}`,
};

const PROLOGUE = `const input = require("node:fs").readFileSync(__dirname + "/input", "utf8");
const places = require("./places.json");
globalThis.rescans = Int32Array.from([...places.rescans, -1]);`;

const PASSES = ["loading and first pass", "first pass alone", "warm"];

/** Prints the seconds for each of `PASSES`. */
const TIMER = `${PROLOGUE}
require("./empty.cjs");
const time = (work) => { const start = performance.now(); work(); return (performance.now() - start) / 1000; };
time(gc);
let pass;
const loading = time(() => ({ pass } = require(process.argv[2])));
gc();
const first = time(() => pass(input));
for (let spent = first; spent < 0.4; ) spent += time(() => pass(input));
const later = Array.from({ length: 3 }, () => time(() => pass(input))).sort((a, b) => a - b);
console.log(JSON.stringify([loading + first, first, later[1]]));`;

/** Prints checksums of the tokens' bounds. Each contender cuts the marks and text of a template its own way. */
const CHECKER = `${PROLOGUE}
const inTemplate = new Uint8Array(input.length);
for (const [start, end] of places.templates) inTemplate.fill(1, start, end);
for (const bundle of process.argv.slice(2)) {
  let [count, sum] = [0, 0];
  require(bundle).pass(input, (start, text) => {
    if (!inTemplate[start]) [count, sum] = [count + 1, (sum * 961 + start * 31 + text.length) >>> 0];
  });
  console.log(count, sum);
}`;

/** Where a parser asks for a token again, and the parts of templates that are not code. */
function placesIn(input: string): { rescans: number[]; templates: [number, number][] } {
  const rescans: number[] = [];
  const templates: [number, number][] = [];
  parse(input, {
    ecmaVersion: "latest",
    onToken: ({ type, start, end }) => {
      if (type === tokTypes.regexp) rescans.push(start);
      if (type !== tokTypes.template && type !== tokTypes.invalidTemplate) return;
      if (input[start - 1] === "}") rescans.push(start - 1);
      templates.push([start - 1, end + (input[end] === "`" ? 1 : 2)]);
    },
  });
  return { rescans, templates };
}

/** Rows of a table. Every timing has a process of its own. */
export function raceOnJavaScriptSource(): string[][] {
  const ours = cursor(scannerSource("examples/javascript.lexicon"));
  const contenders = [
    { program: ours, start: "token.start", text: "token.text" },
    { program: ACORN, start: "token.start", text: "input.slice(token.start, token.end)" },
    { program: TYPESCRIPT, start: "scanner.getTokenStart()", text: "scanner.getTokenText()" },
  ];
  const timed = contenders.map(({ program, text }) => bundleTimed(program, `${text}.length`));
  const checked = contenders.map(({ program, start, text }) =>
    bundleTimed(program, `(visit(${start}, ${text}), 0)`),
  );

  const rows = Object.entries(FILES).flatMap(([title, path]) => {
    const input = readFileSync(join("node_modules", path), "utf8");
    const folder = folderWith("javascript-source", {
      "timer.cjs": TIMER,
      "checker.cjs": CHECKER,
      "empty.cjs": "",
      "places.json": JSON.stringify(placesIn(input)),
      input,
    });
    const sums = run(process.execPath, [join(folder, "checker.cjs"), ...checked]);
    if (new Set(sums.trim().split("\n")).size > 1)
      throw new Error(`lexgen, acorn and TypeScript find different tokens in ${path}:\n${sums}`);

    const rounds = Array.from({ length: ROUNDS }, () =>
      timed.map((bundle) => {
        const args = ["--expose-gc", join(folder, "timer.cjs"), bundle];
        return JSON.parse(run(process.execPath, args)) as number[];
      }),
    );
    return PASSES.map((pass, index) => {
      const [own = 0, ...peers] = medians(rounds.map((round) => round.map((times) => times[index]!)));
      return [
        `${title} (${Math.round(input.length / 1000).toLocaleString("en")} kB): ${pass}`,
        `${(own * 1000).toFixed(2)} ms`,
        ...peers.map((theirs) => `${(theirs / own).toFixed(2)}x`),
      ];
    });
  });
  return [["File", "lexgen's time", "Speed over acorn", "Speed over TypeScript"], ...rows];
}

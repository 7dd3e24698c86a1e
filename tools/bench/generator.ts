import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { keywordLexicon } from "./keywords";
import { interleaved, type Timer } from "./race";
import { BASELINE } from "./scanner-module";
import { folderWith, timeCommand, timeLexgen } from "./shell";

const TARGETS = ["ada", "ada2012", "typescript"];
const SMALL = { "the sample": "examples/expression.lexicon", "Ada 2012": "examples/ada2012.lexicon" };
const MODULES = {
  JSON: "examples/json.lexicon",
  Python: "examples/python.lexicon",
  "`lets`, with a value": "examples/parser-typescript/lets.lexicon",
};

/** Builds argv[1] with esbuild, and with the plug-in if that is a lexicon. */
const BUNDLE = `const entry = process.argv[1];
  const plugins = entry.endsWith(".lexicon") ? [require("./dist/bundlers/esbuild.cjs")()] : [];
  require("esbuild").build({ entryPoints: [entry], bundle: true, write: false, plugins });`;

function ratio(time: number, base: number, digits = 1): string {
  return `${(time / base).toFixed(digits)}x (${(time * 1000).toFixed(0)} ms)`;
}

/** Tables of how long the command and a bundler take. */
export function timeGenerator(): string[][][] {
  return [timeTargets(), timeModules(), ...(BASELINE ? [timeBeside(join(BASELINE, "lexgen.cjs"))] : [])];
}

function timeTargets(): string[][] {
  const generating = (lexicon: string): Timer[] =>
    TARGETS.map((target) => () => timeLexgen("generate", lexicon, "-t", target));
  const bare = (): number => timeCommand(process.execPath, "-e", "0");
  const [node = 0, ...small] = interleaved([bare, ...Object.values(SMALL).flatMap(generating)], 9, 1);
  const large = interleaved(
    [...generating(keywordLexicon(500).lexicon), ...generating(keywordLexicon(5000).lexicon)],
    3,
  );
  return [
    ["Lexicon", ...TARGETS],
    ...Object.keys(SMALL).map((name, row) => [
      `${name}, to \`node -e 0\``,
      ...small.slice(3 * row, 3 * row + 3).map((time) => ratio(time, node)),
    ]),
    ["5,000 keywords, to 500", ...large.slice(3).map((time, at) => ratio(time, large[at]!))],
  ];
}

/** What the plug-in adds is the time of a build with it, less that of a build from the TypeScript. */
function timeModules(): string[][] {
  const rows = Object.entries(MODULES).map(([name, example]) => {
    const folder = folderWith("generator", {
      "x.lexicon": readFileSync(example, "utf8"),
      // Or the types of this repository's own packages would be read.
      "tsconfig.json": '{ "compilerOptions": { "types": [] } }',
    });
    const generating =
      (file: string): Timer =>
      () =>
        timeLexgen("generate", join(folder, "x.lexicon"), "-o", join(folder, file));
    const bundling =
      (file: string): Timer =>
      () =>
        timeCommand(process.execPath, "-e", BUNDLE, join(folder, file));
    const timers = [generating("out.ts"), generating("out.mjs"), bundling("out.ts"), bundling("x.lexicon")];
    const [typescript = 0, javascript = 0, esbuild = 0, plugIn = 0] = interleaved(timers, 15, 1);
    return [
      name,
      `${(typescript * 1000).toFixed(0)} ms`,
      ratio(javascript, typescript, 2),
      ratio(plugIn - esbuild, typescript, 2),
      ratio(plugIn, typescript, 2),
    ];
  });
  return [["Lexicon", "`-o x.ts`", "`-o x.mjs`", "what the plug-in adds", "the whole build"], ...rows];
}

/** Both read the other build's examples if it has them, since it may not know all that ours use. */
function timeBeside(command: string): string[][] {
  const runs = [
    ["--version"],
    ...Object.values(SMALL).flatMap((lexicon) => {
      const older = resolve(command, "../..", lexicon);
      return TARGETS.map((target) => ["generate", existsSync(older) ? older : lexicon, "-t", target]);
    }),
  ];
  const rows = runs.map((args) => {
    const timers = [() => timeLexgen(...args), () => timeCommand(process.execPath, command, ...args)];
    const [ours = 0, theirs = 0] = interleaved(timers, 21, 1);
    return [`\`${args.map((it) => basename(it)).join(" ")}\``, ratio(ours, theirs, 2)];
  });
  return [["Command", "To the baseline"], ...rows];
}

import { join } from "node:path";
import { randomFrom } from "../random";
import { FAST } from "./ada-programs";
import { interleaved, seconds, type Timer } from "./race";
import { compileScanner } from "./scanner-module";
import { folderWith, lexgen, run, timeCommand, timeLexgen } from "./shell";

const TARGETS = ["ada", "ada2012", "typescript"];

function keywordLexicon(count: number): { path: string; words: string[] } {
  const random = randomFrom(1989);
  const distinct = new Set<string>();
  while (distinct.size < count)
    distinct.add(Array.from({ length: 4 + random(7) }, () => String.fromCharCode(97 + random(26))).join(""));
  const words = [...distinct];
  const lexicon = `lexicon Keywords is patterns
${words.map((word) => `K_${word} ::= "${word}";`).join("\n")}
Name ::= 'a' .. 'z' {'a' .. 'z'}; Blank ::= ' ';
actions when Blank => null; when Name | ${words.map((word) => `K_${word}`).join(" | ")} => return; when others => return; end;`;
  return { path: join(folderWith(`keywords-${count}`, { "k.lexicon": lexicon }), "k.lexicon"), words };
}

/** Rows of a table: how long the command takes for each target. */
export function timeGenerator(): string[][] {
  const generating = (lexicon: string): Timer[] =>
    TARGETS.map((target) => () => timeLexgen("generate", lexicon, "-t", target));
  const row = (title: string, times: number[], bases: number[]): string[] => [
    title,
    ...times.map(
      (time, index) =>
        `${(time / bases[index % bases.length]!).toFixed(1)}x (${(time * 1000).toFixed(0)} ms)`,
    ),
  ];
  const bare = (): number => timeCommand(process.execPath, "-e", "0");
  const [node = 0, ...small] = interleaved(
    [bare, ...generating("examples/expression.lexicon"), ...generating("examples/ada2012.lexicon")],
    15,
    1,
  );
  const large = interleaved(
    [...generating(keywordLexicon(500).path), ...generating(keywordLexicon(5000).path)],
    3,
  );
  return [
    ["Lexicon", ...TARGETS],
    row("the sample, to `node -e 0`", small.slice(0, 3), [node]),
    row("Ada 2012, to `node -e 0`", small.slice(3), [node]),
    row("5,000 keywords, to 500", large.slice(3), large.slice(0, 3)),
  ];
}

/** Shows that the compilers still optimize the scanner of 5,000 keywords. */
export function optimizeKeywords(): string[] {
  const { path, words } = keywordLexicon(5000);
  const probe = `${compileScanner(path)}
const text = ${JSON.stringify(words.join(" "))};
const methods = Object.getOwnPropertyNames(Scanner.prototype).filter((name) => /^(advance|matchPart)/.test(name)).map((name) => Scanner.prototype[name]);
for (let round = 0; round < 1500; round++) for (const scanner = new Scanner(text); scanner.advance(); );
const TURBOFAN = 1 << 6;
console.log(methods.filter((method) => %GetOptimizationStatus(method) & TURBOFAN).length, "of", methods.length);`;
  const folder = folderWith("keywords-optimized", { "probe.cjs": probe });
  const optimized = run(process.execPath, ["--allow-natives-syntax", "probe.cjs"], folder).trim();
  lexgen("generate", path, "-t", "ada2012", "-o", folder);
  const compiling = seconds(() => run("gcc", ["-c", ...FAST, "keywords.adb"], folder));
  return [
    `V8 optimizes ${optimized} matching functions.`,
    `GNAT compiles the ada2012 package at -O2 in ${compiling.toFixed(0)} s.`,
  ];
}

import { join } from "node:path";
import { randomFrom } from "../random";
import { FAST } from "./ada-programs";
import { minifiedSize, WHOLE_MODULE } from "./js-programs";
import { seconds } from "./race";
import type { Rule } from "./rules";
import { scannerSource } from "./scanner-module";
import { folderWith, lexgen, run } from "./shell";

/** Random words with a kind each: a lexicon's path, and the same rules for peers. */
export function keywordLexicon(count: number): { lexicon: string; rules: Rule[] } {
  const random = randomFrom(1989);
  const distinct = new Set<string>();
  while (distinct.size < count)
    distinct.add(Array.from({ length: 4 + random(7) }, () => String.fromCharCode(97 + random(26))).join(""));
  const words = [...distinct];
  const text = `lexicon Keywords is patterns
${words.map((word) => `K_${word} ::= "${word}";`).join("\n")}
Name ::= 'a' .. 'z' {'a' .. 'z'}; Blank ::= ' ';
actions when Blank => null; when Name | ${words.map((word) => `K_${word}`).join(" | ")} => return; when others => return; end;`;
  return {
    lexicon: join(folderWith(`keywords-${count}`, { "k.lexicon": text }), "k.lexicon"),
    rules: [
      ...words.map((word) => ({
        kind: `K_${word}`,
        regex: word,
        within: "Name",
        words: { list: [word], ignoreCase: false },
      })),
      { kind: "Name", regex: "[a-z]+" },
      { regex: "[ ]" },
    ],
  };
}

/** Rows of a table: what a scanner of 5,000 keywords costs to ship and to compile. */
export function measureKeywords(): string[][] {
  const { lexicon } = keywordLexicon(5000);
  const folder = folderWith("keywords-compiled");
  lexgen("generate", lexicon, "-t", "ada2012", "-o", folder);
  const compiling = seconds(() => run("gcc", ["-c", ...FAST, "keywords.adb"], folder));
  return [
    ["5,000 keywords", "cost"],
    ["typescript, minified", `${minifiedSize(WHOLE_MODULE, scannerSource(lexicon))} bytes`],
    ["ada2012, GNAT at -O2", `${compiling.toFixed(1)} s`],
  ];
}

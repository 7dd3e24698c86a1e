// Random sequences of all that a TypeScript cursor can do, against a plain model.
import { randomFrom } from "@lexgen/tools/random";
import { lexiconOf, VARIANTS } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { compareRun } from "../../support/cursor/typescript-runs";
import { loadScanner, typeCheck } from "../../support/generated";
import { scratch } from "../../support/machine";
import { SEED } from "../../support/random";
import { typescriptOf } from "../../support/typescript-module";

const RUNS = 200;

describe.each(Object.entries(VARIANTS))("%s", (_, features) => {
  const lexicon = lexiconOf(features);

  test.each([
    ["code", "Scanner"],
    ["code", "ChunkScanner"],
    ["tables", "Scanner"],
    ["tables", "ChunkScanner"],
  ])("the engine %s, in a %s", (engine, name) => {
    const module = loadScanner(spellLexicon(lexicon, "typescript"), { engine });
    const random = randomFrom(SEED + engine.length);
    const counts = {};
    for (let run = 0; run < RUNS; run++) compareRun(lexicon, module, name === "ChunkScanner", random, counts);

    expect(counts.restored).toBeGreaterThan(RUNS);
    if (lexicon.has("code")) expect(counts["throws: from an action"]).toBeGreaterThan(RUNS / 4);
    if (lexicon.has("modes")) expect(counts["throws: the mode stack is limited"]).toBeGreaterThan(0);
  });
});

test("each of these scanners compiles", () => {
  const files = Object.values(VARIANTS).map((features, index) => [
    `variant${index}.ts`,
    typescriptOf(spellLexicon(lexiconOf(features), "typescript")),
  ]);
  expect(typeCheck(scratch(Object.fromEntries(files)))).toBe("");
});

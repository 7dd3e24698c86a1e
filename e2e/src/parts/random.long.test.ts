import { compile, diff, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { randomParts } from "../../support/parts/random";
import { SEED } from "../../support/random";

test("scan cuts the tokens of random lexicons as brute force does", () => {
  const random = randomFrom(SEED);
  let withSeveral = 0;
  for (let round = 0; round < 200; round++) {
    const { lexicon, inputs, expected } = randomParts(random);
    const compiled = compile(lexicon);
    expect([lexicon, compiled.diagnostics.filter(({ severity }) => severity === "error")]).toEqual([
      lexicon,
      [],
    ]);
    for (const input of inputs) {
      const { tokens } = scan(compiled, input);
      expect([lexicon, input, tokens]).toEqual([lexicon, input, expected(input)]);
      withSeveral += tokens.filter(({ parts }) => parts?.length > 1).length;
    }
  }
  expect(withSeveral).toBeGreaterThan(300);
});

test("diff's word on parts holds, where alternatives have changed their order", () => {
  const random = randomFrom(SEED);
  const verdicts = { same: 0, different: 0, unknown: 0 };
  for (let round = 0; round < 60; round++) {
    const { lexicon, inputs, reordered } = randomParts(random);
    const [old, newer] = [lexicon, reordered()].map((it) => compile(it));
    const isCutAlike = (input) => {
      const [before, after] = [old, newer].map((it) => JSON.stringify(scan(it, input).tokens));
      return before === after;
    };
    const { same, differences } = diff(old, newer);
    verdicts[same ? "same" : differences.length > 0 ? "different" : "unknown"]++;
    expect([lexicon, differences.filter(({ input }) => isCutAlike(input))]).toEqual([lexicon, []]);
    if (same) expect([lexicon, inputs.filter((input) => !isCutAlike(input))]).toEqual([lexicon, []]);
  }
  expect(Math.min(verdicts.same, verdicts.different)).toBeGreaterThan(5);
  expect(verdicts.unknown).toBeLessThan(15);
});

import { compile, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { randomParts } from "../../support/parts/random";
import { SEED } from "../../support/random";

test("scan cuts the tokens of random lexicons as brute force does", () => {
  const random = randomFrom(SEED);
  let withSeveral = 0;
  for (let round = 0; round < 300; round++) {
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
  expect(withSeveral).toBeGreaterThan(500);
});

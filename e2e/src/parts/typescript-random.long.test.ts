import { randomFrom } from "@lexgen/tools/random";
import { loadScanner } from "../../support/generated";
import { randomParts } from "../../support/parts/random";
import { SEED } from "../../support/random";
import { chunkTokens, tokensWithParts } from "../../support/targets";

test.each(["code", "tables"])("the engine %s cuts random tokens as brute force does", (engine) => {
  const random = randomFrom(SEED + engine.length);
  let withSeveral = 0;
  for (let round = 0; round < 100; round++) {
    const { lexicon, inputs, expected } = randomParts(random);
    const module = loadScanner(lexicon, { engine });
    const names = /pragma Parts \((.*)\)/.exec(lexicon)[1].split(", ");
    for (const input of inputs) {
      const wanted = expected(input);
      const found = [
        tokensWithParts(new module.Scanner(input)),
        chunkTokens(module, input.split("")),
        chunkTokens(module, [input]),
      ];
      expect([lexicon, input, found]).toEqual([lexicon, input, found.map(() => wanted)]);

      const scanner = new module.Scanner(input);
      const firsts = Array.from(scanner, () => {
        scanner.peek();
        return names.map((name) => scanner.part(name));
      });
      expect([lexicon, input, firsts]).toEqual([
        lexicon,
        input,
        wanted.map(({ parts = [] }) => names.map((name) => parts.find((it) => it.name === name)?.text)),
      ]);
      withSeveral += wanted.filter(({ parts }) => parts?.length > 1).length;
    }
  }
  expect(withSeveral).toBeGreaterThan(150);
});

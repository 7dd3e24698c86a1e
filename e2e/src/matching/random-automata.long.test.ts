import { Compilation, Interpreter } from "@lexgen/compiler";
import { compile, scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import fc from "fast-check";
import { bruteForceScan } from "../../support/brute-force";
import { randomLexicon, SEED } from "../../support/random-lexicon";

describe.each([
  ["1989", 400],
  ["latin-1", 400],
  ["wide", 400],
  ["shaped wide", 200],
  ["separated keywords", 20],
])("random lexicons (%s)", (features, numRuns) => {
  test("the automata agree with the brute-force matcher", () => {
    const property = fc.property(randomLexicon(features), (random) => {
      const compiled = compile(random.lexicon);
      expect(compiled.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      for (const input of random.inputs) {
        expect({ input, tokens: scan(compiled, input).tokens }).toEqual({
          input,
          tokens: bruteForceScan(random, input),
        });
      }
    });
    fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
  });

  test("scan gives the same tokens wherever its input is cut", () => {
    const property = fc.property(
      randomLexicon(features),
      fc.integer({ min: 1, max: 4 }),
      ({ lexicon, inputs }, length) => {
        const input = inputs.join("");
        const tokens = [];
        const interpreter = new Interpreter(new Compilation(lexicon, shippedLexer).machine, (token) =>
          tokens.push(token),
        );
        for (let at = 0; at < input.length; at += length) interpreter.write(input.slice(at, at + length));
        interpreter.end();
        expect(tokens).toEqual(scan(lexicon, input, { all: true }).tokens);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: numRuns / 4, endOnFailure: true });
  });
});

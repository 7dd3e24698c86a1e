// tsc cannot see into templates. A conformance case runs in every target, so it shows one that ignores a new row.
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { PRAGMAS, STATEMENTS } from "@lexgen/model";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { read, ROOT } from "../../support/machine";

const wordsInCases = readdirSync(join(ROOT, "e2e/conformance"))
  .flatMap((file) => shippedLexer(parse(read("e2e/conformance", file)).lexicon))
  .map(({ text }) => text);

describe.each([...PRAGMAS, ...STATEMENTS])("$name", ({ name }) => {
  test("has a conformance case", () => {
    expect(wordsInCases.includes(name)).toBe(true);
  });

  test("is in the manual of the language", () => {
    expect(read("docs/language.md").includes(name)).toBe(true);
  });
});

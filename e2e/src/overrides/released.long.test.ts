// Every released template still works as an override, on lexicons that use what its release could do.
import { scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { LEX_SAMPLE, lexProgram, WHOLE, WHOLE_INPUT } from "../../support/ada-samples";
import { buildAdaScanners } from "../../support/ada-target";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { generateAflex } from "../../support/aflex-target";
import { lexiconOf, randomText, VARIANTS } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { buildAdaPrograms, collect, loadScanner, typeCheck } from "../../support/generated";
import { scratch } from "../../support/machine";
import { releasedOverrides } from "../../support/released-templates";
import { typescriptOf } from "../../support/typescript-module";

const FIRST_WHOLE = WHOLE.replace(/pragma Line_Ends.*/, "");
const random = randomFrom(7);
/** Without the pieces on which an action throws or looks ahead, where the releases had faults of their own. */
const MIXED_INPUT = Array.from({ length: 6 }, () => randomText(random).replace(/[!?$\\\ufeff]/g, "")).join(
  "",
);

const brief = (tokens) => tokens.map(({ kind, text, line }) => [kind.toUpperCase(), text, line]);

describe.each([
  ["335ac15", FIRST_WHOLE.replace("in all => null;", "in all => %{ void text; %}"), WHOLE_INPUT, {}],
  ["80e8c73", spellLexicon(lexiconOf(VARIANTS.everything), "typescript"), MIXED_INPUT, { chevrotain: true }],
  ["80e8c73", WHOLE, WHOLE_INPUT, {}],
])("typescript, as of %s", (release, lexicon, input, adapters) => {
  const options = { antlr: true, nearley: true };
  const overrides = releasedOverrides(release, "typescript");

  async function resultsOf({ tokenize, tokenizeStream, NearleyLexer, Scanner }) {
    const lexer = new NearleyLexer();
    const forNearley = [];
    lexer.reset(input);
    for (let token; (token = lexer.next());) forNearley.push([token.type, token.offset]);
    const peeked = [];
    for (const scanner = new Scanner(input); release !== "335ac15" && scanner.peek();) {
      const state = scanner.save();
      scanner.advance();
      scanner.restore(state);
      peeked.push(scanner.nextKind());
    }
    return [tokenize(input), await collect(tokenizeStream(input.match(/[^]{1,50}/g))), forNearley, peeked];
  }

  test.each(overrides)("%s", async (_, templates) => {
    const wanted = await resultsOf(loadScanner(lexicon, options));
    expect(await resultsOf(loadScanner(lexicon, options, templates))).toEqual(wanted);
  });

  test("each compiles", () => {
    const files = overrides.map(([name, templates]) => [
      `${name}.ts`,
      typescriptOf(lexicon, { ...options, ...adapters }, templates),
    ]);
    // The first `nearley` declares a `save` of its own, with no `override`.
    const noImplicitOverride = release !== "335ac15";
    expect(typeCheck(scratch(Object.fromEntries(files)), { noImplicitOverride })).toBe("");
  });
});

test.each([
  ["335ac15", FIRST_WHOLE, WHOLE_INPUT, {}],
  ["80e8c73", WHOLE, WHOLE_INPUT, {}],
  ["80e8c73", spellLexicon(lexiconOf(VARIANTS["code and shaping"]), "ada"), MIXED_INPUT, { portable: true }],
])("ada2012, as of %s", (release, lexicon, input, options) => {
  const overrides = [["none", {}], ...releasedOverrides(release, "ada2012")];
  const scanners = buildAda2012Scanners(
    overrides.map(() => lexicon),
    { options, own: (index) => ({ templates: overrides[index][1] }) },
  );
  const [wanted] = scanners[0]([input]);
  expect(wanted.length).toBeGreaterThan(30);
  overrides.forEach(([name], index) =>
    expect([name, ...[0, 5].flatMap((most) => scanners[index]([input], most))]).toEqual([
      name,
      wanted,
      wanted,
    ]),
  );
});

test.each(["335ac15", "80e8c73"])("ada, as of %s", (release) => {
  const overrides = releasedOverrides(release, "ada");
  const input = WHOLE_INPUT.replaceAll("\u2028", "\n");
  const scanners = buildAdaScanners(
    overrides.map(() => FIRST_WHOLE),
    { own: (index) => ({ templates: overrides[index][1] }) },
  );
  const wanted = brief(scan(FIRST_WHOLE, input).tokens);
  overrides.forEach(([name], index) => expect([name, brief(scanners[index](input))]).toEqual([name, wanted]));
});

test("aflex, as of 80e8c73", () => {
  const overrides = releasedOverrides("80e8c73", "aflex");
  const folder = scratch();
  const names = overrides.map((_, index) => `program${index}`);
  overrides.forEach(([, templates], index) =>
    generateAflex(folder, names[index], lexProgram(names[index]), { templates, positions: index % 2 === 0 }),
  );
  const programs = buildAdaPrograms(folder, names);
  const { input, printed } = LEX_SAMPLE;
  overrides.forEach(([name], index) =>
    expect([name, programs[index]([], { input })]).toEqual([name, printed]),
  );
});

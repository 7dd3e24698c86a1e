// What `pragma Expect`, `pragma Matches` and `pragma Rejects` mean.
import { BUILT_IN_EMITTERS } from "@lexgen/compiler";
import { compile, generate, scan } from "@lexgen/lexgen";
import { spellText } from "@lexgen/model";
import fc from "fast-check";
import { bruteForceScan, matchesWhole } from "../../support/brute-force";
import { tried, withTests } from "../../support/own-tests";
import { randomLexicon, SEED } from "../../support/random-lexicon";

const passing = (passed) => ({ tally: { passed, failed: 0, notRun: 0 }, said: [] });

test.each([
  [1, 'pragma Expect ("x<=1.5", Name, Operator => "<=", Number);'],
  [1, 'PRAGMA expect ("x<=?", NAME, operator_less_equal, Unrecognized);'],
  [2, 'pragma Expect (""); pragma Expect (" " ASCII.CR ASCII.LF);'],
  [1, 'pragma Expect (":[.", Label => ":", Mark => "", Dot);'],
  [
    1,
    `pragma Expect ('a' "b" ASCII.LF '"' U+1F600 'c', Name => "a" 'b', UNRECOGNIZED => """", UNRECOGNIZED => "😀", Name);`,
  ],
  [
    1,
    `pragma Expect (ASCII.LF '(' U+000A ';' -- a comment\n ASCII.HT '%', Operator, UNRECOGNIZED, UNRECOGNIZED, UNRECOGNIZED);`,
  ],
  [1, 'pragma Expect ("\\t", UNRECOGNIZED => "\\", Name => "t");'],
  [4, 'pragma Matches (Exponent, "e3", "E-1"); pragma Rejects (Exponent, "e", "e+");'],
  [3, 'pragma Rejects (Name, "", "a b", "A");'],
  [1, 'pragma Matches (Name, "if");'],
  [3, 'pragma Matches (Call, "f("); pragma Rejects (Call, "f", "f(x");'],
  [3, 'pragma Matches (Heading, "*", "."); pragma Rejects (Heading, ".a");'],
  [3, 'pragma Matches (Operator, "<", "<="); pragma Rejects (Operator_Less, "<=");'],
  [1, "Name ::= '_' Gap; Gap ::= {' '}; pragma Matches (Gap, \"\");"],
])("%i pass in %s", (count, tests) => {
  expect(tried(withTests(tests))).toMatchObject(passing(count));
});

test("a helper ignores case only if no token uses it in another way", () => {
  const tests = 'pragma Matches (Exponent, "E1");';
  expect(tried(withTests(tests))).toMatchObject(passing(1));
  const shared = `${tests} Name ::= '$' Exponent;`;
  expect(tried(withTests(shared)).tally.failed).toBe(1);
  expect(tried(withTests(`${shared} pragma Ignore_Case (Exponent);`))).toMatchObject(passing(1));
});

test("keywords and the pragmas' own names can be kinds", () => {
  const names = ["Expect", "Matches", "Pragma", "If", "With", "Patterns", "Actions", "End"];
  const definitions = names.map((name, at) => `${name} ::= '${at}';`).join(" ");
  const text = `lexicon Pragma is patterns ${definitions} Rejects ::= Pragma Expect ('x');
    pragma Expect ("01234567", ${names.map((name, at) => `${name} => "${at}"`)});
    pragma Matches (Matches, U+0031); pragma Rejects (Rejects, "20");
    actions when ${names.join(" | ")} | Rejects => return; when others => null; end Pragma;`;
  expect(tried(text)).toMatchObject(passing(3));
});

test.each([
  '%{ if (text) scanner.setKind("Letter"); %}',
  "SET_KIND (if CUR_LINE_NUM = 1 then letter else Name);",
])("a helper is a kind where code may set it, as in %s", (code) => {
  const text = withTests('pragma Expect ("?", Letter);').replace("others =>", `others => ${code}`);
  expect(tried(text).tally).toEqual({ passed: 0, failed: 0, notRun: 1 });
});

test("a .l file has none", () => {
  expect(tried("%%\na ECHO;\n")).toMatchObject({
    tally: { passed: 0, failed: 0, notRun: 0 },
    lexicon: { tests: [] },
  });
});

describe("tests change nothing else", () => {
  const spare = "Spare ::= U+2264 - 'x';";
  const tests = `pragma Expect ("€\\n" U+1F600, Name => "fails", Mark, Label, Operator_Less); pragma Matches (Spare, "≥"); pragma Rejects (Digit, "1");`;
  // The `ada` target has no INSERT_TOKEN.
  const [plain, tested] = [spare, spare + tests].map((it) =>
    withTests(it).replace("INSERT_TOKEN (Mark);", ""),
  );
  const withoutLines = ({ diagnostics }) => diagnostics.map((it) => ({ ...it, sourceLine: "" }));

  test.each(
    BUILT_IN_EMITTERS.flatMap(({ name, encodings }) => encodings.map((encoding) => [name, encoding])),
  )("in the code of %s, as %s", (target, encoding) => {
    const [before, after] = [plain, tested].map((text) => generate(text, { target, encoding }));
    expect(before.files).not.toEqual([]);
    expect([after.files, withoutLines(after)]).toEqual([before.files, withoutLines(before)]);
  });

  test("in what check and scan say, and a pattern that only a test names is unused", () => {
    expect(withoutLines(compile(tested))).toEqual(withoutLines(compile(plain)));
    expect(compile(tested).diagnostics.map(({ code }) => code)).toContain("unused-pattern");
    expect(scan(tested, "a€1").tokens).toEqual(scan(plain, "a€1").tokens);
  });
});

test.each(["wide", "shaped wide"])(
  "on random lexicons (%s), the verdicts are those of brute force",
  (features) => {
    const property = fc.property(randomLexicon(features), (random) => {
      const tokens = random.actions.flatMap(({ token }) => token ?? []);
      const tests = random.inputs.flatMap((input) => {
        const listed = bruteForceScan(random, input).map(({ kind, text }) => `${kind} => ${spellText(text)}`);
        const scans = [listed, [...listed, "UNRECOGNIZED"]].map(
          (it) => `Expect (${[spellText(input), ...it]})`,
        );
        const verdicts = tokens.map((token) => {
          const both = ["Rejects", "Matches"].map((name) => `${name} (${token.name}, ${spellText(input)})`);
          return matchesWhole(token, [...input]) ? both.reverse() : both;
        });
        return [scans, ...verdicts];
      });
      const [right, wrong] = [0, 1].map((side) => {
        const pragmas = tests.map((pair) => `pragma ${pair[side]};\n`).join("");
        return tried(random.lexicon.replace("\nactions\n", () => `\n${pragmas}actions\n`)).tally;
      });
      expect([right, wrong]).toEqual([
        { passed: tests.length, failed: 0, notRun: 0 },
        { passed: 0, failed: tests.length, notRun: 0 },
      ]);
    });
    fc.assert(property, { seed: SEED, numRuns: 40, endOnFailure: true });
  },
);

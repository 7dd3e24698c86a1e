import { scan } from "@lexgen/lexgen";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { generateFiles, loadScanner } from "../../support/generated";
import { jsonLines, lexgen, read, scratch } from "../../support/machine";
import { expectSameAsScan, GENERATED } from "../../support/targets";

const lexicon = (patterns, tokens = "A") =>
  `lexicon L is patterns\n${patterns}\nactions when ${tokens} => return; when others => null; end;`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

/** With a heap well under a gigabyte, so that a refusal that needs more fails the test. */
const limited = (args, input) => lexgen(args, { input, env: { NODE_OPTIONS: "--max-old-space-size=700" } });

test.each([
  [
    "size",
    `${lexicon("A ::= 'a';")}${" ".repeat(2_000_000)}`,
    /larger than the limit of 2,000,000 characters/,
  ],
  ["words", lexicon(`A ::= ${"B ".repeat(200_000)};`), /larger than the limit of 200,000 words/],
  [
    "nesting",
    lexicon(`A ::= ${"[".repeat(5000)}'a'${"]".repeat(5000)};`),
    /pattern A is nested deeper than the limit of 200/,
  ],
  ["nesting of ...", lexicon(`A ::= ${"... ".repeat(5000)}'a';`), /pattern A is nested deeper/],
  [
    "nesting in Ada",
    lexicon("A ::= 'a';").replace("return;", `${"begin ".repeat(5000)}`),
    /Ada text is nested deeper/,
  ],
  [
    "repetition",
    lexicon("A ::= 'a' * 99999999999999999999;"),
    /pattern A repeats more often than the limit of 10,000/,
  ],
  [
    "doubling",
    lexicon(`P0 ::= 'a';\n${times(40, (n) => `P${n + 1} ::= P${n} P${n};`)}`, "P40"),
    /pattern P19 is larger than the limit of 1,000,000/,
  ],
  [
    "all tokens",
    lexicon(
      times(3000, (n) => `P${n} ::= P${n + 1} | 'a' # "${n}";`) + "P3000 ::= 'a';",
      times(3000, (n) => `P${n} |`) + " P3000",
    ),
    /tokens up to P\d+ are larger than the limit of 1,000,000/,
  ],
  [
    "states",
    lexicon("B ::= 'b' {'b'};\nA ::= {'a'|'b'} 'a' ('a'|'b') * 30;", "B | A"),
    /pattern A needs more than the limit of 100,000 DFA states/,
  ],
  [
    "states in a difference",
    lexicon("A ::= all - ... ('a' all * 30);"),
    /pattern A needs more than the limit/,
  ],
  ["work", lexicon("A ::= (['a'] * 10000) * 20 'b';"), /pattern A needs more work/],
])("the limit on %s is a refusal that names it", (_, text, message) => {
  const { status, stdout, stderr } = limited([], text);
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(stderr.match(/error:/g)).toHaveLength(1);
});

test("--max-states moves the limit", () => {
  const text = lexicon("A ::= {'a'|'b'} 'a' ('a'|'b') * 8;");
  expect([
    limited(["check", "-", "--max-states", "500"], text).status,
    limited(["check", "-", "--max-states", "600"], text).status,
  ]).toEqual([1, 0]);
});

test("a flood of errors is cut short", () => {
  for (const flood of [times(5000, (n) => `A ::= Missing${n};`), times(5000, () => "A ::= ;")]) {
    const { status, stderr } = limited([], lexicon(flood));
    expect([status, stderr.match(/error:/g).length]).toEqual([1, 50]);
    expect(stderr).toContain("only the first 50 errors are shown");
  }
});

test("a chain of 10,000 definitions works", () => {
  const chain = lexicon(`${times(10_000, (n) => `P${n} ::= 'a' P${n + 1};`)}\nP10000 ::= 'b';`, "P0");
  const input = `${"a".repeat(10_001)}b`;
  const cwd = scratch({ "chain.lexicon": chain });
  expect(
    jsonLines(lexgen(["scan", "chain.lexicon", "--format", "json"], { cwd, input }).stdout),
  ).toMatchObject([{ kind: "P0", start: 1 }]);
  expect(loadScanner(chain).tokenize(input)).toMatchObject([{ kind: "P0", start: 1 }]);
  expect(["ada", "ada2012"].map((target) => limited(["-t", target], chain).status)).toEqual([0, 0]);
});

describe("an automaton too large for one function", () => {
  const words = Array.from({ length: 300 }, (_, n) =>
    ((n + 1) * 7_654_321).toString(36).replace(/\d/g, (digit) => "abcdefghij"[digit]),
  );
  // The mark keeps the words in the automaton: Name does not match them.
  const patterns = `pragma Modes (M, N);\n${times(300, (n) => `K${n} ::= "${words[n]}" ['!'];`)}\nName ::= Unicode.Ll {Unicode.Ll}; Text ::= '"' ... '"'; Last ::= ^ '#' # END_OF_INPUT; Sign ::= '<' ['='] | '(' | ')';`;
  const job = {
    lexicon: lexicon(patterns, `Name | Text | Last | Sign | ${words.map((_, n) => `K${n}`).join(" | ")}`),
    inputs: [
      `${words.map((word) => `${word} ${word}! ${word}é ${word.slice(1)}(<<=)`).join(' "x\n" ')} "\n#`,
    ],
  };

  test("is split", () => {
    const request = { target: "typescript", options: { engine: "code" } };
    expect(generateFiles(job.lexicon, request)[0].text).toContain("matchPart3");
    expect(new Set(scan(job.lexicon, job.inputs[0]).tokens.map(({ kind }) => kind)).size).toBe(304);
  });

  test.each(GENERATED)("and still runs as $name", (target) => expectSameAsScan(target, [job]));
});

test("ada2012 tells apart more operators than its tables have groups for", () => {
  const signs = [..."!#$%&()*+,-./:;<=>?@[]^_`{|}~ABCDEFGHIJK"];
  const text = lexicon(
    times(signs.length, (n) => `S${n} ::= '${signs[n]}' ['${signs[n]}'];`),
    signs.map((_, n) => `S${n}`).join(" | "),
  );
  expect(generateFiles(text, { target: "ada2012" })[1].text).toContain("2**31");
  const [run] = buildAda2012Scanners([text], { flags: ["-O1"] });
  const [tokens] = run([signs.map((sign) => sign.repeat(3)).join("")]);
  expect(tokens.map(({ kind, text }) => [kind, text])).toEqual(
    signs.flatMap((sign, n) => [sign + sign, sign].map((text) => [`S${n}`, text])),
  );
});

// Were these quadratic, each would take hours, and the test would never end.
describe.each([
  ["a+b", lexicon("A ::= 'a' {'a'} 'b';"), `${"a".repeat(1_500_000)} aab`],
  ["two loops", lexicon(`A ::= {"ab" | "abab" 'c'} 'd' | 'b' {"ab"} 'e';`), `${"ab".repeat(700_000)} d`],
  [
    "an unclosed comment",
    read("examples/c.lexicon")
      .replace("Comment | Blanks", "Punctuator | Comment | Blanks")
      .replace("| Punctuator =>", "=>"),
    `${"/* ".repeat(500_000)}x`,
  ],
])("backing up without bound, on %s", (_, text, input) => {
  test("takes linear time in scan, typescript and ada2012", () => {
    const [ada2012] = buildAda2012Scanners([text], { flags: ["-O1"] });
    const found = [
      scan(text, input).tokens,
      loadScanner(text).tokenize(input),
      ada2012([input])[0],
      ada2012([input], 4096)[0],
    ];
    expect(found.map((tokens) => [tokens.length, tokens.at(-1).end])).toEqual(
      Array(4).fill([1, input.length]),
    );
  });
});

test("a lexicon whose backing up is bounded pays nothing for that", () => {
  for (const target of ["typescript", "ada2012"]) {
    const source = (name) =>
      generateFiles(read("examples", name), { target })
        .map(({ text }) => text)
        .join("");
    expect(source("expression.lexicon")).not.toMatch(/horizon/i);
    expect(source("c.lexicon")).toMatch(/horizon/i);
  }
});

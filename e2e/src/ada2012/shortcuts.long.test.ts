// What ada2012 does beside its automaton: masks for a block of text, plain tokens and keyword tables.
import { scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { generateFiles } from "../../support/generated";
import { read } from "../../support/machine";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { randomSkipping, SKIPPING_PIECES } from "../../support/random-skipping";

const BLOCK = 2048;
const KEYWORDS = "if in is of or do end for mod not then procedure synchronized".split(" ");

const lexicon = (patterns, actions = "") => `lexicon Example is patterns
  Word ::= ${KEYWORDS.map((word) => `"${word}"`).join(" | ")};
  Letter ::= 'a' .. 'z' | 'A' .. 'Z' | 'é'; Digit ::= '0' .. '9';
  Number ::= Digit {Digit} ['.' Digit] ['e' Digit];
  Sign ::= '+' | "++" | '(' | ')' | '.' | '_';
  ${patterns}
  actions ${actions} when Word | Name | Number | Sign => return; when others => return; end;`;
const LINKED = "Name ::= Letter {['_'] (Letter | Digit)}; Blank ::= ' ' {' '};";
const QUIET = "when Blank => null;";

const LEXICONS = {
  "links and keywords": lexicon(LINKED, QUIET),
  "numbers that go the way of names": lexicon(LINKED, QUIET).replace(/Word ::= .*/, `Word ::= "if";`),
  "a prefix of strings": lexicon(`${LINKED} Text ::= ['u'] '"' ... '"';`, `${QUIET} when Text => return;`),
  "blanks that start a token": lexicon(`${LINKED} Lead ::= "  +";`, `${QUIET} when Lead => return;`),
  "a name that anything can follow": lexicon("Name ::= Letter {Letter} [all]; Blank ::= ' ';", QUIET),
  "blanks that one mode returns": `lexicon Example is patterns pragma Modes (Quiet, Loud);
    ${LINKED} Letter ::= 'a' .. 'z'; Digit ::= '0' .. '9'; Open ::= '('; Close ::= ')';
    actions when Name in all => return; when Blank in Quiet => null; when Blank in Loud => return;
    when Open in all => SET_MODE (Loud); when Close in all => SET_MODE (Quiet); end;`,
};

const PIECES = [
  ...KEYWORDS,
  ...'aZué7_+()."#  \n',
  "42",
  "1e",
  "\r\n",
  "\n    ",
  "x".repeat(70),
  " ".repeat(70),
];
const random = randomFrom(SEED);
const drawn = (pieces, length) => {
  let text = "";
  while (text.length < length) text += pieces[random(pieces.length)];
  return text;
};
const EDGE = 'ab_c procedure 12 123 1e5 7a\n   u"x" a__b++';
const INPUTS = [
  drawn(PIECES, 6 * BLOCK),
  // Each byte of these tokens is once the first of a block, and once near the end of the text.
  [...EDGE].map((_, cut) => "\n".repeat(cut ? BLOCK - EDGE.length - 1 : BLOCK) + EDGE).join(""),
  ...[...EDGE].map((_, cut) => "a".repeat(16) + EDGE.slice(0, cut)),
  "a".repeat(2 * BLOCK),
];

function expectTokensOfScan(scanner, source, inputs, encoding) {
  const view = (tokens) => tokens.map(({ kind, text, line, column }) => `${line}:${column} ${kind} ${text}`);
  const expected = inputs.map((input) =>
    view(
      scan(source, input).tokens.map((token) => {
        const before = input.slice(token.start - token.column + 1, token.start);
        return {
          ...token,
          column: Buffer.byteLength(before, encoding === "latin-1" ? "latin1" : "utf8") + 1,
        };
      }),
    ),
  );
  for (const most of [0, 37, BLOCK + 100])
    expect([source, scanner(inputs, most).map(view)]).toEqual([source, expected]);
}

const bodyOf = (source, options = {}) => generateFiles(source, { target: "ada2012", ...options })[1].text;

describe.each([{ flags: ["-gnatVa"] }, { encoding: "latin-1", withoutSse2: true }])("with %j", (options) => {
  let scanners;
  beforeAll(() => {
    scanners = buildAda2012Scanners(Object.values(LEXICONS), options);
  });

  test.each(Object.keys(LEXICONS))("masks give the tokens of scan: %s", (name) => {
    expect(bodyOf(LEXICONS[name])).toMatch(/End_In_Mask.*\s+if Is_Plain/);
    expectTokensOfScan(
      scanners[Object.keys(LEXICONS).indexOf(name)],
      LEXICONS[name],
      INPUTS,
      options.encoding,
    );
  });
});

test("random lexicons give the tokens of scan on long input", () => {
  const jobs = ["keywords", "operators", "wide"].flatMap((features) =>
    fc
      .sample(randomLexicon(features), { seed: SEED, numRuns: 20 })
      // A long input would overflow the stack of modes.
      .filter((job) => !job.lexicon.includes("PUSH_MODE") && bodyOf(job.lexicon).includes("Is_Plain"))
      .slice(0, 3),
  );
  expect(jobs.length).toBeGreaterThan(3);
  buildAda2012Scanners(jobs.map((job) => job.lexicon)).forEach((scanner, at) =>
    expectTokensOfScan(scanner, jobs[at].lexicon, [drawn([" ", ...jobs[at].inputs], 2 * BLOCK)]),
  );
});

describe("random ways to skip text and to quote it", () => {
  const SHORT_CUTS = {
    space: /if Input \(P\) = ' ' then/,
    "line feed": /= ASCII.LF then\s+Count_Line/,
    return: /= ASCII.CR then\s+Count_Line/,
    comment: /Stop := End_Of_Run_Comment_1/,
    string: /Stop := End_Of_Run_String_1/,
    "masked string": /= '"' then\s+Stop := End_In_Mask/,
    "some modes": /and then Self.Mode in/,
  };
  let sources;

  // Whatever the seed, each short cut is there in some and missing in others.
  beforeAll(() => {
    const pool = Array.from({ length: 100 }, () => randomSkipping(random));
    const bodies = pool.map((source) => bodyOf(source));
    const needed = Object.values(SHORT_CUTS).flatMap((sign) =>
      [true, false].map((isThere) => pool[bodies.findIndex((body) => sign.test(body) === isThere)]),
    );
    expect(needed).not.toContain(undefined);
    sources = [...new Set([...needed, ...pool])].slice(0, 20);
  });

  test.each([{ flags: ["-gnatVa"] }, { encoding: "latin-1", withoutSse2: true }])("with %j", (options) => {
    const some = options.encoding ? sources.slice(0, 4) : sources;
    buildAda2012Scanners(some, options).forEach((scanner, at) => {
      const inputs = [3 * BLOCK, ...Array(20).fill(40)].map((length) => drawn(SKIPPING_PIECES, length));
      expectTokensOfScan(scanner, some[at], inputs, options.encoding);
    });
  });
});

test.each(["handler", "body"])("the released template %s still gives a working scanner", (name) => {
  const source = LEXICONS["links and keywords"];
  const templates = { [name]: read("e2e/released/335ac15/ada2012", `${name}.hbs`) };
  expect(bodyOf(source)).toContain("Look_Up_1");
  expect(bodyOf(source, { templates })).not.toMatch(/Look_Up|Is_Plain/);
  expectTokensOfScan(buildAda2012Scanners([source], { templates })[0], source, INPUTS);
});

test("--portable looks keywords up too", () => {
  const source = LEXICONS["links and keywords"];
  const options = { options: { portable: true } };
  expect(bodyOf(source, options)).toContain("Look_Up_1");
  expectTokensOfScan(buildAda2012Scanners([source], options)[0], source, INPUTS);
});

test("hundreds of keywords keep their own kinds and names", () => {
  const words = Array.from({ length: 250 }, (_, number) => `${number % 2 ? "keyword" : "k"}_${number}`);
  const source = `lexicon Example is patterns ${words.map((word) => `The_${word} ::= "${word}";`).join(" ")}
    Name ::= 'a' .. 'z' {'a' .. 'z' | '_' | '0' .. '9'}; Blank ::= ' ';
    actions when Blank => null; when Name | ${words.map((word) => `The_${word}`).join(" | ")} => return;
    when others => return; end;`;
  expect(bodyOf(source)).toContain("All_Names");
  expectTokensOfScan(buildAda2012Scanners([source])[0], source, [
    `${words.join(" ")} keyword_250 k_1 k_0${"_".repeat(64)} #\n`,
  ]);
});

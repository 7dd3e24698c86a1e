import * as lexgen from "@lexgen/lexgen";
import fc from "fast-check";
import { CALC, withPragmas } from "../../support/calc";
import { lexgen as command, read } from "../../support/machine";
import { randomLexicon, SEED } from "../../support/random-lexicon";

function coverageOf(text, texts, fileName) {
  const lexicon = lexgen.compile(text, { fileName });
  const inputs = texts.map((it) => ({ text: it, tokens: lexgen.record(lexicon, it).tokens }));
  return lexgen.test(lexicon, { inputs, coverage: true }).coverage;
}

const missed = (...args) => coverageOf(...args).unreached.map(({ text, example }) => `${text}: ${example}`);
const lexiconOf = (patterns, tokens = "T") =>
  `lexicon L is patterns ${patterns} actions when ${tokens} => return; end;`;

test("the command lists each at its place, with a text to paste into a pragma", () => {
  expect(
    command(["test", "-", "--coverage"], {
      input: withPragmas('pragma Expect ("a<1", Name, Operator, Number);'),
    }),
  ).toEqual({
    status: 0,
    stderr: "",
    stdout: `1 test passed.
<stdin>:6:23: no test reaches the alternative \`"<="\`; try "<="
<stdin>:6:30: no test reaches the alternative \`'+'\`; try "+"
<stdin>:7:4: no test reaches the token Blank; try " "
<stdin>:12:4: no test reaches the token UNRECOGNIZED; try "A"
The tests reach 3 of 5 tokens and 1 of 3 alternatives.
`,
  });
});

test.each([
  ["in a helper", "T ::= '(' H ')'; H ::= 'a' | 'b';", "(a)", ["'b': (b)"]],
  ["in a second definition", "T ::= 'a'; T ::= \"bc\";", "a", ['"bc": bc']],
  ["in a later round", "T ::= {'a' | 'b' | 'c'};", "ab", ["'c': c"]],
  ["under a count", "T ::= ('a' | 'b') * 2;", "aa", ["'b': ab"]],
  ["before a `-`", "T ::= ('a' | 'b' | 'c') - 'b';", "a", ["'c': c"]],
  ["after `...`", "T ::= '(' ... (')' | ']');", "(])", ["')': ()"]],
  ["at the end", "T ::= 'a' ('b' | END_OF_INPUT);", "ab", ["END_OF_INPUT: a"]],
  ["up to the end", "T ::= 'a' ... ('b' | END_OF_INPUT);", "ab", ["END_OF_INPUT: a"]],
  ["before the end", "T ::= 'a' ... ('b' | END_OF_INPUT);", "ac", ["'b': ab"]],
  ["in a tail", "T ::= 'a' # ('b' | END_OF_INPUT);", "ab", ["END_OF_INPUT: a"]],
  ["with a tail of its own", "T ::= 'a' # 'b' | 'a';", "ab", ["'a': a"]],
  ["at the start of a line", "T ::= ^ 'a' | 'a';", " a", ["^ 'a': a"]],
  ["in a regular expression", "T ::= /x(?:a|b+)/;", "xa", ["b+: xb"]],
  ["in either case", 'pragma Ignore_Case; T ::= "ab" | "cd";', "AB", ['"cd": cd']],
  ["but not within one that is listed", "T ::= 'a' | 'b' ('c' | 'd');", "a", ["'b' ('c' | 'd'): bc"]],
  ["but not within a token that is listed", "T ::= 'a' | 'b';", "", ["T: a"]],
])("an alternative %s", (_, patterns, input, expected) => {
  expect(missed(lexiconOf(patterns), [input])).toEqual(expected);
});

test("an alternative counts only where its token wins, and not at all if it never does", () => {
  const lexicon = lexiconOf("K ::= \"if\"; T ::= \"if\" | 'i' 'a' .. 'z' | 'x';", "K | T");
  expect(missed(lexicon, ["if x"])).toEqual(["'i' 'a' .. 'z': ia"]);
  expect(coverageOf(lexicon, []).alternatives).toEqual({ reached: 0, total: 2 });
});

test("a pragma Matches reaches alternatives and no token, and a test that is not run reaches nothing", () => {
  expect(
    coverageOf(withPragmas('pragma Matches (Operator, "<="); pragma Rejects (Operator, "+");'), []),
  ).toMatchObject({
    tokens: { reached: 0 },
    alternatives: { reached: 1 },
  });
  const steered = withPragmas('pragma Expect (" ");', CALC.replace("null;", "%{ if (line > 1) return; %}"));
  expect(coverageOf(steered, []).tokens.reached).toBe(0);
});

test("a token is listed for each of its actions, and its example leads to the mode", () => {
  const lexicon = `lexicon L is patterns pragma Modes (Code, Text); Quote ::= '"'; Word ::= 'a';
actions
when Quote in Code => SET_MODE (Text);
when Quote in Text => SET_MODE (Code);
when Word in Text => return;
when END_OF_INPUT in Text => return;
end;`;
  expect(coverageOf(lexicon, ['"']).unreached).toMatchObject([
    { text: "Word", line: 1, example: '"a' },
    { text: "Quote", modes: ["Text"], line: 4, example: '""' },
  ]);
  expect(missed(lexicon, ['"a"'])).toEqual(['END_OF_INPUT: "']);
});

test("a .l file has rules, and alternatives in its definitions", () => {
  expect(missed("D (0|1)\n%%\n{D}+ return N;\nx return X;\n.|\\n ;\n", ["0 "], "x.l")).toEqual([
    "1: 1",
    "Rule_4: x",
    "\\n: \n",
  ]);
});

/** Adds the examples as tests until none is left. A reached token may bring its alternatives to light. */
function expectExamplesToCover(lexicon, others = []) {
  const inputs = [];
  let coverage;
  for (let round = 0; round < 10; round++) {
    coverage = coverageOf(lexicon, inputs);
    if (coverage.unreached.length === 0) break;
    inputs.push(...coverage.unreached.map(({ example }) => example));
  }
  const { tokens, alternatives } = coverage;
  expect({ lexicon, reached: [tokens.reached, alternatives.reached] }).toEqual({
    lexicon,
    reached: [tokens.total, alternatives.total],
  });
  // What it has taken for out of reach is so.
  expect({ lexicon, ...coverageOf(lexicon, [...inputs, ...others]) }).toEqual({ lexicon, ...coverage });
  return tokens.total + alternatives.total;
}

test.each(["json", "lua", "fortran-do"])("the texts that it offers reach all of the %s example", (name) => {
  expect(
    expectExamplesToCover(read(`examples/${name}.lexicon`), [read(`examples/inputs/${name}.txt`)]),
  ).toBeGreaterThan(8);
});

test.each(["1989", "shaped latin-1"])("and all of random lexicons: %s", (features) => {
  const goals = fc
    .sample(randomLexicon(features), { seed: SEED, numRuns: Number(process.env.LEXGEN_CASES ?? 15) })
    .filter(({ lexicon }) => lexgen.compile(lexicon).ok)
    .map(({ lexicon, inputs }) => expectExamplesToCover(lexicon, inputs));
  expect(goals.reduce((sum, it) => sum + it)).toBeGreaterThan(30);
});

// `convert` compares what it has written with the file. Here the text is damaged as it is written.
import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { lexgen, read, scratch } from "../../support/machine";

let mockDamage = (text) => text;
jest.mock("../../../libs/convert/src/writing/layout", () => {
  const { layOut } = jest.requireActual("../../../libs/convert/src/writing/layout");
  return { layOut: (parts) => mockDamage(layOut(parts)) };
});
afterEach(() => void (mockDamage = (text) => text));

const converted = (text, options = {}) =>
  convert(text, shippedLexer, { fileName: "x.l", dialect: "flex", ...options });
const PROVED = "proved that the lexicon matches as x.l does on all Latin-1 text";

const FILE = `%x NOTE
%%
if           return IF;
[a-z]+       return NAME;
[0-9]+".."   { yyless(yyleng - 2); return NUMBER; }
[-+]         return *yytext == '-' ? MINUS : PLUS;
"{"          { BEGIN NOTE; yymore(); }
<NOTE>"}"    { BEGIN 0; return NOTE; }
<NOTE><<EOF>> return OPEN;
`;

test("a right conversion is proved, with the rules that it has split and the text that they give back", () => {
  expect(converted(FILE)).toMatchObject({
    verdict: PROVED,
    diagnostics: expect.not.arrayContaining([expect.objectContaining({ code: "converted-wrongly" })]),
  });
});

test.each([
  ["'a' .. 'z'}", "'a' .. 'y'}", '4: at "az", this rule takes "az", but the lexicon\'s NAME takes "a"'],
  ['"if"', '"iff"', '3: at "if", the lexicon\'s NAME does not do what this rule does'],
  [" # ", " ", '5: at "0..", this rule takes "0", but the lexicon\'s NUMBER takes "0.."'],
  ["'+'", "'+' | '*'", '6: at "*", the lexicon\'s PLUS does not do what the default rule does'],
  ["'-'", "'+'", '6: at "-", the lexicon\'s UNRECOGNIZED does not do what this rule does'],
  ["KEEP_TEXT;", "", '7: at "{", the lexicon\'s Left_Brace does not do what this rule does'],
  ["SET_MODE (INITIAL);", "", '8: at "}" in NOTE, the lexicon\'s NOTE does not do what this rule does'],
  [
    /(?<=OPEN\);\s+)return;/,
    "",
    "9: at the end of the input in NOTE, the lexicon's END_OF_INPUT does not do what this rule does",
  ],
])("a lexicon in which %s has become %j is caught", (right, wrong, warning) => {
  mockDamage = (text) => text.replace(right, wrong);
  const { lexicon, verdict, diagnostics } = converted(FILE);
  const told = diagnostics
    .filter(({ code }) => code === "converted-wrongly")
    .map((it) => `${it.line}: ${it.message}`);
  expect([typeof lexicon, verdict, told]).toEqual(["string", undefined, expect.arrayContaining([warning])]);
});

test("a mode is checked though nothing enters it, and the claim leaves out what was warned of", () => {
  const text = "%x A\n%%\na if (n) BEGIN A;\n<A>b return B;\n";
  expect(converted(text).verdict).toBe(`${PROVED}, but for what the warnings say`);
  mockDamage = (it) => it.replace("'b'", "'c'");
  expect(converted(text).verdict).toBeUndefined();
});

test("the claim is about ASCII where patterns spell more in UTF-8", () => {
  expect(converted('%%\n"é" return A;\n').verdict).toBe(PROVED.replace("Latin-1", "ASCII"));
  expect(converted("/* é */\n%%\n\\351 return A;\n").verdict).toContain(PROVED);
  expect(converted("%%\naé* return A;\n").verdict).toMatch(/^it is not known .* several bytes$/);
});

test("a large scanner is converted, and not checked", () => {
  const { lexicon, verdict } = converted("%%\n[ab]*a[ab]{14} return A;\n");
  expect([typeof lexicon, verdict]).toEqual([
    "string",
    expect.stringMatching(/^it is not known .* too large/),
  ]);
});

test.each([
  "e2e/conversions/records.l",
  "e2e/conversions/settings.l",
  "examples/calculator/calc_lex.l",
  "tools/bench/ada_lex.l",
])("%s is proved", (path) => expect(converted(read(path), { dialect: undefined }).verdict).toContain(PROVED));

test("the command says so, and takes a file in Latin-1 for what it is", () => {
  const cwd = scratch({ "x.l": Buffer.from("%%\n[é]+ return A;\n", "latin1") });
  expect(lexgen(["convert", "x.l", "-o", "x.lexicon"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`lexgen: note: ${PROVED}`),
  });
});

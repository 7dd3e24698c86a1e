// `pragma Parts` as `scan` and `check` see it.
import { Compilation, Interpreter } from "@lexgen/compiler";
import { compile, diff, scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { jsonLines, lexgenOutput, scratch } from "../../support/machine";

const lexicon = (patterns, actions = "when T => return;") =>
  `lexicon L is patterns ${patterns} actions ${actions} when others => null; end;`;

/** For each token, its parts as `Name=text`. */
function partsOf(source, input) {
  const { tokens, diagnostics } = scan(source, input);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  for (const { text, start, end } of tokens.flatMap(({ parts = [] }) => parts))
    expect(input.slice(start, end)).toBe(text);
  return tokens.map(({ parts = [] }) => parts.map(({ name, text }) => `${name}=${text}`).join(" "));
}

test.each([
  ["the left takes the longest", "T ::= A B; A ::= /a*/; B ::= /a*b/;", "aab", ["A=aa B=b"]],
  ["but lets the rest match", "T ::= A B; A ::= /a*/; B ::= /ab/;", "aab", ["A=a B=ab"]],
  ["longest, and not first", `T ::= A B; A ::= 'a' | "ab"; B ::= 'c' | "bc";`, "abc", ["A=ab B=c"]],
  ["so does each round", "T ::= {A | B}; A ::= /a|ab/; B ::= /bc|b/;", "ababc", ["A=ab A=a B=bc"]],
  ["no round is empty", "T ::= 'x' [A] {B}; A ::= /a*/; B ::= /b*/;", "x", [""]],
  ["an element may be", "T ::= 'x' A B; A ::= /a*/; B ::= /b*/;", "x", ["A= B="]],
  [
    "the first alternative counts",
    "T ::= 'a' | A | B; A ::= /[ab]/; B ::= /[a-c]/;",
    "abc",
    ["", "A=b", "B=c"],
  ],
  ["a bracket is one element", `T ::= (A ["bc"]) B; A ::= /ab?/; B ::= /c?/;`, "abc", ["A=a B="]],
  ["an outer part comes first", "T ::= A A; A ::= 'a' {B}; B ::= 'b';", "abba", ["A=abb B=b B=b A=a"]],
  ["... is {all}", "T ::= '<' ... (A | B); A ::= \"xy\"; B ::= 'y';", "<axy", ["B=y"]],
  ["- keeps the parts of its left", "T ::= (A {A}) - (B B); A ::= 'a'; B ::= 'a';", "aaa", ["A=a A=a A=a"]],
  ["a tail has none", "T ::= A # B; A ::= 'a'; B ::= 'b';", "ab", ["A=a"]],
  ["the tail tells alternatives apart", "T ::= A # ':' | B; A ::= /x/; B ::= /x/;", "x:x", ["A=x", "B=x"]],
  ["so does the start of a line", "T ::= ^ A | B; A ::= /x/; B ::= /x/;", "xx\nx", ["A=x", "B=x", "A=x"]],
  ["a helper with a tail", "T ::= B | A; A ::= 'x' # ':'; B ::= 'x';", "x:x", ["A=x", "B=x"]],
  ["groups", "T ::= /(?<a>x+)(?<c>y)(?:(?<b>😀)z)*/;", "xxy😀z😀z", ["A=xx B=😀 B=😀"]],
  ["CR LF is one line end", "T ::= A {B}; A ::= 'x'; B ::= END_OF_LINE;", "x\r\n\r", ["A=x B=\r\n B=\r"]],
])("%s", (_, patterns, input, parts) => {
  expect(partsOf(lexicon(`pragma Parts (A, B); ${patterns}`), input)).toEqual(parts);
});

test("shaping leaves the parts of the latest match, as far as it counts", () => {
  const shaped = (action) =>
    lexicon(
      "pragma Parts (A, B); pragma Shape_Tokens (K); T ::= A {B}; U ::= '-' A; A ::= /a+/; B ::= /b+c/;",
      `when U => KEEP_TEXT; when T => ${action} return;`,
    );
  expect(partsOf(shaped("SET_KIND (K); INSERT_TOKEN (K);"), "abc")).toEqual(["", "A=a B=bc"]);
  expect(partsOf(shaped("SHORTEN_TO (2);"), "abbcbc aabc")).toEqual(["A=a B=b", "A=aa"]);
  expect(partsOf(shaped("").replace("'-' A", "A '-'"), "aa-abc")).toEqual(["A=a B=bc"]);
});

const NUMBERS = lexicon(
  "pragma Parts (whole, Fraction); T ::= Whole ['.' /(?<fraction>\\d+)/]; Whole ::= /\\d+/;",
);

test("the command adds parts to the tokens that have any, spelled as their patterns are", () => {
  const cwd = scratch({ "n.lexicon": NUMBERS.replace("others => null", "others => return") });
  const [stray, number] = jsonLines(
    lexgenOutput(["scan", "n.lexicon", "--format", "json"], { cwd, input: "é12.5" }),
  );
  expect(stray).not.toHaveProperty("parts");
  expect(number.parts).toEqual([
    { name: "Whole", text: "12", start: 1, end: 3 },
    { name: "Fraction", text: "5", start: 4, end: 5 },
  ]);
});

test.each([
  ["T ::= A # /:+;/ | ^ B; A ::= /x+/; B ::= /x+/;", "xx::;x:;\nxx::\nx", ["A=xx", "A=x", "B=xx", "B=x"]],
  ["T ::= A END_OF_INPUT | B; A ::= '!'; B ::= '!';", "!!", ["B=!", "A=!"]],
])("input in pieces gives the same for %s", (patterns, input, parts) => {
  const source = lexicon(`pragma Parts (A, B); ${patterns}`);
  const tokens = [];
  const { machine } = new Compilation(source, shippedLexer, {});
  const interpreter = new Interpreter(
    machine,
    (token, isSkipped) => isSkipped || tokens.push(token),
  ).withParts();
  for (const character of input) interpreter.write(character);
  interpreter.end();
  expect(tokens).toEqual(scan(source, input).tokens);
  expect(partsOf(source, input)).toEqual(parts);
});

test("matching does not change", () => {
  expect(diff(NUMBERS.replace(/pragma [^;]*;/, ""), NUMBERS)).toMatchObject({
    same: true,
    notes: [expect.stringMatching(/has the parts Whole and Fraction, so there is nothing to compare/)],
  });
});

test("neither a long token nor a deep chain of helpers is too much for the stack", () => {
  const escapes = lexicon(
    String.raw`pragma Parts (A); T ::= '"' {/[^"\\]/ | A} '"'; A ::= /\\(\d{1,3}|\D)/;`,
  );
  expect(scan(escapes, `"${"\\12".repeat(200_000)}"`).tokens[0].parts).toHaveLength(200_000);
  const chained = (depth) => {
    const helpers = Array.from({ length: depth }, (_, at) => `H${at} ::= H${at + 1} | 'b';`).join(" ");
    return lexicon(`pragma Parts (A); T ::= H0; ${helpers} H${depth} ::= A; A ::= 'a';`);
  };
  expect(partsOf(chained(300), "ab")).toEqual(["A=a", ""]);
  expect(compile(chained(12_000)).diagnostics.map(({ code }) => code)).toEqual(["limit"]);
});

test.each([
  ["pragma Parts;", "bad-pragma", "pragma Parts needs the names"],
  ["pragma Parts ('a');", "bad-pragma", "pragma Parts takes only names"],
  ["pragma Parts (Digits);", "undefined-name", "no pattern or group is called Digits; did you mean Digit?"],
  ["pragma Parts (Yaer);", "undefined-name", "no pattern or group is called Yaer; did you mean year?"],
  ["pragma Parts (Digit); pragma Parts (DIGIT);", "duplicate-part", "the part DIGIT is named twice"],
  ["pragma Parts (END_OF_LINE);", "predefined-name", "END_OF_LINE is predefined, and cannot be a part"],
  ["pragma Parts (T);", "unused-part", "no token has the part T; it is a token itself"],
  [
    "pragma Parts (Next);",
    "unused-part",
    "no token has the part Next; a part counts in the pattern of a token",
  ],
])("%s", (pragma, code, words) => {
  const patterns = `${pragma} T ::= /(?<year>y)/ (Digit - Next) # Next; Digit ::= /\\d/; Next ::= '0';`;
  const said = compile(lexicon(patterns)).diagnostics.map((it) => [it.code, `${it.message}; ${it.help}`]);
  expect(said).toEqual([[code, expect.stringContaining(words)]]);
});

test("the tables of parts come under the limit on states", () => {
  const patterns = "T ::= (A | B) {/[ab]/}; A ::= /x[ab]{14}a/; B ::= 'x';";
  expect(compile(lexicon(patterns), { maxStates: 1000 }).ok).toBe(true);
  const { diagnostics } = compile(lexicon(`pragma Parts (A, B); ${patterns}`), { maxStates: 1000 });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "the pattern T needs more than the limit of 1,000 DFA states to find its parts",
  ]);
});

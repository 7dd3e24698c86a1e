import { Compilation, explain, formatReport } from "@lexgen/compiler";
import { compile, generate, scan } from "./index";
import { shippedLexer } from "./shipped-lexer";

const lexicon = (patterns, tokens = "A") =>
  `lexicon L is patterns\n${patterns}\nactions when ${tokens} => return; when others => null; end L;`;
const said = ({ diagnostics }) =>
  diagnostics.map(({ code, message, help }) => `${code}: ${message} (${help})`);
const tokensOf = (text, input) => scan(text, input).tokens.map(({ kind, text }) => `${kind}:${text}`);
const reportOf = (text) => new Compilation(text, shippedLexer).use(explain).result;
const LINE_END = "Line_End ::= END_OF_LINE | END_OF_INPUT;";

describe("after a `-`", () => {
  test.each([
    [`A ::= (all - Line_End) {all - Line_End}; ${LINE_END}`, "ab\nc", ["A:ab", "A:c"]],
    [`A ::= 'a' (Line_End - END_OF_INPUT); ${LINE_END}`, "a\na", ["A:a\n"]],
    [`A ::= 'a' (Line_End - END_OF_LINE); ${LINE_END}`, "a\na", ["A:a"]],
    [`A ::= all END_OF_INPUT - 'b' Line_End; ${LINE_END}`, "ab", []],
    [`A ::= all END_OF_INPUT - 'b' Line_End; ${LINE_END}`, "ba", ["A:a"]],
  ])("%s takes from %j what it says", (patterns, input, tokens) => {
    expect(said(compile(lexicon(patterns)))).toEqual([]);
    expect(tokensOf(lexicon(patterns), input)).toEqual(tokens);
  });

  test.each([
    [`A ::= /[a-z]+/ - "end" Line_End; ${LINE_END}`, '"end"'],
    [`A ::= 'a' ({all} - Line_End); ${LINE_END}`, "the empty text"],
    [`pragma Ignore_Case (A); A ::= B; B ::= all - '1' END_OF_INPUT;`, '"1"'],
  ])("%s is refused, as it would match everywhere but at the end", (patterns, text) => {
    const message = `misplaced-end: this \`-\` would remove ${text} only at the end of the input`;
    expect(said(compile(lexicon(patterns)))).toEqual([expect.stringContaining(message)]);
  });

  test("a difference that outgrows the limits is an error", () => {
    const text = lexicon("A ::= {all} 'a' all * 20 - END_OF_INPUT;");
    expect(said(compile(text))).toEqual([expect.stringContaining("limit: this `-` is too large")]);
  });
});

test("under Lex_Matching the token named first wins at the end too", () => {
  const patterns = "A ::= 'a'; B ::= 'a' END_OF_INPUT | 'b';";
  expect(tokensOf(lexicon(`pragma Lex_Matching; ${patterns}`, "B | A"), "aa")).toEqual(["A:a", "B:a"]);
  expect(tokensOf(lexicon(`pragma Lex_Matching; ${patterns}`, "A | B"), "aa")).toEqual(["A:a", "A:a"]);
});

test.each([
  [`A ::= 'a' | END_OF_INPUT;`, "A", "matches-empty", "name END_OF_INPUT in an action"],
  [`A ::= 'a' END_OF_INPUT 'b';`, "A", "matches-nothing", "the token A"],
  [`A ::= 'a' END_OF_INPUT; B ::= 'a' END_OF_INPUT;`, "B | A", "never-wins", 'B takes "a"'],
  [`A ::= 'a'; B ::= 'a'; C ::= 'a' END_OF_INPUT;`, "B | A | C", "never-wins", 'B takes "a"'],
  [`A ::= "/*" {all} END_OF_INPUT; B ::= "/*" ... "*/";`, "A | B", "overruns-token", "after END_OF_INPUT"],
])("%s draws a warning", (patterns, tokens, code, words) => {
  expect(said(compile(lexicon(patterns, tokens)))).toEqual([expect.stringMatching(`^${code}: .*${words}`)]);
});

test.each([`"/*" {all} END_OF_INPUT - (B {all})`, `"/*" ... ("*/" | END_OF_INPUT)`])(
  "the mend %s leaves closed comments to their token",
  (pattern) => {
    const text = lexicon(`A ::= ${pattern}; B ::= "/*" ... "*/";`, "A | B");
    expect(said(compile(text))).toEqual([]);
    expect(tokensOf(text, "/* a */ /* b")).toEqual(["B:/* a */", "A:/* b"]);
    expect(tokensOf(text, "/* a */")).toEqual(["B:/* a */"]);
  },
);

test("check says which ties arise only at the end", () => {
  const report = reportOf(lexicon(`A ::= /[a-z]+/; B ::= "if"; C ::= "if" END_OF_INPUT;`, "A | B | C"));
  expect(report.modes[0].ties.map(({ winner, loser, atEnd }) => [winner, loser, atEnd])).toEqual([
    ["B", "A", undefined],
    ["C", "A", true],
    ["C", "B", true],
  ]);
  expect(formatReport(report)).toContain("C wins over B at the end of the input: it is narrower");
});

test("check finds backing up only where the text can fail to match", () => {
  const backUps = (pattern) =>
    reportOf(lexicon(`A ::= ${pattern}; B ::= '/';`, "A | B")).modes[0].backUps.map((it) => it.bounded);
  expect(backUps(`"/*" ... ("*/" | END_OF_INPUT)`)).toEqual([]);
  expect(backUps(`"/*" {all - END_OF_LINE} END_OF_INPUT`)).toEqual([false]);
});

test("a plug-in must say that it matches at the end, unless a `#` is all that sees it", () => {
  const target = { name: "old", encodings: ["utf-32"], files: [], templates: {} };
  const plain = lexicon("A ::= 'a' ('b' | END_OF_INPUT);");
  expect(said(generate(plain, { target }))).toEqual([
    expect.stringMatching(/^unsupported-end: the old target .* as A needs .*"matchesAtEnd": true/),
  ]);
  expect(said(generate(plain, { target: { ...target, matchesAtEnd: true } }))).toEqual([]);
  expect(said(generate(lexicon("A ::= 'a' # END_OF_INPUT;"), { target }))).toEqual([]);
});

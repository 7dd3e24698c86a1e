import { compile, generate, scan } from "./index";

const re = String.raw;
const lexicon = (patterns, tokens = "A") =>
  `lexicon L is\npatterns\n${patterns}\nactions\nwhen ${tokens} => return;\nwhen others => null;\nend L;`;
const said = (text) =>
  compile(text).diagnostics.map(({ code, message, help }) => `${code}: ${message} (${help})`);
const COMMENT = 'B ::= "/*" ... "*/";';

describe.each([
  ["A ::= '1' {'0'-'9'};", "removes-nothing", "`'0' .. '9'`"],
  [`A ::= '_' "a"-"z" '!';`, "removes-nothing", "`'a' .. 'z'`"],
  ["A ::= U+0041 - ASCII.TILDE;", "removes-nothing", "`U+0041 .. ASCII.TILDE`"],
  [`A ::= 'a' .. 'z' - "if";`, "removes-nothing", "check the brackets"],
  ["A ::= all - END_OF_LINE - ASCII.LF;", "removes-nothing", "ASCII.LF matches no text"],
  ["A ::= 'x' # 'a'-'z';", "removes-nothing", "`'a' .. 'z'`"],
  [
    re`A ::= "\t";`,
    "backslash-in-string",
    "write `ASCII.HT`; to mean the backslash, set it apart: `'\\' \"t\"`",
  ],
  [re`A ::= "a\r\nb""";`, "backslash-in-string", '`"a" ASCII.CR ASCII.LF "b"""`'],
  ['A ::= "\\u00e9\\x41\\033";', "backslash-in-string", "`U+00E9 U+0041 U+001B`"],
  [re`A ::= "\d\.\S";`, "backslash-in-string", "`'0' .. '9' '.' (all - (' ' | ASCII.HT .. ASCII.CR))`"],
  [re`A ::= "\\";`, "backslash-in-string", "write `'\\'`"],
  [`A ::= "a"; a ::= '1';`, "merged-names", "spell both A"],
  [`A ::= "/*" {all} # END_OF_INPUT; ${COMMENT}`, "overruns-token", 'whole B, such as "/**/"', "A | B"],
  [`A ::= "/*" {all} # END_OF_INPUT; ${COMMENT} B ::= "//";`, "overruns-token", "`- (B {all})`", "A | B"],
  [`A ::= "/*" {all} # END_OF_INPUT | "/*" ... "*/";`, "overruns-token", "give the plain alternative a name"],
  [`A ::= '<' {all - END_OF_LINE} # END_OF_LINE; B ::= '<' {'a'} '>';`, "overruns-token", '"<>"', "A | B"],
])("%s", (patterns, code, text, tokens = "A") => {
  test(`draws ${code}`, () => {
    const { diagnostics } = compile(lexicon(patterns, tokens));
    expect(diagnostics).toMatchObject([{ severity: "warning", code, line: 3 }]);
    expect(said(lexicon(patterns, tokens))[0]).toContain(text);
  });

  test("can be allowed", () => {
    expect(said(lexicon(`${patterns} -- lexgen: allow ${code}`, tokens))).toEqual([]);
  });
});

test.each([
  [`A ::= 'a' .. 'z' {'a' .. 'z'} - "if";`],
  ["pragma Ignore_Case (A); A ::= B; B ::= 'a' .. 'z' - 'E';"],
  [re`A ::= '\' "t" | "\" 'n' | "\begin" | "\""" | "\x";`],
  ["A ::= 'a'; A ::= 'b' | B; B ::= 'c'; B ::= 'd';", "a"],
  ["A ::= '.' # END_OF_INPUT; B ::= '.';", "A | B"],
  [`A ::= "//" {all - END_OF_LINE} # END_OF_LINE; B ::= '/' {'/' | '+'};`, "A | B"],
  [`A ::= 'x' [B-C] "y"I; B ::= 'b' | 'c'; C ::= 'c'; I ::= 'i';`],
  ["A ::= Actions\n# 'b'; Actions ::= 'a';"],
])("%s is taken as meant", (patterns, tokens = "A") => {
  expect(said(lexicon(patterns, tokens))).toEqual([]);
});

test("the mend for an overrun leaves closed comments to their token", () => {
  const text = lexicon(`A ::= "/*" {all} - (B {all}) # END_OF_INPUT; ${COMMENT}`, "A | B");
  const { tokens, diagnostics } = scan(text, "/* a */ /* b");
  expect([diagnostics, tokens.map(({ kind, text }) => kind + text)]).toEqual([[], ["B/* a */", "A/* b"]]);
});

test.each([
  ["[a-z]", "'a' .. 'z'"],
  ["[0-9]", "'0' .. '9'"],
  ["[a-zA-Z_]", "('a' .. 'z' | 'A' .. 'Z' | '_')"],
  ["[a-z0-9]*", "{'a' .. 'z' | '0' .. '9'}"],
  ["[a-f]+", "'a' .. 'f' {'a' .. 'f'}"],
  ["[+-]?", "['+' | '-']"],
  ["[xyz]", "('x' | 'y' | 'z')"],
  ["[^a]", "(all - 'a')"],
  [re`[^"\\\n]`, re`(all - ('"' | '\' | ASCII.LF))`],
  [re`[ \t]`, "(' ' | ASCII.HT)"],
  ["[[:digit:]_]", "('0' .. '9' | '_')"],
  ["'a'{3}", "x * 3"],
  ["'a'{2,4}", "x * 2 .. 4"],
  ["'a'{2,}", "x * 2 {x}"],
  ["'a'{,4}", "x * 0 .. 4"],
  ["'a'+", "x {x}"],
  ["['a'+]", "x {x}"],
  ["'a'?", "[x]"],
  ["'a'*", "{x}"],
  ["'a' .*? 'b'", "... x"],
  ["'a' .*", "{all}"],
  [".", "all"],
  [re`\d`, "'0' .. '9'"],
  [re`\w+`, "('a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_')"],
  [re`\p{Lu}`, "Unicode.Lu"],
  ["\\u00e9", "U+00E9"],
  [re`'\n'`, "ASCII.LF"],
  [re`'\\'`, re`'\'`],
  [re`'\''`, "'''"],
  ["'abc'", '"abc"'],
  ["0x41", "U+0041"],
  ["0 .. 9", "'0' .. '9'"],
  ["'a' (?= 'b')", "x # y"],
  ["'a' (?! 'b')", "x # ((all - y) | END_OF_INPUT)"],
  ["(?<= 'b') 'a'", "pragma Modes"],
  ["(?: 'a')", "(x)"],
  ['(?i)"select"', "pragma Ignore_Case (Name);"],
  ['"select"i', "pragma Ignore_Case (A);"],
])("for %s, the one error offers %s", (pattern, form) => {
  expect(said(lexicon(`A ::= ${pattern};`))).toEqual([expect.stringContaining(`\`${form}\``)]);
});

describe.each(["// don't", "/* one;\n two */", "(* when *)", "# a comment"])("%j", (comment) => {
  test.each(["lexicon", "patterns", "A ::=", "actions", "when A", "return", "when others", "end"])(
    "before `%s` is one error, which shows the lexicon's comment",
    (place) => {
      const text = lexicon("A ::= 'a';").replace(place, `${comment}\n${place}`);
      expect(said(text)).toEqual([expect.stringMatching(/^foreign-comment.*starts with `--`/)]);
    },
  );
});

test.each([
  ["ALL", "ALL"],
  ["Others", "A"],
])("%s cannot name a pattern, and the error offers a name", (name, tokens) => {
  const messages = said(lexicon(`A ::= 'a';\n${name} ::= "word";`, tokens === "A" ? "A" : `A | ${tokens}`));
  expect(messages).toEqual(
    Array(tokens === "A" ? 1 : 2).fill(expect.stringMatching(`^reserved-name.*such as ${name}_Word`)),
  );
});

test("a character literal in a pattern may use the brackets notation", () => {
  expect(scan(lexicon(`A ::= '["03C0"]';`), "[π").tokens).toMatchObject([{ text: "π" }]);
});

test("the help for a statement that a plug-in cannot hold promises nothing of NEXT", () => {
  const text = lexicon("A ::= 'a';").replace("return;", "Count := 1;");
  const target = { name: "plain", encodings: ["utf-32"], files: [], templates: {} };
  const [{ help }] = generate(text, { target }).diagnostics;
  expect(help).toContain("`-t ada` or `-t ada2012`");
  expect(help).not.toContain("NEXT");
});

test("a keyword under the flag i that loses to a name in ASCII draws a warning", () => {
  const patterns = "A ::= /select/i; Name ::= /[a-zA-Z]+/;";
  expect(said(lexicon(patterns, "Name | A"))).toEqual([
    expect.stringMatching(
      /^never-wins: the token A can win only with U\+017F.*Name takes "select" \(name it before Name/,
    ),
  ]);
  expect(said(lexicon(patterns, "A | Name"))).toEqual([]);
  expect(said(lexicon("A ::= /select/i; Name ::= /[a-z]+/i;", "Name | A"))).toEqual([]);
  expect(said(lexicon("A ::= U+212A; Name ::= /[a-zA-Z]+/;", "Name | A"))).toEqual([]);
});

test("names the token that does take the text from one that needs U+017F, under Lex_Matching too", () => {
  const patterns = 'pragma Lex_Matching; Name ::= /[a-zA-Z]+/; A ::= /is/i; Lower ::= "is";';
  expect(said(lexicon(patterns, "Name | A | Lower"))).toContainEqual(
    expect.stringContaining('which the flag `i` adds: Name takes "is"'),
  );
});

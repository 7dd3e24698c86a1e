import { compile, formatDiagnostic, generate, scan } from "./index";

const fileName = "dir/my-lexer.l";
const summary = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, line, column, message, help }) =>
      `${line}:${column} ${severity}: ${message}${help ? ` (${help})` : ""}`,
  );

function tokens(text, input, options = {}) {
  const result = scan(text, input, { fileName, ...options });
  if (!result.ok) throw new Error(result.diagnostics.map(formatDiagnostic).join("\n"));
  return result.tokens.map(({ kind, text }) => `${kind.replace("Rule_", "")}:${text}`).join(" ");
}

/** What an emitter is told. */
function planOf(text, options = {}) {
  let plan;
  const prepare = (data) => (plan = data);
  const target = { name: "aflex", encodings: ["latin-1"], files: [], templates: {}, prepare };
  expect(
    summary(generate(text, { fileName, target, ...options })).filter((it) => it.includes("error")),
  ).toEqual([]);
  return plan;
}

describe("matching", () => {
  test.each([
    ["a definition is in parentheses", "D a|b\n%%\nx{D}+ return T;", "xabb", "3:xabb"],
    ["and may come after its user", "E {D}c\nD a\n%%\n{E} return T;", "ac", "4:ac"],
    ["anchors are plain within it", "D ^a$\n%%\n{D} return T;", "a\n^a$", "3:^a$"],
    ["it may hold the trailing context", "D a/b\n%%\nx{D} return T;", "xaxab", "3:xa"],
    ["the tail counts", "%%\nab return T;\na/bc return T;", "abc ab", "3:a 2:ab"],
    ["both parts may vary", "%%\na+/a+b return T;", "aaab", "2:aa"],
    ["only LF ends a line", "%%\n^a return T;\nb$ return T;", "a\ra\nab\r\nb\nb", "2:a 2:a 3:b"],
    ["`|` shares an action", "%%\na |\nb return T;", "ab", "2:a 3:b"],
    ["a count is exact", "%%\nyx{0,2} return T;", "yxxx", "2:yxx"],
    ["hexadecimal is not known", "%%\n\\x41 return T;", "Ax41", "2:x41"],
    ["folding comes before negation", "%option caseless\n%%\n[^a]B return T;", "Ab.b", "3:.b"],
    ["a brace in a comment ends an action", "%%\na { null; -- tab }\nb return T;", "ab", "3:b"],
    ["but not in a literal", "%%\na { Put ('}'); Put (\"}\\\");\n return T; }", "a", "2:a"],
    ["CR LF files are read", "D a\r\n%%\r\n{D}$ {\r\nreturn T; }\r\n", "a\n", "3:a"],
    ["a bare <<EOF>> is for INITIAL", "%s A\n%%\na ENTER (A);\n<<EOF>> return T;", "a", ""],
    ["<<EOF>> gives a token", "%x A\n%%\na ENTER (1);\n<A><<EOF>> return T;", "a", "END_OF_INPUT:"],
    [
      "an empty token may lead on",
      '%x A\n%%\n" "*/a { ENTER (A); return T; }\n<A>a { ENTER (0); return T; }',
      "a a",
      "3: 4:a 3:  4:a",
    ],
    ["but not for ever", "%%\nb?/a { ENTER (0); return T; }", "a", "2:"],
    ["UTF-8 text is its bytes", '%%\n"é"+ return T;\n. return T;', "ééü", "2:éé 3:Ã 3:¼"],
  ])("%s", (_, text, input, expected) => expect(tokens(text, input)).toBe(expected));

  test("-i folds letters, and a Latin-1 file reads Latin-1", () => {
    expect(tokens("%%\n[a-c]é return T;", "BéBÉ", { aflex: { ignoreCase: true, encoding: "latin-1" } })).toBe(
      "2:Bé",
    );
  });

  test("scan follows only an ENTER that is sure to run, and says so once", () => {
    const text = `%x A\n%%
a { if X then ENTER (A); end if; }
b { for I in R loop ENTER (A); end loop; }
c { declare N : T; begin if X then null; end if; enter (a); end; }
<A>. return T;`;
    expect(tokens(text, "abcd")).toBe("6:d");
    expect(summary(scan(text, "", { fileName }))).toEqual([
      expect.stringMatching(/^3:15 note: .*likewise on line 4$/),
    ]);
  });

  test("a flex file is read as flex reads it", () => {
    const text = `%{
#include <stdio.h>
%}
%option noyywrap prefix="x y"
%x STR
START ^x
%%
  /* } */
{START}\\x41      return 1;
[[:digit:]]{-}[0] { if (a) { BEGIN(STR); } /* } */ return '}'; }
(?i:q)            BEGIN STR;
<STR>{
  []a]+           return 2;
}
<*>;              { BEGIN(INITIAL); return 3; }
`;
    expect(tokens(text, "xA01Q]a;a")).toBe("9:xA 10:1 13:]a 15:;");
    expect(summary(generate(text, { fileName }))).toEqual([
      expect.stringMatching(/a flex file.*lexgen convert/),
    ]);
  });
});

test("the ending, and failing that the text, tells the language", () => {
  const lexicon = "lexicon L is patterns A ::= 'a'; actions when A => return; when others => null; end L;";
  expect(tokens(lexicon, "a")).toBe("A:a");
  expect(tokens("%%\na return T;", "a", { fileName: "scanner.txt" })).toBe("2:a");
  expect(compile("%%\na return T;", { language: "lexicon" }).ok).toBe(false);
});

test("other targets point to the commands for a .l file", () => {
  expect(summary(generate("%%\na null;", { fileName }))).toEqual([
    expect.stringMatching(/error: .*`lexgen aflex`.*`lexgen convert`/),
  ]);
});

test("an emitter is given the code as bytes, and the rule of each outcome", () => {
  const { aflex, outcomes } = planOf(
    "-- é\n%x B\n%s A\n%option nounput bufsize=9\n%yyinit { Go; }\n%%\na |\nb\t{ X; -- }\n<A>c\n<A,B><<EOF>> Y;\n%%\nup\n## here\ndown",
    { aflex: { noDefaultRule: true } },
  );
  expect(aflex).toMatchObject({
    stem: "my-lexer",
    unit: "my.lexer",
    options: { unput: false, input: true, bufsize: 9 },
    definitionsCode: [{ text: "-- \xc3\xa9", line: 1 }],
    blocks: { yyinit: [{ text: " Go; " }] },
    beforeYylex: { text: "up\n", line: 12 },
    afterYylex: { text: "down\n", line: 14 },
    conditions: [
      { name: "INITIAL", endAction: undefined },
      { name: "B", endAction: { text: "Y;" } },
      { name: "A" },
    ],
    rules: [
      { name: "Rule_7", action: { text: "  X; --  ", line: 8, indent: 8, isEmpty: false } },
      { name: "Rule_8" },
      { pattern: "<A>c", action: { isEmpty: true } },
      { isDefault: true, action: { text: "raise AFLEX_SCANNER_JAMMED;" } },
    ],
  });
  expect(outcomes.flatMap(({ rule }) => rule?.number ?? []).sort()).toEqual([1, 2, 3, 5]);
});

describe("diagnostics", () => {
  test.each([
    ["D a", "1:4 error: the file has no line that starts with `%%`"],
    ["DIGIT [0-9]\n%%\n{DIGT}+ null;", "3:1 error: DIGT is not defined (did you mean DIGIT?)"],
    ["A {B}\nB x{A}\n%%\n{A} null;", "2:4 error: A is recursive: A -> B -> A"],
    ["A a\nA b\n%%\n{A} null;", "2:1 error: A is defined twice"],
    ["A\n%%\n{A} null;", "1:1 error: A has no pattern"],
    ["A a b\n%%\n{A} null;", "1:5 error: the pattern ends at the blank"],
    ["A (a\n%%\na null;", "1:3 warning: this `(` has no `)`, in a definition that no rule uses"],
    [
      "%x STRING\n%%\n<STRNG>a null;",
      "3:2 error: the start condition STRNG is not declared (did you mean STRING?)",
    ],
    ["%s A\n%x a\n%%", "2:4 error: the start condition A is declared twice (Ada ignores letter case)"],
    ["%option yylinno\n%%", "1:9 error: aflex has no option yylinno (did you mean yylineno?)"],
    ["%unti X\n%%", "1:1 error: there is no `%unti` (did you mean %unit?)"],
    ["%yydecl procedure P\n%%", "1:1 error: `%yydecl` needs the heading of a function"],
    ['%%\n"ab null;', "2:1 error: this quoted text does not end"],
    ["%%\n[a-z { null; }", "2:1 error: this class does not end"],
    ["%%\n[z-a] null;", "2:2 error: the range `z-a` runs backward (write `a-z`"],
    ["%%\na{3,2} null;", "2:2 error: the count `{3,2}` runs backward (write `{2,3}`)"],
    [
      "%%\n+ null;",
      '2:1 error: this `+` has nothing before it to repeat (for the character itself, write `"+"`)',
    ],
    ["%%\na) null;", "2:2 error: this `)` closes no `(`"],
    ["%%\n(a|) null;", "2:3 error: this `|` has no pattern after it"],
    ["%%\na/b/c null;", "2:4 error: a rule can have only one `/`"],
    ["%%\n<= null;", "2:1 error: this `<` starts no list of start conditions"],
    ["%%\n\\400 null;", "2:1 error: `\\400` is no byte"],
    ["%%\na { X;\n  Y;\nb { Z; }", "2:3 error: this action has no closing `}`"],
    ["%%\na X;\n  Y;\n  Z;", "3:3 error: this indented text belongs to no action"],
    ["%%\na |", "2:3 error: `|` shares the action of the next rule"],
    ["%%\n<<EOF>> X;\n<<EOF>> Y;", "3:1 error: INITIAL has an `<<EOF>>` rule already"],
    ["%%\n[a-z]+ X;\nif Y;", '3:1 warning: this rule can never win: the rule on line 2 takes "if"'],
    [
      "%%\n\\x41 X;",
      "2:1 warning: aflex has no hexadecimal escapes: `\\x41` means `x41` (for that character, write `\\101`)",
    ],
    ["%%\n[é] X;", "2:2 warning: in UTF-8 this is several bytes"],
    ["%%\na*$ X;", "2:1 warning: this rule can match an empty token"],
    ["%%\n%%\n##\n##\nlost", "4:1 warning: all that follows a second `##` is left out"],
  ])("%j", (text, expected) => {
    expect(summary(compile(text, { fileName })).map((it) => it.slice(0, expected.length))).toEqual([
      expected,
    ]);
  });

  test("one run finds the errors of every line", () => {
    const { diagnostics } = compile("%option x\n%%\n(a X;\n{U} X;\n<S>b X;\nc* X;\n[9-0] X;", { fileName });
    expect(diagnostics.map(({ line }) => line)).toEqual([1, 3, 4, 5, 7]);
  });
});

describe("limits", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

  test.each([
    ["2,000,000 characters", `%%\n${" ".repeat(2_000_000)}`],
    ["200,000 words", `%%\n${".".repeat(200_000)}`],
    ["200 levels", `%%\n${"(".repeat(20_000)}a${")".repeat(20_000)}`],
    ["200 levels", `%%\na${"?".repeat(20_000)}`],
    ["limit of 10,000", "%%\na{10001}"],
    ["1,000,000 elements", `D0 ab\n${lines(40, (n) => `D${n + 1} {D${n}}{D${n}}`)}\n%%\n{D40}`],
    ["each of their start conditions", `${lines(2000, (n) => `%s S${n}`)}\n%%\n${lines(600, () => "a")}`],
    ["this rule needs more than the limit of 500 DFA states", "%%\n[ab]*a[ab]{12}"],
  ])("%s", (limit, text) => {
    expect(summary(compile(text, { fileName, maxStates: 500 }))).toEqual([expect.stringContaining(limit)]);
  });

  test("a chain of definitions may be deeper than the stack", () => {
    const text = `${lines(15_000, (n) => `D${n} {D${n + 1}}?`)}\nD15000 a\n%%\nb{D0} return T;`;
    expect(tokens(text, "ba")).toBe("15003:ba");
  });
});

test("an action with too many paths is given up, also when the last of them does nothing", () => {
  const tests = [..."ABCDEF"].map((mode) => `if X${mode} then ENTER (${mode}); end if;`).join(" ");
  const text = `%x A B C D E F G\n%%\na if Z then ENTER (G); ${tests} end if;\n`;
  const result = scan(text, "a", { fileName });
  expect(result.ok).toBe(true);
  expect(summary(result)).toContainEqual(
    expect.stringMatching(/^3:13 note: this rule holds code at `ENTER` that lexgen cannot follow/),
  );
});

// e2e/src/flex holds the reader to flex itself. Here are its messages, and whose file it takes a text for.
import { compile, scan } from "./index";

const r = String.raw;
const asFlex = { fileName: "x.l", aflex: { dialect: "flex" } } as const;
const said = (text, options = {}) =>
  compile(text, { fileName: "x.l", ...options }).diagnostics.map(
    ({ line, severity, message, help }) => `${line} ${severity}: ${message}${help ? ` (${help})` : ""}`,
  );
const starting = (start: string) => ({ asymmetricMatch: (text: string) => text.startsWith(start) });
const textsOf = (text, input, options = {}) =>
  scan(text, input, { fileName: "x.l", ...options }).tokens.map((token) => token.text);

test.each([
  ["", "[[:Alpha:]]+", "aB:]", ["aB"]],
  ["%option CASELESS", "ab", "AB", ["AB"]],
  ["%option posix-compat", "ab{2}", "abb abab", ["abab"]],
  ["%option lex-compat\nD a|b", "x{D}y", "xay xby", ["xa", "by"]],
  ["%option caseless", "[0-Z]", "aA", ["A"]],
  ["ANY .", "(?s:{ANY})", "\n", ["\n"]],
  ["", "(?x: a b )", "a b ab", ["ab"]],
  ["", "a(?#note)b", "ab", ["ab"]],
  ["%top{\nstruct s {\nint i;\n}\n;\n}", "a", "a", ["a"]],
  ["// lexgen takes more comments than flex\n%x A, B /* c */\nD a /* c */", "{D}", "a", ["a"]],
])("%j with the rule %s needs no hint that it is flex's", (definitions, pattern, input, texts) => {
  expect(textsOf(`${definitions}\n%%\n${pattern} return T;\n`, input)).toEqual(texts);
});

test("the layout of flex's own scanner is read", () => {
  const text = r`%x A B
%%
	int depth = 0;
<A,B>{ /* */
    ^"%top"[[:blank:]]*"{"    {
        depth = 1;
    }
	<INITIAL>{
		[][]  return BRACKET;
	}
}

	/* between rules */
<*>"[:"^?[[:alpha:]]+":]"	|
	\"[^"\n]*\"	return NAME;
`;
  expect(textsOf(text, '[:^a:]["x"')).toEqual(["[:^a:]", "[", '"x"']);
});

test.each([
  [
    "%option caseles\n%%",
    "1 warning: flex 2.6.4 has no option caseles, so it has no effect here (did you mean caseless?)",
  ],
  ["%option caseless=1\n%%", "1 error: the option caseless takes no value"],
  ["%option prefix\n%%", "1 warning: the option prefix needs a value"],
  ["%o caseless\n%%", "1 warning: flex takes `%o` for the size of a table"],
  ["%option 7bit\n%%\n\\351 ;", "3 error: this is beyond ASCII"],
  ["%option full\n%%\n\\351 ;", "3 warning: this is beyond ASCII"],
  ["%option caseless\n%%\n[0-Z] ;", "3 warning: flex takes this range as it is written"],
  ["%%\n(?i:[[:^upper:]1]) ;", "2 warning: where letter case is ignored, flex leaves `[:^upper:]` out"],
  ["%%\n[^a]{+}[b] ;", "2 warning: beside `{+}`, flex drops the `^`"],
  ["%%\n\\d ;", "2 warning: to flex, `\\d` is just the letter `d` (you may mean `[[:digit:]]`)"],
  ["%%\nba{0,} ;", "2 warning: flex itself does not take the count `{0,}` (write `*`)"],
  ["%%\na(?=b) ;", "2 error: this `(?` starts no group of flex's"],
  ["%option lex-compat\n%%\n(?i:a) ;", "3 error: under `posix-compat` and `lex-compat`, flex has no groups"],
  ["D a b\n%%\n{D} ;", "3 error: this definition has a blank or a comment outside `(?x:`"],
  ["D ^a\n%%\nb{D} ;", "3 error: once flex has written this name out, a `^` stands after the start"],
  ["%%\n<<EOF>> ;\n<<EOF>> ;", "3 warning: every start condition has an `<<EOF>>` rule already"],
])("%j draws a message", (text, message) => {
  expect(said(text, asFlex)).toEqual([starting(message)]);
});

test("definitions that are written out cannot grow without end", () => {
  const doubled = Array.from({ length: 40 }, (_, at) => `D${at + 1} {D${at}}{D${at}}\n`).join("");
  expect(said(`D0 .\n${doubled}%%\n(?s:{D40}) ;`, asFlex)).toEqual([expect.stringContaining("the limit of")]);
});

describe("whose file it is", () => {
  /** Only flex reads this as an `A`. */
  const probe = r`\x41 return T;`;
  const takenFor = (text, options = {}) =>
    ({ A: "flex", x41: "aflex" })[textsOf(text, "Ax41", options).join()];

  test("a `--` of C's hides no return", () => {
    const text = '%option noyywrap\n%%\n")" { depth--; return CLOSE; }\n';
    expect([textsOf(text, ")"), said(text)]).toEqual([[")"], []]);
  });

  test.each([
    ["flex", "a { --depth; return U; }"],
    ["flex", "a { level[0]--; return U; }"],
    ["flex", "a { if (--depth == 0) return U; }"],
    ["flex", "a { yylval.n = 1; }"],
    ["flex", "a BEGIN(INITIAL);"],
    ["flex", 'a { puts("x := 1; end if; null;"); n++; }'],
    ["aflex", 'a { Put ("/* printf (x == 1); */"); null; }'],
    ["aflex", "a { N := 1; -- in C, n++; or printf ()\n}"],
    ["aflex", "a ENTER (INITIAL);"],
    ["aflex", "a { N := N + 1; }\n%%\n##\n"],
  ])("%s: %j", (dialect, rule) => {
    expect(takenFor(`%%\n${probe}\n${rule}\n`)).toBe(dialect);
  });

  test("a close guess is told, unless it makes no difference", () => {
    expect(said("%x A\n%%\n<<EOF>> return T;")).toEqual([
      starting(
        "2 note: this is read as an aflex file, but could be flex's, which would scan otherwise (to choose",
      ),
    ]);
    expect(said("%%\na { N := 1; }\nb { n++; f(); }")).toEqual([
      starting("2 note: this is read as a flex file, although it has an assignment with `:=`"),
    ]);
    expect(said("%%\na return T;")).toEqual([]);
  });

  test("a first line or a setting chooses", () => {
    const doubtful = `%option noyywrap\n%%\n${probe}\n`;
    expect(takenFor(doubtful)).toBe("flex");
    expect(takenFor(`-- aflex\n${doubtful}a n++;`)).toBe("aflex");
    expect(takenFor(`/* flex */\n${doubtful}a { N := 1; null; raise E; }`)).toBe("flex");
    expect(takenFor(doubtful, { aflex: { dialect: "aflex" } })).toBe("aflex");
    expect(takenFor(`%%\n${probe}\n`, asFlex)).toBe("flex");
    expect(takenFor(doubtful, { aflex: { likelyDialect: "aflex" } })).toBe("aflex");
    expect(takenFor(`${doubtful}a n++;`, { aflex: { likelyDialect: "aflex" } })).toBe("flex");
    expect(() => compile(doubtful, { aflex: { dialect: "lex" as never } })).toThrow("aflex or flex");
  });

  test.each([
    ["jison", "/* sums */\n%lex\n%%\n\\d+ return 'NUMBER';\n/lex\n%%\nsum : NUMBER ;\n"],
    ["jison-lex", "%options flex\n%%\n\\d+ return N;\n"],
    ["jison-lex", "%%\n\\s+ /* skip */\n\\d+ return 'NUMBER'\n"],
    ["jison-lex", "%%\n\\s+ /* skip */\n\\d+ return 'NUM';\n"],
    ["jison-lex", '%x S\n%%\n"a" this.begin("S");\n'],
    [
      "JFlex",
      "package a;\nimport java.util.*;\n%%\n%class Lexer\n%unicode\nD = \\d+\n%%\n{D} { return 1; }\n",
    ],
    ["JFlex", "/** Sums. */\nclass Token {\n  int kind;\n}\n%%\n%public\n%%\n\\d+ { return 1; }\n"],
    ["JFlex", "%%\nDIGIT=[0-9]\n%%\n{DIGIT}+ { return 1; }\n"],
    ["JFlex", "%%\n%{\n  int depth;\n%}\n%state STRING\n%%\n\\d+ { return 1; }\n"],
    ["ML-Lex", "type lexresult = int\n%%\n%structure Sums\n%%\n[0-9]+ => (1);\n"],
    ["GPLEX", "%namespace Sums\n%%\n[0-9]+ return 1;\n"],
    ["RE/flex", "%option unicode\n%%\n\\p{L}+ return 1;\n"],
    ["lrlex", '%%\n[0-9]+ "INT"\n'],
    ["bison", "%token NUMBER\n%%\nsum : NUMBER ;\n"],
    ["ocamllex", "rule token = parse\n  | ['0'-'9']+ { INT }\n"],
    ["leex", "Definitions.\nRules.\n[0-9]+ : {token, int}.\n"],
  ])("a file of %s is refused by name: %j", (generator, text) => {
    expect(said(text)).toEqual([
      expect.stringMatching(`^\\d+ error: this is an? [^:]*${generator}[^:]* file`),
    ]);
  });

  test("a chosen dialect overrules that, with a warning", () => {
    expect(said('%%\n[0-9]+ "INT"\n', asFlex)).toEqual([starting("2 warning: this is an lrlex file")]);
    expect(said(`%%\n[[:digit:]] n++;`, { aflex: { dialect: "aflex" } })).toContainEqual(
      starting("2 warning: this is read as an aflex file, but looks like flex's"),
    );
  });

  test.each([
    "%%\n%{\nint a;\n%}\na=[0-9] return 1;\n%%\nint main() { return 0; }\n",
    "%%\n%class { return 1; }\n%type return 2;\n%%\nint main() { return 0; }\n",
    '%{\n#define YY_DECL const char *next(void)\n%}\n%%\na { return "name"; }\n',
    "%%\n[0-9]+ { return 'ab'; }\n",
  ])("but not one of flex's that resembles them: %j", (text) => {
    expect(said(text).filter((message) => message.includes("error"))).toEqual([]);
  });
});

import { compile, diff, generate, record, samples, scan, test as runTests, UsageError } from "./index";

const library = (name, patterns) => `lexicon ${name} is\npatterns\n${patterns}\nend ${name};`;
const main = (patterns, actions = "when A => return;") =>
  `lexicon L is\npatterns\n${patterns}\nactions\n${actions}\nwhen others => null;\nend L;`;
const include = (...names) => names.map((name) => `pragma Include ("${name}.lexicon");`).join(" ");
const beside = (files, options) => ({
  fileName: "main.lexicon",
  readInclude: (path) => files[path.replace(/\.lexicon$/, "")],
  ...options,
});
const summary = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, file, line, column, endColumn, sourceLine, message, help }) =>
      `${file}:${line} «${sourceLine.slice(column - 1, endColumn - 1)}» ${severity}: ${message}${help ? ` | ${help}` : ""}`,
  );
const problemsOf = (text, files) => summary(compile(text, beside(files)));

function tokensOf(text, files, input) {
  const result = scan(text, input, beside(files));
  expect(summary(result)).toEqual([]);
  return result.tokens.map(({ kind, text }) => `${kind} ${text}`);
}

const BASE = library(
  "Base",
  `pragma Ignore_Case (Keyword, Number); pragma Modes (Code);
Keyword ::= "select" | More; More ::= /from|where/;
Exact ::= "null";
Number ::= Digit [Exponent] [/(?<Unit>px)/]; Exponent ::= 'e' Digit; Digit ::= '0' .. '9';
Call ::= 'f' # '(' | ^ '=';`,
);
const withBase = (patterns, actions) => main(`${include("base")}\n${patterns}`, actions);

describe("letter case", () => {
  test.each([
    ["A ::= Base.Keyword;", "SeLeCt FROM", ["A SeLeCt", "A FROM"]],
    ["pragma Ignore_Case; A ::= 'x' base.EXACT;", "Xnull XNULL", ["A Xnull"]],
    ["pragma Ignore_Case (A); A ::= B; B ::= Base.Exact;", "NULL null", ["A null"]],
    ["A ::= Base.Number | Base.Exponent;", "1E2 E e3", ["A 1E2", "A e3"]],
    ["A ::= Base.More;", "FROM from", ["A from"]],
  ])("in %s", (patterns, input, tokens) => {
    expect(tokensOf(withBase(patterns), { base: BASE }, input)).toEqual(tokens);
  });

  test("`pragma Ignore_Case;` in an included file reaches none that it includes", () => {
    const middle = library("Middle", `${include("base")} pragma Ignore_Case; M ::= 'x' Base.Exact;`);
    const text = main(`${include("middle")} A ::= Middle.M 'y';`);
    expect(tokensOf(text, { middle, base: BASE }, "Xnully XNULLy xnullY")).toEqual(["A Xnully"]);
  });
});

describe("pragma Separate_Kinds", () => {
  const cut = (patterns) => withBase(`pragma Separate_Kinds (A); ${patterns}`);

  test.each([
    ['A ::= Base.Keyword | "ilike";', "WHERE ilike ILIKE", ["A_Where WHERE", "A_Ilike ilike"]],
    ['pragma Ignore_Case; A ::= Base.Exact | "nil";', "NULL null NIL", ["A_Null null", "A_Nil NIL"]],
    [
      'A ::= "select" | Base.Keyword | Base.More | "FROM";',
      "SELECT From",
      ["A_Select SELECT", "A_From From"],
    ],
    ['pragma Ignore_Case (A); A ::= Base.Exact | "null";', "NULL", ["A_Null NULL"]],
  ])("keeps each word's case in %s", (patterns, input, tokens) => {
    expect(tokensOf(cut(patterns), { base: BASE }, input)).toEqual(tokens);
  });

  test("follows lists through a diamond, and lends the kinds that it has cut", () => {
    const dialect = (name, word) =>
      library(name, `${include("base")} pragma Separate_Kinds (K); K ::= Base.Keyword | "${word}";`);
    const files = { base: BASE, left: dialect("Left", "top"), right: dialect("Right", "limit") };
    const text = main(
      `${include("left", "right")} pragma Separate_Kinds (A); A ::= Left.K | Right.K; B ::= Left.K_From '!';`,
      "when A | B => return;",
    );
    expect(tokensOf(text, files, "FROM top limit TOP From!")).toEqual([
      "A_From FROM",
      "A_Top top",
      "A_Limit limit",
      "B From!",
    ]);
  });

  test.each([
    ["A ::= Base.Number;", "«Base.Number» error: pragma Separate_Kinds needs a list of literals"],
    ["A ::= Base.Call;", "the alternative `'f' # '('` of Base.Call is not one"],
    ['A ::= Base.Exact | "NULL";', '"null" and "NULL" would both be called A_Null'],
    ['A ::= Base.Exact | "null" | "null";', '"null" is listed twice'],
  ])("refuses %s", (patterns, message) => {
    expect(problemsOf(cut(patterns), { base: BASE })).toEqual([expect.stringContaining(message)]);
  });
});

test("a pattern with `#` or `^` is a whole alternative", () => {
  expect(tokensOf(withBase("A ::= Base.Call | 'g';"), { base: BASE }, "= f( f = g")).toEqual([
    "A =",
    "A f",
    "A g",
  ]);
});

test("included helpers and groups are parts only if this lexicon says so", () => {
  const files = {
    base: BASE.replace("pragma Modes", "pragma Parts (Digit); pragma Modes"),
    middle: library("Middle", `${include("base")} Signed ::= '-' Base.Number;`),
  };
  const partsOf = (pragma) => {
    const text = main(
      `${include("middle", "base")} ${pragma} A ::= Middle.Signed Exponent; Exponent ::= '!';`,
    );
    return scan(text, "-1e2px!", beside(files)).tokens[0].parts?.map(({ name, text }) => `${name} ${text}`);
  };
  expect(partsOf("")).toBeUndefined();
  expect(partsOf("pragma Parts (Exponent);")).toEqual(["Exponent !"]);
  expect(partsOf("pragma Parts (base.exponent, Base.Unit, Base.Number);")).toEqual([
    "Base.Number 1e2px",
    "Base.Exponent e2",
    "Base.Unit px",
  ]);
});

test("paths start from the including file, and each file is read once", () => {
  const files = {
    "lib/left.lexicon": library("Left", `${include("../shared/./base")} X ::= 'l' Base.Digit;`),
    "src/right.lexicon": library("Right", `${include("../lib/../shared/base")} X ::= 'r' Base.Digit;`),
    "shared/base.lexicon": BASE,
  };
  const readInclude = jest.fn((path) => files[path]);
  const text = main(`${include("../lib/left", "right", "right")} A ::= Left.X | Right.X;`);
  expect(scan(text, "l1 r2", { fileName: "src/main.lexicon", readInclude }).tokens).toHaveLength(2);
  expect(readInclude.mock.calls.flat()).toEqual([
    "lib/left.lexicon",
    "shared/base.lexicon",
    "src/right.lexicon",
  ]);
});

test.each([
  ["/a/b/main.lexicon", "../../../x", "/x"],
  ["main.lexicon", "../../x", "../../x"],
  ["a/main.lexicon", "/b/x", "/b/x"],
  ["C:\\a\\b\\main.lexicon", "../x", "C:\\a\\x"],
  ["a/main.lexicon", 'say ""x""', 'a/say "x"'],
])("from %s, the path %s is %s", (fileName, written, path) => {
  const readInclude = jest.fn(() => BASE);
  compile(main(`pragma Include ("${written}"); A ::= Base.Digit;`), { fileName, readInclude });
  expect(readInclude.mock.calls).toEqual([[path]]);
});

test("a lexicon gives the code that it would with the patterns written in it", () => {
  const own = "Word ::= 'a' .. 'z' {'a' .. 'z'};";
  const code = (text) => generate(text, beside({ base: library("Base", own) }, { target: "ada2012" })).files;
  expect(code(main(`${include("base")} A ::= Base.Word;`))).toEqual(code(main(`${own} A ::= Word;`)));
  expect(code(main(`${own} A ::= Word;`))).not.toEqual([]);
});

describe("an error", () => {
  test.each([
    [
      "A ::= Base.Digt;",
      "when A => null;",
      "«Digt» error: Base has no pattern called Digt | did you mean Base.Digit?",
    ],
    [
      "A ::= Bse.Digit;",
      "when A => null;",
      "«Bse» error: Bse is not an included lexicon, nor a package of characters | did you mean Base?",
    ],
    ["A ::= Digit;", "when A => null;", "a pattern can use `Base.Digit`"],
    ["A ::= 'x' Base.Call;", "when A => null;", "«Base.Call» error: Base.Call holds `#` or `^`"],
    [
      "A ::= Top.Base.Digit;",
      "when A => null;",
      "«Top.Base.Digit» error: Top.Base.Digit has more than one dot",
    ],
    [
      "",
      "when Base.Digit => null;",
      "write `Digit ::= Base.Digit;` among the patterns, and then `when Digit =>`",
    ],
    ["A ::= 'a';", "when A | Base.Select => null;", "«Base.Select» error: an action can name only"],
    ["A ::= 'a';", "when A in Base.Code => null;", "modes are not included: declare `pragma Modes (Code);`"],
    ["A ::= 'a'; Base.Exact ::= 'b';", "when A => null;", "write `Exact ::= Base.Exact | ...;`"],
    ["A ::= 'a'; pragma Ignore_Case (Base.Exact);", "when A => null;", "in its own file"],
    [
      "A ::= 'a'; pragma Separate_Kinds (Base.Exact);",
      "when A => null;",
      "then `pragma Separate_Kinds (Exact);`",
    ],
    ["A ::= 'a'; pragma Expect (\"a\", Base.Exact);", "when A => null;", "write `Exact ::= Base.Exact;`"],
    ["A ::= 'a'; pragma Shape_Tokens;", "when A => SET_KIND (Base.Exact);", "then `SET_KIND (Exact);`"],
    ["A ::= 'a'; pragma Modes (M);", "when A => SET_MODE (Base.Code);", "modes are not included"],
    ["A ::= Base.Number; pragma Parts (Unit);", "when A => null;", "did you mean Base.Unit?"],
    [
      "A ::= Base.Number; pragma Parts (Base.Unt);",
      "when A => null;",
      "called Base.Unt | did you mean Base.Unit?",
    ],
    ["A ::= Base.Call; pragma Line_Ends (ASCII.LF);", "when A => null;", "its file has other line ends"],
    [
      "A ::= Other.X; pragma Include (Other);",
      "when A => null;",
      "pragma Include takes a path, as one string",
    ],
    ["A ::= Other.X; pragma Include;", "when A => null;", "pragma Include needs the path of a lexicon"],
    ['A ::= Other.X; pragma Include ("");', "when A => null;", "this is not a path"],
    [
      'A ::= Other.X; pragma Include ("gone");',
      "when A => null;",
      '4 «"gone"» error: cannot include gone: there is no such file',
    ],
  ])("in %s %s shows what to write", (patterns, actions, message) => {
    expect(problemsOf(withBase(patterns, actions), { base: BASE })).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test.each([
    ["X ::= Gone;", "«Gone» error: the pattern Gone is not defined"],
    ["X ::= 'a' | ;", "«;» error: expected a pattern"],
    ["X ::= /a(?=b)/;", "«(?=b)» error"],
    ["X ::= 'z' .. 'a';", "«'z' .. 'a'» error: this range is reversed"],
    ["X ::= 'a'; pragma Ignore_Cas;", "«Ignore_Cas» error"],
    ["X ::= 'a'; pragma Include (\"gone\");", '«"gone"» error: cannot include gone'],
    ["X ::= '0'-'9';", "«-'9'» warning: this `-` removes nothing: '9' matches no text"],
  ])("of an included file, as in %s, is shown there", (patterns, message) => {
    const files = {
      middle: library("Middle", `${include("base", "inner")} X ::= Inner.X;`),
      base: BASE,
      inner: `\ufeff${library("Inner", `\n${patterns}`).replaceAll("\n", "\r\n")}`,
    };
    const result = compile(main(`${include("middle")} A ::= Middle.X;`), beside(files));
    expect(summary(result)).toEqual([expect.stringContaining(`inner.lexicon:4 ${message}`)]);
    expect(result.diagnostics[0].includedAt).toMatchObject({ file: "main.lexicon", line: 3, column: 17 });
  });

  test("of a missing file has no echo in the kinds that would be cut from it", () => {
    const patterns =
      'pragma Separate_Kinds (A); pragma Shape_Tokens; A ::= Base.K; pragma Expect ("if", A_If);';
    expect(problemsOf(withBase(patterns, "when A | A_If => SET_KIND (A_Else);"), {})).toEqual([
      expect.stringContaining("no such file"),
    ]);
  });

  test("at the very end of a file stays in that file", () => {
    const files = { a: "lexicon A is patterns", b: "" };
    const { diagnostics } = compile(`lexicon L is patterns ${include("a", "b")}`, beside(files));
    expect(diagnostics.map(({ file }) => file)).toEqual(["main.lexicon", "a.lexicon", "b.lexicon"]);
  });

  test("shows a cycle where it closes", () => {
    const text = main(`${include("a")} A ::= A.X;`);
    const a = library("A", `${include("b")} X ::= B.X;`);
    const b = (back) => library("B", `${include(back)} X ::= L.A;`);
    expect(problemsOf(text, { a, b: b("./main") })).toEqual([
      expect.stringContaining(
        'b.lexicon:3 «"./main.lexicon"» error: the includes form a cycle: main.lexicon -> a.lexicon -> b.lexicon -> main.lexicon',
      ),
    ]);
    expect(problemsOf(text, { a, b: b("b") })).toEqual([
      expect.stringContaining("this file includes itself"),
    ]);
  });

  test.each([
    ["Unicode", "is called Unicode, and so is a package of characters"],
    ["Ascii", "is called Ascii, and so is a package of characters"],
    ["Parent.BASE", "is called BASE, and so is the one in base.lexicon"],
  ])("refuses a second %s", (name, message) => {
    const files = { base: BASE, other: library(name, "X ::= 'x';") };
    const text = withBase(`${include("other")} A ::= ASCII.HT Unicode.Lu Base.Digit;`);
    expect(problemsOf(text, files)).toEqual([expect.stringContaining(message)]);
  });

  test("says that an include's includes are its own", () => {
    const files = { base: BASE, middle: library("Middle", include("base")) };
    expect(problemsOf(main(`${include("middle")} A ::= Base.Digit;`), files)).toEqual([
      expect.stringContaining("Middle includes it only for itself"),
    ]);
  });

  test("of encoding counts only for the included patterns that are used", () => {
    const files = { base: library("Base", "Euro ::= Sign;\nSign ::= U+20AC;\nX ::= 'x';") };
    const errors = (patterns) => summary(generate(withBase(patterns, "when A => null;"), beside(files)));
    expect(errors("A ::= Base.X;")).toEqual([]);
    for (const pragma of ["", "pragma Separate_Kinds (A);"])
      expect(errors(`A ::= Base.Euro; ${pragma}`)).toEqual([
        expect.stringContaining("base.lexicon:4 «U+20AC» error: latin-1 cannot hold U+20AC"),
      ]);
  });

  test("tells of the caller's function", () => {
    const messageOf = (readInclude) =>
      compile(withBase("A ::= Base.X;"), { readInclude }).diagnostics.map((it) => it.message);
    expect(messageOf(undefined)).toEqual(["cannot include base.lexicon: the API reads no file by itself"]);
    expect(messageOf(() => Buffer.from(BASE))).toEqual([expect.stringContaining("must return a string")]);
    expect(messageOf(() => JSON.parse("{"))).toEqual([
      expect.stringMatching(/^cannot include base.lexicon: .*JSON/),
    ]);
    expect(() => messageOf({})).toThrow(UsageError);
  });
});

test("a comment allows a warning only in its own file", () => {
  const allow = "-- lexgen: allow removes-nothing";
  const warned = (ours, theirs) =>
    problemsOf(main(`${include("base")} A ::= Base.X; ${ours}`), {
      base: library("Base", `X ::= '0'-'9'; ${theirs}`),
    });
  expect([warned(allow, "").length, warned("", allow).length]).toEqual([1, 0]);
});

describe("the limits hold for all files together", () => {
  const chain = (length, last = "'x'") =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [
        `f${at}`,
        library(
          `F${at}`,
          at < length - 1 ? `${include(`f${at + 1}`)} X ::= F${at + 1}.X;` : `X ::= ${last};`,
        ),
      ]),
    );
  const text = main(`${include("f0")} A ::= F0.X;`);
  const nested = `${"(".repeat(150)}'x'${")".repeat(150)}`;

  test("nesting", () => {
    expect(tokensOf(text, chain(200), "x")).toEqual(["A x"]);
    expect(problemsOf(text, chain(201))).toEqual([
      expect.stringMatching(/^f199.*includes are nested deeper/),
    ]);
    expect(tokensOf(text, chain(40, nested), "x")).toEqual(["A x"]);
    expect(problemsOf(text, chain(60, nested))).toEqual([
      expect.stringMatching(/^f59.*with the includes that lead/),
    ]);
  });

  test.each([
    [`--${"x".repeat(1_100_000)}\n`, "2,000,000 characters"],
    ["; ".repeat(110_000), "200,000 words and signs"],
  ])("size %#", (padding, limit) => {
    const files = { a: library("A", padding), b: library("B", padding) };
    const readInclude = jest.fn(beside(files).readInclude);
    const first = `lexicon L is type T is record ${padding} end record; patterns ${include("a", "b")} end L;`;
    expect(compile(first, { readInclude }).diagnostics.map(({ message }) => message)).toEqual([
      `with a.lexicon, the files together are larger than the limit of ${limit}`,
    ]);
    expect(readInclude).toHaveBeenCalledTimes(1);
  });

  test("a pattern that is written out", () => {
    const files = { base: library("Base", "X ::= 'x' * 2000;") };
    expect(problemsOf(withBase("A ::= Base.X * 2000;"), files)).toEqual([
      expect.stringContaining("«A» error: the pattern A is larger"),
    ]);
  });
});

test("tests name included patterns, and coverage their alternatives, in the right file", () => {
  const base = `${library("Base", "\nSign ::= '+' | '-'; pragma Matches (Sign, \"not run\");")}`;
  const text = withBase('A ::= Base.Sign; pragma Expect ("+", A); pragma Rejects (base.sign, "*", "+");');
  const result = runTests(text, beside({ base }, { coverage: true }));
  expect([result.passed, result.failed]).toEqual([2, 1]);
  expect(summary(result)).toEqual([
    expect.stringContaining('main.lexicon:4 «"+"» error: Base.Sign (line 4 of base.lexicon) matches "+"'),
  ]);
  expect(result.coverage.unreached.at(-1)).toMatchObject({
    file: "base.lexicon",
    line: 4,
    column: 16,
    text: "'-'",
  });
});

test("diff sees a change in an included file", () => {
  const version = (base) => compile(withBase("A ::= Base.Exact;"), beside({ base }));
  expect(diff(version(BASE), version(BASE.replace("'e'", "'d'"))).same).toBe(true);
  expect(diff(version(BASE), version(BASE.replace("null", "nil"))).same).toBe(false);
});

describe("a library", () => {
  const bare = library("Common", 'Digit ::= /\\d/; pragma Matches (Digit, "1");');
  const empty = bare.replace("\nend", "\nactions\nend");

  test.each([bare, empty, bare.replace("end Common", "end")])(
    "is checked and tested in silence: %j",
    (text) => {
      expect(runTests(text)).toMatchObject({ ok: true, passed: 1, diagnostics: [] });
    },
  );

  test.each([
    ["generate", (text) => generate(text)],
    ["scan", (text) => scan(text, "1")],
    ["record", (text) => record(text, "1")],
    ["samples", (text) => samples(text)],
    ["diff", (text) => diff(text, main("A ::= 'a';"))],
  ])("has no tokens for %s, though one of 1989 stays valid", (_, use) => {
    expect(use(bare)).toMatchObject({ ok: false, diagnostics: [{ code: "library", severity: "error" }] });
    expect(use(empty)).toMatchObject({ ok: true, diagnostics: [{ code: "library", severity: "warning" }] });
  });

  test("is read on after a syntax error, and a missing `actions` is still one", () => {
    expect(summary(compile(library("C", "X ::= 'a'")))).toEqual([
      expect.stringContaining("a semicolon is missing"),
    ]);
    expect(summary(compile(library("C", "X ::= 'a' |;")))).toEqual([
      expect.stringContaining("expected a pattern"),
    ]);
    expect(summary(compile(library("C", "X ::= 'a';\nwhen X => null;")))[0]).toContain(
      "the word `actions` must stand",
    );
  });
});

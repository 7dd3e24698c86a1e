// Each form of flex's manual, and the corners of its reader, beside flex itself.
import { OPTION_NAMES } from "@lexgen/aflex/words";
import { compile } from "@lexgen/lexgen";
import { output, run, scratch } from "../../support/machine";
import { expectSameAsFlex, runByFlex } from "../../support/real-flex";

const r = String.raw;
const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
const CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit".split(" ");

/** A file with a rule for each pattern. */
function rules(definitions: string, ...patterns: string[]): string {
  return `${definitions}\n%%\n${patterns.map((pattern, at) => `${pattern} return T${at + 1};\n`).join("")}`;
}

/** Each set follows a digit of its own, so that none hides another. */
function sets(definitions: string, ...patterns: string[]): [text: string, input: string] {
  const inputs = patterns.map((_, at) => EVERY_BYTE.replace(/[^]/g, `${at}$&`));
  return [rules(definitions, ...patterns.map((pattern, at) => `${at}${pattern}`)), inputs.join("")];
}

const TAKEN: [name: string, text: string, input: string][] = [
  ["classes", ...sets("", ".", "[xyz]", "[abj-oZ]", "[^A-Z]", r`[^A-Z\n]`, "[]a]", "[^]a]", "[-a]", "[a-]")],
  [
    "signs in classes",
    ...sets("", "[^-a]", "[a^]", '[ "|*]', "[[a]", "[--0]", "[]-a]", "[[:a]", "[{D}]", "[[.a.]"),
  ],
  [
    "escapes in classes",
    ...sets("", r`[\a\b\f\n\r\t\v]`, r`[\0-\7]`, r`[\x2a-\x2F]`, r`[\]\\\-]`, r`[\d\8]`, r`[\1234]`),
  ],
  ["named classes", ...sets("", ...CLASSES.slice(0, 6).map((name) => `[[:${name}:]]`))],
  ["more named classes", ...sets("", ...CLASSES.slice(6).map((name) => `[[:${name}:]]`))],
  ["negated names", ...sets("", ...CLASSES.slice(0, 6).map((name) => `[[:^${name}:]]`))],
  ["more negated names", ...sets("", ...CLASSES.slice(6).map((name) => `[[:^${name}:]]`))],
  [
    "names in any case",
    ...sets("", "[[:Alpha:]]", "[[:DIGIT:]_]", "[^[:^Upper:]]", "[:alpha:]", "[[:digit:]-]"),
  ],
  [
    "operators on classes",
    ...sets(
      "",
      "[a-z]{-}[aeiou]",
      "[abc]{-}[b]{-}[c]",
      "[[:alpha:]]{-}[[:lower:]]{+}[q]",
      "[^a]{-}[b]",
      "[a-c]{-}[^b]",
      "[^a]{+}[b]",
      "[a]{-}[a]",
    ),
  ],
  [
    "caseless ranges",
    ...sets(
      "%option caseless",
      "[a-t]",
      "[A-T]",
      "[A-t]",
      "[_-{]",
      "[@-C]",
      "[0-Z]",
      "[@-_]",
      "[^Z-a]",
      "[^q]",
    ),
  ],
  [
    "caseless names",
    ...sets(
      "%option caseless",
      "[[:upper:]]",
      "[[:lower:]]",
      "[[:^upper:]]",
      "[[:^lower:]1]",
      "[a-z]{-}[B]",
      r`\x41`,
      r`\351`,
      "(?-i:[a-c])",
    ),
  ],
  [
    "the dot",
    ...sets(
      "ANY .\nINNER {ANY}",
      "(?s:.)",
      "(?-s:.)",
      "(?s:{ANY})",
      "(?s:{INNER})",
      "(?s:(?-s:{ANY}))",
      "{ANY}",
    ),
  ],
  [
    "escapes",
    rules("", r`\a\b\f\n\r\t\v`, r`\0`, r`\123\1234`, r`\x2a\x2Ab\X2`, r`\*\ \"`, r`\q\N\8`, r`\xg`),
    '\x07\b\f\n\r\t\v\0SS4**b\x02* "qN8\0gxg',
  ],
  [
    "quotes",
    rules("D a", r`"[xyz]\"foo"`, '"{D} b"', r`"\x41\n"+`, 'c""d', '"/*"'),
    '[xyz]"foo{D} ba bA\nA\ncd/*',
  ],
  [
    "counts",
    rules("", "ab{2,3}", "c{2,}", "d{2}", "xe{0,2}", '"fg"{2}', "h{2}{2}", "i+?j", "k{02}"),
    "ab abbbb c ccc ddd xeee fgfg hhhhh j iij kk",
  ],
  ["precedence", rules("", "foo|bar*", "^x|y", "p|q$", "m|n/o|z"), "foo barr ba y\ny p p\nmz no n"],
  ["plain anchors", rules("", "foo|(bar$)", "x|^y", "$a", "b^", "^^", "c$$"), "^bar$ bar\ny ^y $a b^ c$\n"],
  ["plain signs", rules("", "a<b>", "]", "-", "%a", "#", "'", ",=>"), "a<b>]-%a#',=>"],
  [
    "trailing context",
    rules("", "ab", "a/bc", "x+/y", "p/q+", r`e/f\n`, "g$"),
    "abc ab xxy xx pqq ef\ng\r\ng\ng",
  ],
  [
    "groups",
    rules("", "(?:foo)", "(?i:ab7)c", "(?i:x(?-i:y)z)", "(?ix-s: p . q)", "(?I:k)", "(?i-i:m)", "(?-:n)"),
    "foo AB7c AB7C XyZ XYZ P.Q p\nq K M m n",
  ],
  [
    "spaced groups",
    rules(
      "",
      "1(?x: a b )",
      r`2(?x:a\ b)`,
      '3(?x:a" "b)',
      "4(?x:a[ ]b)",
      "5(?x:a\n  /* ) */\n  b\nc)",
      "6(?x: a | b +\n | c )",
      "7(?x: ab {2} )",
    ),
    "1ab 1a b 2a b 3a b 4a b 5abc 6bb 6c 7abb 7abab",
  ],
  [
    "signs in spaced groups",
    rules("", "1(?x:a#b)", "2(?x:a <b)", "3(?x:a/* c */b)", "4(?x: (?-x:a) b )", "5(?x:a$b)"),
    "1a#b 2a<b 3ab 4ab 5a$b",
  ],
  [
    "comments in patterns",
    rules("D d(?# one )e", "a(?#note)b", "(?# first )c", "x(?# two\nlines )+", "{D}", "pq(?#)*"),
    "ab c xx de pqq pqpq",
  ],
  [
    "definitions",
    rules("D a|b\n_e-1\t {D}c  \nd x\nLATE {Z}\nZ z", "1{D}+", "{_e-1}", "{d}{2}", "{LATE}"),
    "1abba bc xx z",
  ],
  [
    "definitions in groups",
    rules("D a b /* c */ c\nW x[y-z]", "(?x:{D})", "(?i:{W})1", "{W}2"),
    "abc XY1 XY2 xy2",
  ],
  [
    "anchors in definitions",
    rules("B ^a|b\nE c|d$\nS x|y\\$", "{B}1", "2{E}", "3{S}"),
    "a b1\nb1 2c\nd\n2d\n3x y$ 3y$",
  ],
  ["a `$` that ends no rule", rules("E a$", "{E}b", "c{E}+"), "a$b ca$$ ca$a$"],
  ["a name that ends a tail", rules("D a|b\nE d", "x/y{D}", "p/{D}c", "q/{E}"), "xya xb xyb pac pa qd"],
  ["classes from definitions", rules("%option lex-compat\nL [a-c]\nV [a]", "{L}{-}{V}"), "abc"],
  [
    "posix-compat",
    rules("%option posix-compat\nD de", "ab{2}", "x|cd{1,2}e", "f(g{2})", "h{D}{2}", "i{2}j{2}"),
    "abb abab cdcde fgg hdehde hdede iijiij",
  ],
  [
    "lex-compat",
    rules("%option lex-compat\nD a|b\nN [A-Z][0-9]*\nT p/q", "x{D}y", "foo{N}?", "cd{2}", "{T}"),
    "xa by xay xby foo fooA cdcd pq",
  ],
  ["options in any case", rules("%OPTION CASELESS NoYYWrap", "a"), "aA"],
  [
    "the last option",
    rules("%option caseless lex-compat\n%option case-sensitive nolex-compat", "ab{2}"),
    "abb ABB abab",
  ],
  ["`no` twice", rules('%option extra-type = "struct x *" nonocaseless', "a"), "aA"],
  ["options after their definitions", rules("D a\n%option nocaseful", "{D}"), "aA"],
  ["full tables", rules("%option full 8bit", r`\351+`, "[^a]"), "\xe9\xe9ab"],
  ["bytes beyond ASCII", rules("", "\xe9+", "[\xe0-\xe5]", "a\xa0b"), "\xe9\xe9\xe1a\xa0b"],
  ["%top", rules("%top{\nstruct pair {\n  int a;\n}\n;\n}\n%top {\n/* {} */\n}", "a"), "a"],
  [
    "code and comments",
    rules('/* one\n%%\nD b\n*/\n%{\nchar *s = "%}";\n%}\n  int i;\n  /* two\n  */\n#line 3 "y"\nD a', "{D}"),
    "ab",
  ],
  [
    "the lines of the first lex",
    rules("%p 3000\n%e1000\n%array\n%Start A B\n%X C", "a", "<A>b", "<C>c"),
    "abc",
  ],
  ["marks with text after them", "%% /* rules */\na return T1;\n%% // code\nint b;\n", "ab"],
  ["code before the rules", "%%\n  int a;\n%{\nint b;\n%}\n\n  /* c */\na return T1;\n", "int a b"],
  ["indented rules", "%%\na return T1;\n  b return T2;\n\t^c return T3;\n  /* d\ne */\n", "c abcde"],
  [
    "actions",
    `%%\na |\nb | /* c */\nc return T1;\nd\ne /* x */ { /* } */\n  "}"; '}';\n return T2; } /* y */\nf %{\n return T3; %}\ng ;\n`,
    "abcdefg",
  ],
  [
    "start conditions",
    "%s A\n%x B\n%%\n1 BEGIN(A);\n2 BEGIN B;\n<*>0 BEGIN(0);\nx return T1;\n<A,B>y return T2;\n<INITIAL>z return T3;\n<B>^w return T4;\n",
    "xyz1xyz2xyzw\nw0xyz",
  ],
  [
    "scopes",
    "%x A B\n%%\n<*>1 BEGIN(A);\n<*>2 BEGIN(B);\n<A>{ /* c */\nx return T1;\n%{\n%}\n  <B>{\n    y return T2;\n  }\n  <INITIAL>z return T3;\n}\n<A,\n B>w return T4;\n<B>\n{\n v return T5;\n}\n",
    "xyzwv1xyzwv2xyzwv",
  ],
  ["CR LF", "%option caseless\r\nD a\r\n%%\r\n{D}$ return T1;\r\n", "A\na\r\n"],
];

const FAULTY = [
  ...[
    "a/b$",
    "a/b/c",
    "(a/b)",
    "(a",
    "a)",
    "a|",
    "()",
    "*a",
    "a{0}",
    "a{0,}",
    "a{3,2}",
    "a{,2}",
    "a}",
    "{U}",
  ],
  ...[
    "[z-a]",
    "[a",
    "[[:word:]]",
    "[a-c-e]",
    "[a-[:digit:]]",
    "[[:digit:]-a]",
    "a{-}[b]",
    "(?=a)",
    "(?#a",
    '"a',
  ],
  ...["<U>a", "<a", "a<<EOF>>", "^<<EOF>>", "^", "$", "/a", "/* c */", "(?x:a $ )"],
].map((pattern) => rules("", pattern));
FAULTY.push(
  rules("D a b", "{D}"),
  rules("D ^a", "b{D}"),
  rules("D a/b", "{D}"),
  rules("D [a]", "{D}{-}[b]"),
  rules("D a\nD b", "{D}"),
  rules("D", "a"),
  rules("%x A A", "a"),
  rules("%x A", "<A> a"),
  rules("%top{\n{\n}", "a"),
  rules("%token A", "a"),
  rules("%option posix", "a"),
  rules("%option nosuch", "a"),
  rules("%option prefix", "a"),
  rules("%option posix-compat", "(?i:a)"),
  rules("%option posix-compat", "ab{2}+"),
  rules("%option lex-compat\nD a{2}", "b{D}?"),
  rules("%option 7bit", r`\351`),
);

describe("a file that flex takes", () => {
  const files = TAKEN.map(([, text, input]) => ({ text, inputs: [input] }));
  let runs;
  beforeAll(() => void (runs = runByFlex(files)));

  test.each(TAKEN.map(([name], index) => [name, index] as const))("%s", (_, index) => {
    expect(runs[index]).toMatchObject({ said: expect.any(String), tokens: [expect.stringContaining("T")] });
    expectSameAsFlex(files[index], runs[index].tokens);
  });
});

test.each(FAULTY)("flex objects to %j, and so does lexgen", (text) => {
  expect(run("flex", ["-t"], { input: text }).stderr).toMatch(/^(<stdin>|flex):/);
  expectSameAsFlex({ text, inputs: [] });
});

test("lexgen knows just the options that flex knows", () => {
  const cwd = scratch();
  const flags = output("flex", ["--help"]).match(/(?<=--)[\w+-]+/g);
  const stems = OPTION_NAMES.flex.filter((name) => !name.startsWith("no"));
  for (const name of new Set([...flags, ...stems])) {
    const text = rules(`%option ${name}`, "a");
    // An error in the first section spares flex the rest of its work.
    const { stderr } = run("flex", ["-t"], { cwd, input: text.replace("\n", "\n?\n") });
    const codes = compile(text, { aflex: { dialect: "flex" } }).diagnostics.map(({ code }) => code);
    const isKnown = !codes.includes("unknown-option") && !codes.includes("not-flex");
    expect({ name, isKnown }).toEqual({ name, isKnown: !stderr.includes("unrecognized %option") });
  }
});

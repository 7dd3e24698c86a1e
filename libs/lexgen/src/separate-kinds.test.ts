import { compile, generate, scan } from "./index";

const lexicon = (patterns, actions = "when K => return;", pragma = "(K)") =>
  `lexicon L is patterns pragma Separate_Kinds ${pragma};\n${patterns}\nactions ${actions} when others => null; end L;`;
const said = (text) =>
  compile(text).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);
const kinds = (text, input) => scan(text, input).tokens.map(({ kind }) => kind);
const NO_LIST = "pragma Separate_Kinds needs a list of literals, and this alternative of K is not one";

test.each([
  ['K ::= "if" | "IF";', '2:14 "if" and "IF" would both be called K_If'],
  [`K ::= '+' | "plus";`, '2:13 "+" and "plus" would both be called K_Plus'],
  ['K ::= "a_b" | "a b";', '2:15 "a_b" and "a b" would both be called K_A_B'],
  ['K ::= "if"; K ::= "if";', '2:19 "if" is listed twice'],
  ["K ::= /if|do|if/;", '2:13 "if" is listed twice'],
  ['K ::= "if"; k_if ::= "x"; K ::= "y" k_if;', '2:7 "if" would be called K_If, but a pattern has that name'],
  ...[
    "'a' .. 'z'",
    "'a' {'b'}",
    "^ 'a'",
    "'a' # 'b'",
    '""',
    "all",
    "Unicode.Lu",
    "END_OF_LINE",
    "/a+/",
    "/a|/",
    "/[ab]/",
    "/[^a]/",
    "/a(b|c)/",
    "/(?i:a)/",
    "/\\d/",
  ].map((alternative) => [`K ::= "if" | ${alternative};`, `2:14 ${NO_LIST}`]),
])("%s is refused", (patterns, message) => {
  expect(said(lexicon(patterns))[0]).toBe(message);
});

test("the pragma needs the names of patterns, and a list is named once", () => {
  const list = `K ::= 'a' | 'b';`;
  expect(said(lexicon(list, undefined, ""))).toEqual([
    "1:30 pragma Separate_Kinds needs the names of patterns",
  ]);
  expect(said(lexicon(list, undefined, "(J)"))).toEqual(["1:46 the pattern J is not defined"]);
  expect(said(lexicon(list, "when K => null; when K => return;"))).toEqual(["3:30 K is named twice"]);
  expect(said(lexicon(list, ""))).toEqual(["2:1 the pattern K is never used"]);
  expect(said(lexicon(list, "when K_A => return;"))).toEqual([]);
});

test("a regular expression that only lists words is a list of literals", () => {
  expect(kinds(lexicon(String.raw`K ::= /if|\+\+/i | /\//;`), "IF++/")).toEqual([
    "K_If",
    "K_Plus_Plus",
    "K_Slash",
  ]);
});

test("the list itself is no kind, but still serves other patterns", () => {
  const text = lexicon(
    `K ::= "größe" | "ßa"; Name ::= ('a' .. 'z') * 1 .. 9 - K; Two ::= K K;`,
    "when K | Name | Two => return;",
  );
  expect(kinds(text, "größe ßa ßaßa x")).toEqual(["K_Größe", "K_SSa", "Two", "Name"]);
  expect(generate(text, { target: "typescript" }).files[0].text).not.toContain('"K"');
});

test("shaping statements can name the kinds", () => {
  const text = lexicon(
    `pragma Shape_Tokens; K ::= '>' | ">>";`,
    "when K => SHORTEN_TO (1); SET_KIND (K_Greater); return;",
  );
  expect(kinds(text, ">>")).toEqual(["K_Greater", "K_Greater"]);
});

test.each([
  [String.raw`/\t|\u2264/`, "\t≤", ["K_HT", "K_U2264"]],
  [String.raw`/\x41\u{42}|\cJ|\uD83D\uDE00/`, "AB\n😀", ["K_Ab", "K_LF", "K_U1F600"]],
  ["/[+][+]|[|]|[/]/", "++|/", ["K_Plus_Plus", "K_Bar", "K_Slash"]],
  ["/(?:if|(do))/i", "IFdo", ["K_If", "K_Do"]],
])("%s lists its texts, however it spells them", (regex, input, expected) => {
  expect(kinds(lexicon(`K ::= ${regex};`), input)).toEqual(expected);
});

test.each(["/a|b/g", "/a|(b/"])("the faulty list %s is one error", (regex) => {
  expect(compile(lexicon(`K ::= ${regex};`)).diagnostics).toMatchObject([
    { code: expect.stringMatching(/^regex-/) },
  ]);
});

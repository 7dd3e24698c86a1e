import { Outline } from "./index";

const mentions = (outline, sort, name) =>
  outline.find(sort, name).mentions.map(({ start, end }) => outline.text.slice(start, end));

test.each([
  [
    "lexicon",
    "lexicon L is patterns pragma Modes (M); A ::= a; actions when A in m => null; end;",
    "A a A",
    "M m",
  ],
  ["aflex", "%x M\nA x\n%%\n<m>{A}{a} { ENTER (M); }\n%%\n##\n", "A A", "M m M"],
  ["aflex", "%option noyywrap\n%x M\nA x\n%%\n<m>{A}{a} BEGIN(M);\n", "A A", "M M"],
])("letter case counts as the reader of %s counts it, in %j", (language, text, patterns, modes) => {
  const outline = new Outline(text, language);
  expect(mentions(outline, "pattern", "A").join(" ")).toBe(patterns);
  expect(mentions(outline, "mode", "M").join(" ")).toBe(modes);
});

test("a pragma's arguments are new names or old ones, as its row says", () => {
  const { names, unknown } = new Outline(
    "lexicon L is patterns pragma modes (M); pragma Shape_Tokens (K); pragma Ignore_Case (P); pragma Lex_Matching (Q); pragma Odd (R);",
    "lexicon",
  );
  expect(names.filter((it) => !it.predefined).map(({ sort, text }) => `${sort} ${text}`)).toEqual([
    "mode M",
    "kind K",
  ]);
  expect(unknown.map(({ text }) => text)).toEqual(["P"]);
});

test.each([
  ["%option noyywrap\n%x S\n%%\na { // no BEGIN\n S++; }\n", 1],
  ["%option noyywrap\n%x S\n%%\na { BEGIN /* now */ (S); if (YY_START != S) BEGIN S; }\n", 4],
  ["%x S\n%%\na { null; -- no ENTER (\n S := 1; Other.Enter (S); }\n%%\n##\n", 1],
  ["%x S\n%%\na { ENTER ( -- now\n S); X := YY_START /= S; }\n%%\n##\n", 3],
])("a comment neither makes nor hides a start condition in %j", (text, count) => {
  expect(mentions(new Outline(text, "aflex"), "mode", "S")).toHaveLength(count);
});

import { Outline, symbolsOf } from "./index";

const namesIn = (text: string) => symbolsOf(new Outline(text, "aflex")).map((symbol) => symbol.text);

test("a rule of nothing but white space is named by its code points", () => {
  expect(namesIn("%%\n\u00a0 null;\n\u2003\u3000 null;\na\u00a0 null;\n")).toEqual([
    "U+00A0",
    "U+2003 U+3000",
    "a\u00a0",
  ]);
});

test("a pattern with blanks and comments in it is one rule", () => {
  expect(namesIn("%%\n(?x: a\n b ) return 1;\nc(?#note)d return 2;\n")).toEqual([
    "(?x: a\\n b )",
    "c(?#note)d",
  ]);
});

test("a predefined name that is defined as a list is no symbol", () => {
  const text = `lexicon L is patterns pragma Separate_Kinds (END_OF_LINE); END_OF_LINE ::= "a"; B ::= 'b';`;
  expect(symbolsOf(new Outline(text, "lexicon")).map((symbol) => symbol.text)).toEqual(["B"]);
});

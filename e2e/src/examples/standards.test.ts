import { compareLexers } from "@lexgen/bootstrap";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { compile, scan } from "@lexgen/lexgen";
import fc from "fast-check";
import { read } from "../../support/machine";

const tokensOf = (name, input) => scan(read("examples", `${name}.lexicon`), input).tokens;

/** Scans all inputs at once, as each scan compiles the lexicon. */
function expectTokens(name, cases) {
  const input = cases.map(([text]) => `${text}\n;\n`).join("");
  const found = tokensOf(name, input).map(({ kind, text }) => (text === ";" ? "\n" : `${kind} `));
  const lines = found.join("").split("\n");
  expect(cases.map(([text], index) => [text, lines[index].trim()])).toEqual(cases);
}

test("the lexicon of lexicons has nothing to warn of", () => {
  expect(compile(read("grammars/lexicon.lexicon")).diagnostics).toEqual([]);
});

test("C follows its standard in names, splices, suffixes and digraphs", () => {
  expectTokens("c", [
    ["int नमस्ते", "Keyword Identifier"],
    ["e\u0301 \u0301", "Identifier UNRECOGNIZED"],
    ["/* a *\\\n/ x /* b */", "Identifier"],
    ["/\\\r\n* a *\\\r\n\\\n/ x", "Identifier"],
    ["/\\\n/ a \\\n b", ""],
    ["/* *\\\\\n/ x */", ""],
    ['"a\\\\\n"b"', "String_Literal"],
    ["'\\\\\nn' L\\\n'a'", "Character_Constant Character_Constant"],
    ['u\\\n8\\\n"a"', "String_Literal"],
    ["\\\fx", "UNRECOGNIZED Identifier"],
    ["1ll 1LLu 0X1uL", "Integer_Constant Integer_Constant Integer_Constant"],
    ["1lL 1uLl 1é", "Other_Number Other_Number Other_Number"],
    ["%:include <a.h>", "System_Include"],
    ["# \\\ninclude \\\n<a.h>", "System_Include"],
  ]);
});

test("the two lexers of the bootstrap agree on labels and the brackets notation", () => {
  const piece = fc.constantFrom(
    ...`::= ; ' " [ ] [" "] ["03C0"] '["e9"]' 03 x µ _ < > when actions`.split(" "),
    " ",
  );
  const agree = (pieces) => expect(compareLexers(shippedLexer, pieces.join(""), "text")).toBeUndefined();
  fc.assert(fc.property(fc.array(piece, { maxLength: 14, size: "max" }), agree), {
    seed: 1989,
    numRuns: 1000,
  });
});

test("Ada 2012 follows its standard in separators and graphic characters", () => {
  expectTokens("ada2012", [
    ["A\u200e:=\u00ad\u00a0B", "Identifier Delimiter Identifier"],
    ["\"\u200e\" '\u00ad'", "String_Literal Character_Literal"],
    ['"\u2028"', "UNRECOGNIZED UNRECOGNIZED"],
    ['"\ue000"', "UNRECOGNIZED UNRECOGNIZED UNRECOGNIZED"],
  ]);
});

test("in Ada 2012, each of the standard's line ends closes a comment", () => {
  const tokens = tokensOf("ada2012", "-- a\u0085B -- c\u2028D -- e\u2029F -- g\fH");
  expect(tokens.map(({ text, line }) => text + line)).toEqual(["B2", "D3", "F4", "H5"]);
});

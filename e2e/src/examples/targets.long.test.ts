import { compile, scan } from "@lexgen/lexgen";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { read, readInclude, ROOT } from "../../support/machine";
import { expectSameAsScan, GENERATED } from "../../support/targets";

const example = (name) => read("examples", `${name}.lexicon`);
const pairs = (name, input) => scan(example(name), input).tokens.map(({ kind, text }) => `${kind} ${text}`);

describe("every example", () => {
  // Lua and Python hold TypeScript, and have that target alone. JavaScript runs as each beside the corpora.
  const names = ["ada2012", "c", "fortran-do", "interpolation", "json", "mysql", "sql"];
  const jobs = names.map((name) => ({
    lexicon: example(name),
    inputs: [read("examples/inputs", `${name}.txt`)],
  }));

  const files = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".lexicon"));

  test.each(files)("%s has nothing to warn of", (file) => {
    expect(compile(read("examples", file), { readInclude }).diagnostics).toEqual([]);
  });

  test.each(GENERATED)("runs as $name", (target) => expectSameAsScan(target, jobs));
});

test("Fortran: only the comma makes DO a keyword", () => {
  expect(pairs("fortran-do", "DO 10 I = 1,10").slice(0, 3)).toEqual([
    "Keyword_DO DO",
    "Integer_Literal 10",
    "Identifier I",
  ]);
  expect(pairs("fortran-do", "DO 10 I = 1.10")).toEqual([
    "Identifier DO 10 I",
    "Operator =",
    "Real_Literal 1.10",
  ]);
  expect(pairs("fortran-do", "DO10I=MAX(1,10)")[0]).toBe("Identifier DO10I");
});

test("interpolation: comments and strings nest", () => {
  expect(pairs("interpolation", '"a${ { "b" } }$" /* x /* y **/ z */ 1 /*')).toEqual([
    ...[
      'Open_Quote "',
      "Text a",
      "Open_Hole ${",
      "Open_Brace {",
      'Open_Quote "',
      "Text b",
      'Close_Quote "',
      "Close_Brace }",
    ],
    ...["Close_Brace }", "Text $", 'Close_Quote "', "Number 1", "END_OF_INPUT "],
  ]);
});

describe("Ada 2012", () => {
  test("tells ticks from character literals, and reserved words in any case", () => {
    expect(pairs("ada2012", "Character'('a') X'First ('(',')') wHeN 2#1.1#e+1")).toEqual([
      ...[
        "Identifier Character",
        "Tick '",
        "Delimiter (",
        "Character_Literal 'a'",
        "Delimiter )",
        "Identifier X",
        "Tick '",
        "Identifier First",
      ],
      ...[
        "Delimiter (",
        "Character_Literal '('",
        "Delimiter ,",
        "Character_Literal ')'",
        "Delimiter )",
        "Reserved_Word wHeN",
        "Based_Literal 2#1.1#e+1",
      ],
    ]);
  });
});

describe("SQL", () => {
  test("knows each keyword in any case, and takes a longer word for a name", () => {
    const words = /Keyword ::=[^;]*/.exec(example("sql"))[0].match(/(?<=")\w+(?=")/g);
    expect(words.length).toBeGreaterThan(400);
    expect([...new Set(words)]).toEqual(words);
    const kindOf = (word) => `Keyword_${word}`.replace(/_./g, (start) => start.toUpperCase());
    const expected = words.flatMap((word) => [
      `${kindOf(word)} ${word}`,
      `${kindOf(word)} ${word.toUpperCase()}`,
      `Name ${word}é`,
    ]);
    expect(pairs("sql", expected.map((pair) => pair.split(" ")[1]).join(" "))).toEqual(expected);
  });

  test("tells its kinds of token apart", () => {
    expect(pairs("sql", `sElEcT "a""b".c$1::x'1F'||E'\\''/*;*/$$'$$->>.5e-3,$2 :n $f$'a''\n'--;`)).toEqual([
      ...["Keyword_Select sElEcT", 'Quoted_Name "a""b"', "Punctuation .", "Name c$1", "Operator ::"],
      ...["String_Literal x'1F'", "Operator ||", "String_Literal E'\\''", "String_Literal $$'$$"],
      ...["Operator ->>", "Number .5e-3", "Punctuation ,", "Parameter $2", "Parameter :n"],
      ...["Dollar_Tag $f$", "String_Literal 'a''\n'"],
    ]);
  });
});

describe("C", () => {
  test("tells its kinds of token apart", () => {
    expect(
      pairs("c", "#include <a//b.h>\nint x\\\n= 0x1Fu+1.e3f-1.2.3/**/>>=L'\\''u8\"a\\\nb\"//c\\\nd"),
    ).toEqual([
      ...[
        "System_Include #include <a//b.h>",
        "Keyword int",
        "Identifier x",
        "Punctuator =",
        "Integer_Constant 0x1Fu",
        "Punctuator +",
      ],
      ...[
        "Floating_Constant 1.e3f",
        "Punctuator -",
        "Other_Number 1.2.3",
        "Punctuator >>=",
        "Character_Constant L'\\''",
        'String_Literal u8"a\\\nb"',
      ],
    ]);
  });
});

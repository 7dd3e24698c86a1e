import { compile, scan } from "@lexgen/lexgen";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { buildAdaScanners } from "../support/ada-target";
import { buildAda2012Scanners } from "../support/ada2012-target";
import { loadScanner } from "../support/generated";
import { output, read, ROOT } from "../support/machine";
import { TARGETS } from "../support/targets";

const example = (name) => read("examples", `${name}.lexicon`);
const pairs = (name, input) => scan(example(name), input).tokens.map(({ kind, text }) => `${kind} ${text}`);

function filesIn(folder, shape) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => shape.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile());
}

describe("every example", () => {
  const names = ["ada2012", "c", "fortran-do", "interpolation", "json"];
  const jobs = names.map((name) => ({
    lexicon: example(name),
    inputs: [read("examples/inputs", `${name}.txt`)],
  }));

  test.each([...names, "expression"])("%s has nothing to warn of", (name) => {
    expect(compile(example(name)).diagnostics).toEqual([]);
  });

  test.each(TARGETS.slice(1))("runs as $name", async ({ run, view }) => {
    expect(await run(jobs)).toEqual(
      jobs.map(({ lexicon, inputs: [input] }) => [view(scan(lexicon, input).tokens, input)]),
    );
  });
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

  test("scans all of GNAT's library, and the targets agree token for token", () => {
    const files = filesIn(output("gcc", ["-print-file-name=adainclude"]).trim(), /\.ad[sb]$/);
    expect(files.length).toBeGreaterThan(1000);
    const library = files.map((file) => readFileSync(file, "utf8")).join("\n");
    const lexicon = example("ada2012");
    const rows = (tokens) => tokens.map(({ kind, line, text }) => `${kind.toUpperCase()} ${line} ${text}`);
    const expected = rows(loadScanner(lexicon).tokenize(library));
    expect(expected.filter((row) => row.startsWith("UNRECOGNIZED"))).toEqual([]);

    const flags = ["-O1"];
    const runners = [
      () => scan(lexicon, library).tokens,
      () => buildAdaScanners([lexicon], { encoding: "utf-8", flags })[0](library),
      () => buildAda2012Scanners([lexicon], { flags })[0]([library], 4096)[0],
    ];
    for (const runner of runners) {
      const found = rows(runner());
      expect(found.find((row, index) => row !== expected[index])).toBeUndefined();
      expect(found.length).toBe(expected.length);
    }
  });
});

test("JSON: values rebuilt from its tokens equal JSON.parse on the files in node_modules", () => {
  const { Scanner } = loadScanner(example("json"));
  const ESCAPES = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
  const unquote = (text) =>
    text
      .slice(1, -1)
      .replace(/\\(?:u(.{4})|(.))/g, (_, hex, sign) =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[sign] ?? sign),
      );

  function rebuild(scanner) {
    const itemsUntil = (closer, item) => {
      const items = [];
      while (scanner.advance() && scanner.kind !== closer)
        if (scanner.kind !== "Value_Separator") items.push(item());
      return items;
    };
    const member = () => [
      unquote(scanner.text),
      scanner.advance() && scanner.kind === "Name_Separator" && scanner.advance() && rebuild(scanner),
    ];
    const builders = {
      Begin_Object: () => Object.fromEntries(itemsUntil("End_Object", member)),
      Begin_Array: () => itemsUntil("End_Array", () => rebuild(scanner)),
      String_Literal: () => unquote(scanner.text),
      Number: () => Number(scanner.text),
      True_Literal: () => true,
      False_Literal: () => false,
      Null_Literal: () => null,
    };
    return builders[scanner.kind]();
  }

  const parsed = (text) => {
    try {
      return JSON.stringify(JSON.parse(text));
    } catch {
      return undefined;
    }
  };
  const documents = filesIn(join(ROOT, "node_modules"), /\.json$/)
    .map((file) => ({ file, text: readFileSync(file, "utf8") }))
    .filter(({ text }) => parsed(text));
  expect(documents.length).toBeGreaterThan(500);
  const differing = documents.filter(({ text }) => {
    const scanner = new Scanner(text);
    return !scanner.advance() || JSON.stringify(rebuild(scanner)) !== parsed(text) || scanner.advance();
  });
  expect(differing.map(({ file }) => file)).toEqual([]);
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

  test("leaves in the system's headers only what is no token of C", () => {
    const { tokenize } = loadScanner(example("c"));
    const files = filesIn("/usr/include", /\.h$/);
    expect(files.length).toBeGreaterThan(100);
    const left = new Set(
      files.flatMap((file) =>
        tokenize(readFileSync(file, "utf8"))
          .filter(({ kind }) => kind === "UNRECOGNIZED")
          .map(({ text }) => text),
      ),
    );
    // docs/examples.md explains these.
    expect([...left].filter((text) => !"'\"\\@`".includes(text))).toEqual([]);
  });
});

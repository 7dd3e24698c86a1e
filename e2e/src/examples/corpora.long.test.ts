// The examples, on whole bodies of real files.
import { scan } from "@lexgen/lexgen";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { buildAdaScanners } from "../../support/ada-target";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import {
  acornRows,
  firstDifference,
  pythonRows,
  rowsOf,
  withoutClosingPositions,
} from "../../support/examples/peers";
import { loadScanner } from "../../support/generated";
import { output, read, ROOT } from "../../support/machine";
import { expectSameAsScan, GENERATED } from "../../support/targets";

const example = (name) => read("examples", `${name}.lexicon`);

function filesIn(folder, shape) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => shape.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile());
}

test("Ada 2012: scans all of GNAT's library, and the targets agree token for token", () => {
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

test("C: leaves in the system's headers only what is no token of C", () => {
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

/** Every so-manyth file, as the peers are slow. WHOLE_CORPORA=1 takes them all. */
const share = (files, step) =>
  files.sort().filter((_, index) => process.env.WHOLE_CORPORA || index % step === 0);

test("Python: agrees with tokenize on the standard library", () => {
  const { tokenize } = loadScanner(example("python"));
  const library = output("python3", ["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"]).trim();
  const own = filesIn(library, /\.py$/).filter((file) => !/\b(site|dist)-packages\b/.test(file));
  // A build with CPython's own tests has three times as many files.
  const files = share(own, Math.ceil(own.length / 350));
  const texts = files.map((file) => readFileSync(file, "utf8").replace(/^\ufeff/, ""));
  const results = pythonRows(texts).flatMap((expected, index) => {
    if (!expected) return [];
    const text = texts[index];
    const lists = [rowsOf(tokenize(text)), expected].map((rows) => withoutClosingPositions(rows, text));
    return [{ file: files[index], difference: firstDifference(...lists) }];
  });
  expect(results.filter(({ difference }) => difference)).toEqual([]);
  expect(results.length).toBeGreaterThan(Math.max(100, 0.95 * files.length));
});

test("JavaScript: agrees with acorn's parser on the files in node_modules", () => {
  const { tokenize } = loadScanner(example("javascript"));
  // That package is thousands of generated lists of numbers.
  const programs = filesIn(join(ROOT, "node_modules"), /\.[cm]?js$/).filter(
    (file) => !file.includes("@unicode"),
  );
  const files = share(programs, 10);
  const results = files.flatMap((file) => {
    const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
    const expected = acornRows(text);
    return expected ? [{ file, difference: firstDifference(rowsOf(tokenize(text)), expected) }] : [];
  });
  expect(results.filter(({ difference }) => difference)).toEqual([]);
  expect(results.length).toBeGreaterThan(Math.max(500, 0.95 * files.length));
});

test("JavaScript: the targets agree", async () => {
  const lexicon = example("javascript");
  const input = read("examples/inputs/javascript.txt") + read("node_modules/moo/moo.js");
  // Latin-1 cannot hold the blank U+FEFF.
  for (const target of GENERATED.filter(({ isLatin1 }) => !isLatin1))
    await expectSameAsScan(target, [{ lexicon, inputs: [input] }]);
});

// Templates as they were released still work as overrides.
import { generate, scan } from "@lexgen/lexgen";
import { join } from "node:path";
import { collect, typeCheck } from "../../support/generated";
import { read, ROOT, scratch } from "../../support/machine";
import { templatesIn } from "../../support/released-templates";
import { LAYOUT } from "../../support/shaping-lexicons";
import { loadInSandbox, typescriptOf } from "../../support/typescript-module";

const FOLDER = join(ROOT, "e2e/released/335ac15/typescript");
const NAMES = ["chunk-scanner", "handler", "method-advance", "scanner", "symbols", "tables", "tokenize"];
const released = Object.fromEntries(NAMES.map((name) => [name, read(FOLDER, `${name}.hbs`)]));
const words = Array.from({ length: 40 }, (_, index) => `w${index}`);
const kinds = words.map((word) => `K_${word}`);
const LEXICON = `lexicon L is patterns ${words.map((word) => `K_${word} ::= "${word}";`).join(" ")}
  Name ::= Unicode.Letter {Unicode.Letter | '0' .. '9'}; Text ::= '"' {all - '"'} '"';
  actions when ${kinds.slice(0, 20).join(" | ")} => %{ return 1; %}
  when ${kinds.slice(20).join(" | ")} | Name | Text => return; when others => null; end;`;
const INPUT = 'w21 w39 w40 "a\nb" жw\n'.repeat(10);
const overrides = [
  ...Object.entries(released).map(([name, text]) => [name, { [name]: text }]),
  ["all", released],
];
const sources = overrides.map(([name, templates]) => [name, typescriptOf(LEXICON, {}, templates)]);

test.each(sources)("%s gives the same tokens", async (_, source) => {
  const { tokenize, tokenizeStream } = loadInSandbox(source, { TextEncoder, TextDecoder });
  const { tokens } = scan(LEXICON.replace("%{ return 1; %}", "return;"), INPUT);
  const bytes = [...Buffer.from(INPUT)].map((byte) => Uint8Array.of(byte));
  expect(tokenize(INPUT)).toEqual(tokens);
  expect(await collect(tokenizeStream(bytes))).toEqual(tokens);
  expect(tokenize("w7")).toMatchObject([{ kind: "K_w7", value: 1 }]);
});

test("each of them compiles", () => {
  expect(
    typeCheck(scratch(Object.fromEntries(sources.map(([name, source]) => [`${name}.ts`, source])))),
  ).toBe("");
});

test("a header of one's own changes nothing else", () => {
  const body = (source) => source.slice(source.indexOf("\n"));
  const ada = read("examples/ada2012.lexicon");
  expect(body(typescriptOf(ada, {}, { header: "// Mine.\n" }))).toBe(body(typescriptOf(ada)));
});

test("tables cannot be asked for with templates that know only code", () => {
  const request = { target: "typescript", options: { engine: "tables" }, templates: released };
  expect(() => generate(LEXICON, request)).toThrow("cannot be used with the table engine");
});

test("a template keeps the members and exports that it adds", () => {
  const own = {
    "method-advance": `${released["method-advance"]}\npeek(): number { return 1; }\nendLine = 2;\n`,
    tables: `${released.tables}\nexport const KINDS = 3;\n`,
  };
  const { Scanner, KINDS } = loadInSandbox(typescriptOf(LEXICON, {}, own));
  const scanner = new Scanner("w1 w2");
  expect([scanner.peek(), scanner.endLine, KINDS, scanner.nextKind()]).toEqual([1, 2, 3, "K_w1"]);
  expect(scanner.save().readTo).toBe(6);
  expect(typescriptOf(LEXICON, {}, own).match(/^ *(override )?peek\(|get endLine/gm)).toHaveLength(1);
});

test("ANTLR gets the whole text from an `advance` that does not report its matches", () => {
  const source = typescriptOf(LEXICON, { antlr: true }, { "method-advance": released["method-advance"] });
  const { AntlrTokenSource } = loadInSandbox(source, { require });
  const tokens = new AntlrTokenSource(" w1 ? w2", () => 1);
  expect([1, 2, 3, 4].map(() => tokens.nextToken().text)).toEqual([" ", "w1", " ? ", "w2"]);
});

const TODAY = "libs/emit-typescript/templates";
const ADAPTERS = { antlr: true, nearley: true, chevrotain: true };
/** It changes what a template says, and nothing that it writes. */
const EDIT = "{{#if false}}mine{{/if}}";
const FULL = `lexicon L is patterns pragma Modes (One, Two); pragma Shape_Tokens; A ::= 'a' # 'b';
  actions when A => %{ scanner.peek(); return text; %} when others => return; end;`;

const copiesOf = (folder, front) =>
  Object.fromEntries(
    Object.entries(templatesIn(folder, "typescript")).map(([name, text]) => [name, front + text]),
  );
const changed = (name, change) => ({ [name]: change(read(TODAY, "typescript", `${name}.hbs`)) });

function resultOf(lexicon, templates, options = {}) {
  const { files, diagnostics } = generate(lexicon, { target: "typescript", options, templates });
  const notes = diagnostics.filter(({ code }) => code === "switched-off").map(({ message }) => message);
  return { text: files[0].text, notes };
}

test.each([
  ["words", LEXICON],
  ["layout", LAYOUT],
])("copies of all the templates change nothing, with comments or without: %s", (_, lexicon) => {
  const wanted = resultOf(lexicon, {}, ADAPTERS);
  expect(resultOf(lexicon, copiesOf(TODAY, ""), ADAPTERS)).toEqual(wanted);
  expect(resultOf(lexicon, copiesOf(TODAY, "{{! peek, KINDS }}\n"), ADAPTERS)).toEqual(wanted);
  const commented = resultOf(
    lexicon,
    changed("method-advance", (text) => `// No peek.\n${text}`),
    ADAPTERS,
  );
  expect({ ...commented, text: commented.text.replace("  // No peek.\n", "") }).toEqual(wanted);
});

test.each([
  [TODAY, ADAPTERS],
  ["e2e/released/80e8c73", { antlr: true, nearley: true }],
])("edited copies of %s keep every feature that can be kept", (folder, options) => {
  const edited = copiesOf(folder, EDIT);
  expect(resultOf(FULL, edited, options).notes).toEqual([]);
  expect(resultOf(FULL, edited).notes).toEqual([]);
});

test.each([
  'private mine = "peek";',
  "private mine() { return [this.peek(), this?.endLine, KINDS.length, this.rescan]; }",
  "private mine(a: ScannerState) { const peek = sameState(a, a); return [(peek)]; }",
])("a template that declares no name of lexgen's takes none away: %s", (code) => {
  const { text, notes } = resultOf(
    FULL,
    changed("method-advance", (own) => `${code}\n${own}`),
  );
  expect(notes).toEqual([]);
  expect(text).toMatch(/const KINDS[^]*get endLine[^]* peek\(\):[^]* rescan\(mode[^]*function sameState/);
});

describe("a note says what an override switches off", () => {
  const types = changed("types", (text) => EDIT + text);
  const many = Array.from({ length: 40 }, (_, index) => `K${index}`);
  const spelled = (action) =>
    `lexicon L is patterns ${many.map((kind, index) => `${kind} ::= '${String.fromCharCode(48 + index)}';`).join(" ")}
     actions ${many.map((kind) => `when ${kind} => ${action}`).join(" ")} when others => null; end;`;

  test.each([
    ["the look-up of keywords and the table engine", read("examples/ada2012.lexicon"), types, {}],
    // With its keywords looked up, this automaton is too small for a table.
    ["the look-up of keywords", LEXICON.replace(/%\{.*%\}/, "return;"), types, {}],
    ["the sharing of cases among actions", spelled("%{ return 1; %}"), types, { engine: "code" }],
    ["the built-in `peek`", FULL, changed("modes", (text) => `${text}peek() {}`), {}],
    ["the built-in `endLine`", FULL, changed("state", (text) => `${text}endLine = 0;`), {}],
    ["the built-in `KINDS`", FULL, { header: "export const KINDS = 1;" }, {}],
    [
      "the kinds of ANTLR's hidden tokens",
      FULL,
      changed("method-advance", (text) => text.replaceAll("onMatch", "mine")),
      { antlr: true },
    ],
  ])("%s", (lost, lexicon, templates, options) => {
    const [name] = Object.keys(templates);
    expect(resultOf(lexicon, templates, options).notes).toEqual([
      `your template ${name} switches off ${lost}`,
    ]);
  });

  test("and nothing that the scanner would not have had", () => {
    const plain = "%{ export const KINDS = 1; %} lexicon L is patterns actions when others => return; end;";
    const templates = { modes: "rescan() {}", actions: EDIT, header: "const KINDS = 1;" };
    expect(resultOf(plain, templates).notes).toEqual([]);
  });
});

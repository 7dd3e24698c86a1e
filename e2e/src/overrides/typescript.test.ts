// Templates as they were released still work as overrides.
import { generate, scan } from "@lexgen/lexgen";
import { join } from "node:path";
import { collect, typeCheck } from "../../support/generated";
import { read, ROOT, scratch } from "../../support/machine";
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
  expect(() => generate(LEXICON, request)).toThrow("allows no templates of your own");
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

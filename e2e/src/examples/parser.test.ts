import { compile } from "@lexgen/lexgen";
import { buildSync } from "esbuild";
import { join } from "node:path";
import { generateInto, typeCheck } from "../../support/generated";
import { read, ROOT, run, scratch } from "../../support/machine";

const source = (name) => read("examples/parser-typescript", name);
const folder = scratch({ "main.ts": source("main.ts"), "parser.ts": source("parser.ts") });
const program = join(folder, "main.cjs");
const parse = (input) => run(process.execPath, [program], { input });

beforeAll(() => {
  generateInto(join(folder, "generated"), source("lets.lexicon"), { target: "typescript" });
  buildSync({ entryPoints: [join(folder, "main.ts")], outfile: program, bundle: true, platform: "node" });
});

test("the TypeScript parser draws no warning from lexgen or tsc", () => {
  expect(compile(source("lets.lexicon")).diagnostics).toEqual([]);
  expect(typeCheck(folder, { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] })).toBe("");
});

test("it splits >> in types, and backtracks from a call to a comparison", () => {
  const cases = [
    ["let a = 1000 - 007 - 2 * (b + 3);", "(let a (- (- 1000 7) (* 2 (+ b 3))))"],
    ["let a: M<K, L<L<V>>>= 8 >> 1 + 1;", "(let a (type (M K (L (L V)))) (>> 8 (+ 1 1)))"],
    ["let a = size<L<T>>() >> 1;", "(let a (>> (call size (L T)) 1))"],
    ["let a = b < c > (d);", "(let a (> (< b c) d))"],
    ["let a = b < c < d >> e;", "(let a (< (< b c) (>> d e)))"],
    ["let letter = b < size<T>();", "(let letter (< b (call size T)))"],
  ];
  const lines = (column) => cases.map((row) => `${row[column]}\n`).join("");
  expect(parse(lines(0))).toEqual({ status: 0, stdout: lines(1), stderr: "" });
});

test.each([
  ["let b: L<T>> = 1;", "2:12: expected =, found >"],
  ["let b = c <\r\n  $;", "3:3: expected an expression, found $"],
  ["let b = (1", "2:11: expected ), found the end"],
])("it refuses %j", (input, message) => {
  expect(parse(`let a = 1;\n${input}`)).toEqual({ status: 1, stdout: "(let a 1)\n", stderr: `${message}\n` });
});

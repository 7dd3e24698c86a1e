import { ADAPTERS } from "@lexgen/compiler";
import { generate } from "@lexgen/lexgen";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { besideDeclarations } from "../../support/beside-declarations";
import { output, read, ROOT, scratch } from "../../support/machine";

// The requests here are JSON, which can hold no function that reads an included file.
const EXAMPLES = readdirSync(join(ROOT, "examples"), { recursive: true }).filter(
  (it) => it.endsWith(".lexicon") && !it.startsWith("parser-ada") && it !== "mysql.lexicon",
);
const WITH_VALUES = ["css.lexicon", join("parser-typescript", "lets.lexicon")];
const NAMES = Object.keys(ADAPTERS);
const optionsOf = (names, engine) => ({ ...Object.fromEntries(names.map((name) => [name, true])), engine });
const EVERY_CHOICE = Array.from({ length: 1 << NAMES.length }, (_, bits) =>
  optionsOf(
    NAMES.filter((_, at) => bits & (1 << at)),
    "auto",
  ),
);
const EXTREMES = [optionsOf([], "code"), optionsOf(NAMES, "tables")];

const lexiconWith = (code, action = "return;") =>
  `%{\n${code}\n%} lexicon L is patterns A ::= 'a'; actions when A => %{ ${action} %} when others => null; end L;`;

function expectAsTsc(requests, facts) {
  besideDeclarations(requests).forEach(({ ours, theirs, ...rest }, at) => {
    expect(theirs).toContain("Identifier Scanner");
    expect({ ...requests[at], ...rest, shape: ours }).toMatchObject({
      ...requests[at],
      ...facts,
      shape: theirs,
    });
  });
}

test.each(EXAMPLES)("%s is declared as tsc declares it", (name) => {
  const choices = /^(json|lua)\./.test(name) ? EVERY_CHOICE : EXTREMES;
  const requests = choices.map((options) => ({ lexicon: read("examples", name), options }));
  expectAsTsc(requests, { asked: WITH_VALUES.includes(name) });
});

test("what is written out in the lexicon's code needs no compiler", () => {
  const codes = [
    "const KINDS = 1, sameState = 2;",
    'export const a = 1, b = -0x10, c = "c", d = true, e = 10n; export let f = 1, g = ""; export var h: number[] = [];',
    "/** One. */\n/** Two. */\n// No.\nexport function f(a: number, b = 2, c: string = '', ...d: Token[]): void {} /** No. */\nexport type T = 1",
    "export async function* f<T extends Token = Token>(this: Scanner, a?: T): any { void a }",
    "export const f = <T,>(a: T, b = false): a is T & Token => b; export declare const g: unique symbol;",
    "type Unused = 1; interface A { b: B }\n/** B. */\ntype B = typeof c; const c = 3; export type D = A['b'];",
    "type T = 1; export type A<T> = { [K in keyof T]?: T[K] }; export type B = (T: string) => typeof T;",
    "const Iterable = 1;",
    "interface Iterator<T> { own: T }",
    "export interface I { (a: 1): 2; new (): I; [key: string]: unknown; m?<T>(a: T): T; get g(): 1; set g(a: 1); t: [x: 1] }",
    "class Base { protected a = 1; }\nexport class C<T> extends Base implements I { static readonly b = 'b'; override a = 2; c?: T; d!: 1; }\ninterface I {}",
    "export class C { #a = 1; #b(): void {} static {} private c = g(); private static readonly d = 1; private readonly e = []; private f?: 1; }",
    "export class C { private constructor(a) {} private m() {} private get g() { return 1; } private set g(a) {} public static async n(): any {} }",
    "export class C { protected constructor(a = 1) {} get g(): 1 { return 1; } set g(a: 1) {} }",
    "const a = 1; type B = 2; function c(): void {} export { a as default, type B, c as d };",
    'import { log } from "./gone"; import type { T } from "gone"; function f(text: T) { let line = log(text, missing); return line; }',
    "enum Unused { A } const value = () => [1].map((start) => { for (const end of [start]) try {} catch (kind) { return [end, kind]; } });",
  ];
  expectAsTsc(
    codes.map((code) => ({ lexicon: lexiconWith(code) })),
    { asked: false, said: [] },
  );
});

test("all else is left to the compiler", () => {
  const codes = [
    "export const a = [1], b = `b`;",
    "export const { a } = { a: 1 };",
    "export function f() { return 1; }",
    "export function f(a = 1, b: string): void {}",
    "export function f({ a = 1 }: { a?: 1 }): void {}",
    "export function f(a: 1): 1; export function f(a: 2): 2; export function f(a: number): number { return a; }",
    "export function f(): void {} f.a = 1;",
    "export const f = (): void => {}; if (f) { f.a = 1; }",
    "tokenize.a = 1;",
    "const a = 1, b = 2; export type T = typeof a;",
    "const A = 1; type A = 2; export type T = A;",
    "export interface ScannerState { more?: 1 }",
    "const key = 'k' as string; export interface I { [key]: 1 }",
    "export type T = Map<1, 2>;",
    "export type T<A> = A extends (infer B)[] ? B : never;",
    "export enum E { A }",
    "enum E { A } export class C { readonly a = E.A; }",
    "export namespace N { export const a = 1; }",
    "declare global { var own: 1; }",
    "export abstract class C { abstract a: 1; }",
    "export class C { constructor(readonly a: 1) {} }",
    "export class C { a; constructor() { this.a = 1; } }",
    "export class C { a? = 1; }",
    "export class C { accessor a: 1 = 1; }",
    "export class C extends (class {}) {}",
    "export default 1;",
    '/// <reference lib="es2020" preserve="true" />',
  ];
  expectAsTsc(
    codes.map((code) => ({ lexicon: lexiconWith(code) })),
    { asked: true, said: [] },
  );
});

test.each([
  ["export type T = Gone;", "return;", "unknown-type"],
  ["export type T = Gone.T;", "return;", "unknown-type"],
  ['import type { T } from "gone"; export type U = T;', "return;", "unknown-type"],
  ['export type T = import("gone").T;', "return;", "unknown-type"],
  ['import { a } from "A"; a();', "return;", "unknown-type"],
  ["", 'void import("A");', "unknown-type"],
  ["", "void position;", "unknown-type"],
  ["function f() { return text; }", "return;", "unknown-type"],
  ["function f(position: 1) {} class C { [position](position: 1) {} }", "return;", "unknown-type"],
  ["function f() { { let position; } return position; }", "return;", "unknown-type"],
  ["export interface I { a }", "return;", "inferred-any"],
  ["export interface I { m(a): 1 }", "return;", "inferred-any"],
  ["export type T = (...a) => 1;", "return;", "inferred-any"],
  ["export let a;", "return;", "inferred-any"],
])("%s %s still draws %s", (code, action, expected) => {
  const fileName = join(scratch(), "l.lexicon");
  const { diagnostics } = generate(lexiconWith(code, action), { target: "javascript", fileName });
  expect(diagnostics.map((it) => it.code)).toEqual([expected]);
});

test("an override is left to the compiler", () => {
  const overrides = [
    "export function tokenize(text: string): Token[] { return [...new Scanner(text)]; } tokenize.version = 1;",
    "export const tokenize = (text: string) => [...new Scanner(text)];",
  ];
  const lexicon = read("examples/json.lexicon");
  expectAsTsc(
    overrides.map((tokenize) => ({ lexicon, templates: { tokenize } })),
    { asked: true },
  );
});

test("the package's short cuts give what parsing and proving the whole module gives", () => {
  const cases = readdirSync(join(ROOT, "e2e/conformance"))
    .filter((file) => file !== "include.yaml")
    .map((file) => parse(read("e2e/conformance", file)).lexicon);
  const lexicons = [...EXAMPLES.map((name) => read("examples", name)), ...cases];
  const formats = ["esm", "commonjs"];
  const requests = lexicons.flatMap((lexicon, at) =>
    (at < EXAMPLES.length ? formats : [formats[(at >> 1) % 2]]).map((module, turn) => {
      const options = { module, ...EXTREMES[(at + turn) % 2] };
      return [lexicon, { target: "javascript", sourceMap: true, declarations: false, options }];
    }),
  );
  const script = `const { generate } = require(${JSON.stringify(join(ROOT, "dist/index.cjs"))});
    console.log(JSON.stringify(require("./requests.json").map((it) => generate(...it).files)));`;
  const cwd = scratch({ "requests.json": JSON.stringify(requests), "generate.cjs": script });
  const shipped = JSON.parse(output(process.execPath, ["generate.cjs"], { cwd }));
  // The sources know no function in advance, and any template of the user's has them prove each cut.
  const templates = { "file-name": read("libs/emit-typescript/templates/typescript/file-name.hbs") };
  requests.forEach(([lexicon, request], at) => {
    const { ok, files } = generate(lexicon, { ...request, templates });
    expect([ok, shipped[at]]).toEqual([true, files]);
  });
});

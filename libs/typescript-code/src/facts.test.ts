import { factsOf, factsSoFar, mayTakeFromScanner, mayUseVariable } from "./index";

const re = String.raw;
const facts = (text) => factsOf({ text });

test("a block is read once", () => {
  const block = { text: "return;" };
  expect(factsOf(block)).toBe(factsOf(block));
});

test.each([
  re`te\u0078t;`,
  "({ text });",
  "x[text];",
  "`${text}`;",
  "let x: typeof text;",
  "let x: typeof text.length;",
  "declare const text: string; f(text);",
  "{ let text; } text;",
  "function f(a = text) { var text; }",
  "class C { [text] = 1; }",
  "class C { @mark(text) m() {} }",
  "@mark(text) class C { accessor a; }",
  "enum E { A = text.length }",
  "namespace N.M { export const a = text; }",
  "const { [text]: a } = b;",
  "(<string>text!)?.length satisfies number;",
  "eval('te' + 'xt');",
  "not TypeScript (",
  "(".repeat(50_000),
  `a${".b".repeat(50_000)};`,
])("a variable may be used, case %#", (code) => {
  expect(mayUseVariable(facts(code), "text")).toBe(true);
});

test.each([
  "// text\n/* text */",
  "'text'; `text`; /text/;",
  "x.text; x?.text; ({ text: 1, text() {} }); const { text: a } = x;",
  "class C { text = 1; #text; static text() {} accessor b; }",
  "abstract class C { abstract text(text: string): void; m(text: 1): void; m() {} [text: string]: 1 }",
  "class C { constructor(private text: string) { text; } }",
  "text: for (;;) break text;",
  "type T = { text: 1 }; interface I { f(text: string): void } let f: (text: string) => void, t: [text: 1];",
  "enum E { text, B = text }",
  "namespace N { const text = 1; text; }",
  "text; var text;",
  "try {} catch ({ text }) { text; }",
  "(function text() { text; }); (text) => text;",
  "function f(text: string): void; function f() {}",
  "abstract class C { abstract m(text, a = text); }",
  "$text; text$; textä; context;",
  "x.eval('text');",
])("no variable is used in %s", (code) => {
  expect(mayUseVariable(facts(code), "text")).toBe(false);
});

test.each([
  ["scanner.peek ();", true],
  ["scanner /* */\n?.peek?.();", true],
  ["(scanner as any)!['peek']();", true],
  [re`sc\u0061nner.p\u0065ek();`, true],
  ['scanner["pe" + "ek"]();', true],
  ["const s = scanner;", true],
  ["helper(scanner);", true],
  ["for (const token of scanner);", true],
  ["const { peek } = scanner;", true],
  ["const { ...all } = scanner;", true],
  ["f(({ line } = scanner));", true],
  ["scanner.memberOfTemplate();", true],
  ["this.action2();", true],
  ["arguments[0];", true],
  ["eval(code);", true],
  ["let kept: Scanner; kept.peek();", true],
  ["scanner.text; scanner['line']; const { kind, end: e } = scanner; ({ line } = scanner);", false],
  ["stack.peek(); 'scanner.peek()'; // scanner.peek()", false],
  ["(scanner) => scanner.peek();", false],
  ["function f() { this.a; arguments; } class C { a = this; }", false],
  ["let s: typeof scanner;", false],
])("whether %s may peek", (code, expected) => {
  expect(mayTakeFromScanner(["peek"], [facts(code)])).toBe(expected);
});

test("a module that its caller can hand the scanner may peek", () => {
  const peeks = (module) => mayTakeFromScanner(["peek"], [facts("next();")], [facts(module)]);
  expect(peeks("export const box = {}; const next = () => box.scanner.peek();")).toBe(true);
  expect(peeks("const box = {}; const next = () => box.stack.peek();")).toBe(false);
});

test.each([
  ["return;", [true, true, false]],
  ["if (a) return 1;", [true, false, true]],
  ["/'/; return; /'/;", [true, true, false]],
  ["[1].map(x => { return x; }); ({ get a() { return 1; } });", [false, false, false]],
  ["it.return(); `return`; /return/; ({ return: 1 });", [false, false, false]],
])("the returns of %s", (code, expected) => {
  const { mayReturn, alwaysReturns, returnsValue } = facts(code);
  expect([mayReturn, alwaysReturns, returnsValue]).toEqual(expected);
});

test.each([
  ["`a\n b`;", true],
  ["'a\\\n b';", true],
  ["f('a\\\n b');", true],
  ["type T = `a\n ${string}`;", true],
  ["`a`;\n`${\nb}`; // `\\\n", false],
])("whether a string spans lines in %j", (code, expected) => {
  expect(facts(code).hasLongString).toBe(expected);
});

test("the names of a module, and what it loads", () => {
  const { topNames, exportedNames, imports } =
    facts(`import a, { type B } from "one"; import c = require("two");
    export * as d from "three"; export interface E {} declare const f: 1; export const { g } = import("four");
    export { a as "h" }; export default function i() {} { let j; } // import "five"`);
  expect(new Set(topNames)).toEqual(new Set("aBcEfgi"));
  expect(new Set(exportedNames)).toEqual(new Set([..."dEgh", "default"]));
  expect(imports.map(({ value }) => value).sort()).toEqual(["four", "one", "three", "two"]);
});

test.each([
  ['scanner . setKind (a ? "X"', "kind"],
  ['if (a) { do { f([`${scanner?.pushMode("X"', "mode"],
  ['try { if (scanner.peek() !== "X"', "kind"],
  ['switch (scanner.mode) { case "X"', "mode"],
  ['function f(s: Scanner, k: TokenKind) { s.mode = "X"', "mode"],
  ['(k: TokenKind) => k == "X"', "kind"],
  ['class C { constructor(k: TokenKind, a = k == "X"', "kind"],
  ['node.kind === "X"', undefined],
  ['const kind = f(); kind === "X"', undefined],
  ['// scanner.setKind("X"', undefined],
  [') scanner.setKind("X"', undefined],
])("what the string names in the unfinished %s", (code, expected) => {
  expect(factsSoFar(code).strings.find(({ value }) => value === "X")?.names).toBe(expected);
});

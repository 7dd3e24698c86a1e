import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { generate, UsageError } from "./index";

const lexicon = (moduleCode, action = "return;") =>
  `%{\n${moduleCode}\n%}\nlexicon L is\npatterns A ::= 'a';\nactions when A => %{ ${action} %}\nwhen others => null;\nend L;`;
const javascript = (text, more = {}) =>
  generate(text, { target: "javascript", declarations: false, ...more });
const COMMONJS = { options: { module: "commonjs" } };

function moduleCodeOf(code, more = {}) {
  const { files, diagnostics } = javascript(lexicon(code), more);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return /lexicon\.\n([^]*?)\n\n(export )?const KINDS/.exec(files[0].text)?.[1];
}

function exportsOf(code) {
  const exports = {};
  new Function("exports", "require", javascript(lexicon(code), COMMONJS).files[0].text)(exports, require);
  return exports;
}

test.each([
  ["const a: number = 1; // one", "const a = 1; // one"],
  ["let a!: string, b = a!.length;", "let a, b = a.length;"],
  ["function f<T>(this: T, a?: T, { b }: U, ...c: T[]): void {}", "function f(a, { b }, ...c) {}"],
  ["const f = <T,>(a: T): a is T => <U>{ a };", "const f = (a) => ({ a });"],
  ["(f as any).x = new (f() as any)(g<T>, f<T>(1 satisfies N));", "f.x = new (f())(g, f(1));"],
  ["(a?.b as T).c; (a + b as T) * 2;", "(a?.b).c; (a + b) * 2;"],
  ["/** F. */\nfunction f(a: 1): 1;\nfunction f(a: 2): 2;\nfunction f(a) {}", "/** F. */\nfunction f(a) {}"],
  ["a();\n\n// Of T.\ntype T = 1; // Too.\n\n/** Of I. */\ninterface I {}\n\nb();", "a();\n\nb();"],
  ["a()\ntype T = 1\n;[b] = c", "a();\n[b] = c;"],
  ["declare const a: 1;\ndeclare global { var b: 1 }\nnamespace N { export type T = 1 }\nc();", "c();"],
  [
    "export abstract class A<T> extends B<T> implements C, D {\n  declare a: 1;\n\n  private static readonly b?: 1 = 1;\n  get: 1\n  protected override async c?(): T {}\n  [k: string]: 1;\n  abstract d(): 1;\n}",
    "export class A extends B {\n  static b = 1;\n  get;\n  async c() { }\n}",
  ],
  [
    'import type A from "a";\nimport B, { type C, D, e as f } from "b";\nimport { G } from "g";\nimport "h";\nf<D, G>(x.B);',
    'import { e as f } from "b";\nimport "h";\nf(x.B);',
  ],
  ['type T = 1;\nconst u = 1;\nexport { T, u };\nexport type { V } from "v";', "const u = 1;\nexport { u };"],
  ['import a from "a";\nexport default a;', 'import a from "a";\nexport default a;'],
])("erases the types of %j", (typescript, expected) => {
  expect(moduleCodeOf(typescript)).toBe(expected);
});

test("a block of nothing but types goes with its caption", () => {
  expect(javascript(lexicon("type T = 1;")).files[0].text).toMatch(/^\/\/ Generated.*\n\nexport const KINDS/);
});

test("runs the TypeScript that is more than types", () => {
  const { results } = exportsOf(`
    import path = require("node:path");
    const enum E { A = 2, B }
    enum F { X = "x" }
    enum F { Y = X + "y" }
    function g() { enum Local { Z = 7 } return Local.Z + g.more; }
    namespace g { export const more = 1; }
    class P { constructor(private readonly n: number, public m = n + 1) {} }
    const twice = (method) => () => 2 * method();
    class D { @twice static one() { return 1; } }
    class G { accessor h = 3; }
    export const results = [path.posix.sep, E.B, F.Y, g(), { ...new P(1) }, D.one(), new G().h];`);
  expect(results).toEqual(["/", 3, "xy", 8, { n: 1, m: 2 }, 2, 3]);
});

test("what the compiler leaves alone keeps its layout and its comments", () => {
  const code = `// The helpers.
import { join, Stats } from "node:path";

/** The codes. */
enum Code { A = 256 } // From here on.

class Point {
  /** Makes one. */
  constructor(private x: Stats) {
    f(\`a
     b\`);
  }

  show(): string {
    const a = [1,
               2];

    // Later.
    return async <T,>
      (b: T) => join(a);
  }
}`;
  expect(moduleCodeOf(code).trim()).toBe(`// The helpers.
import { join } from "node:path";

/** The codes. */
var Code;
(function (Code) {
  Code[Code["A"] = 256] = "A";
})(Code || (Code = {})); // From here on.

class Point {
  x;
  /** Makes one. */
  constructor(x) {
    this.x = x;
    f(\`a
     b\`);
  }

  show() {
    const a = [1,
               2];

    // Later.
    return async (b) => join(a);
  }
}`);
});

test("CommonJS is marked as an ES module only for a default export", () => {
  const marks = ["enum E {}", "const a = 1; export { a as default };"].map((it) => exportsOf(it).__esModule);
  expect(marks).toEqual([undefined, true]);
});

test("CommonJS has every form of import and export", () => {
  const exported = exportsOf(`
    import path, { posix as p } from "node:path";
    import * as util from "node:util";
    export * from "node:querystring";
    export * as os from "node:os";
    export { join as "a b", default as whole } from "node:path";
    export let count = 0;
    export const { sep } = p, bump = () => count++, same = path.posix === p && util.format("%d", 1);
    export default class {}`);
  exported.bump();
  expect(exported).toMatchObject({ count: 1, sep: "/", same: "1", __esModule: true });
  const kinds = ["unescape", "a b", "default", "tokenize"].map((name) => typeof exported[name]);
  expect([...new Set(kinds), typeof exported.os.EOL, typeof exported.whole.sep]).toEqual([
    "function",
    "string",
    "string",
  ]);
});

test.each([
  ["", "if (text) { return;", {}, "6: this code is not valid: Unexpected token"],
  [
    "\nconst Scanner = 1;",
    "return;",
    {},
    "3: this code is not valid: Identifier 'Scanner' has already been declared",
  ],
  [
    "const a = 1; export { a as tokenize };",
    "return;",
    {},
    "2: this code is not valid: `tokenize` has already been exported. Exported identifiers must be unique",
  ],
  [
    'import { tokenize } from "t"; tokenize();',
    "return;",
    {},
    "2: this code is not valid: Identifier 'tokenize' has already been declared",
  ],
  [
    'import { N } from "n";\nenum E { A = N,\nB }',
    "return;",
    {},
    "4: the enum member B needs a value of its own",
  ],
  ["export = 1;", "return;", COMMONJS, "2: `export =` would replace the scanner's own exports"],
  ["export { gone };", "return;", COMMONJS, "2: this code is not valid: Export 'gone' is not defined"],
  [
    'import defer * as a from "a";',
    "return;",
    {},
    "2: this code is not valid: This syntax is not yet standard JavaScript",
  ],
  ["{ await using a = b; }", "return;", COMMONJS, "2: CommonJS has no await outside a function"],
  ["{ var exports; }", "return;", COMMONJS, "2: a CommonJS scanner needs the name exports for itself"],
  ["import.meta.url;", "return;", COMMONJS, "2: CommonJS has no import.meta"],
  ["await 1;", "return;", COMMONJS, "2: CommonJS has no await outside a function"],
  ["const module = 1;", "return;", COMMONJS, "2: a CommonJS scanner needs the name module for itself"],
])("refuses %j with %j", (code, action, more, expected) => {
  const { files, diagnostics } = javascript(lexicon(code, action), more);
  expect([files, diagnostics.map(({ line, message }) => `${line}: ${message}`)]).toEqual([[], [expected]]);
});

test.each([
  ["erased", ""],
  ["compiled", 'import "os"; class C { constructor(private a) { k6(); } }'],
])("the map leads each word of %s code to itself, and nothing else anywhere", (_, more) => {
  const text = lexicon(`${more}\t  const k1: number = \`\n  \${k2}\`;`, "k3(k4 as T);\n\n\t\tk5();").replace(
    "null;",
    "%{ k5(); %}",
  );
  const [{ text: code, sourceMap }] = javascript(text, {
    sourceMap: true,
    fileName: "l.lexicon",
    ...COMMONJS,
  }).files;
  expect(sourceMap).toMatchObject({
    version: 3,
    file: "l.js",
    sources: ["l.lexicon"],
    sourcesContent: [text],
  });
  const wordsIn = (it) =>
    it
      .split("\n")
      .flatMap((row, at) =>
        [...row.matchAll(/\bk\d|\bthis\b(?!\.a\b)|\breadToken\b/g)].map((word) => [
          word[0],
          at + 1,
          word.index,
        ]),
      );
  const map = new TraceMap(sourceMap);
  const found = wordsIn(code).flatMap(([word, line, column]) => {
    const place = originalPositionFor(map, { line, column });
    return place.source === null ? [] : [[word, place.line, place.column]];
  });
  expect(found).toEqual(wordsIn(text));
});

test("takes the typescript target's options and templates", () => {
  const templates = { header: "// Mine.\nexport const mine: number = 1;\n" };
  const [{ text }] = javascript(lexicon(""), { templates, options: { nearley: true } }).files;
  expect(text).toMatch(/^\/\/ Mine\.\nexport const mine = 1;\n[^]*export class NearleyLexer/);
  expect(() => javascript(lexicon(""), { templates: { header: "const = ;" } })).toThrow(UsageError);
  expect(() => javascript(lexicon(""), { options: { module: "amd" } })).toThrow("esm or commonjs");
  expect(() => javascript(lexicon(""), { outputFile: "x.mjs", ...COMMONJS })).toThrow(
    "would be loaded as esm",
  );
  expect(() => generate(lexicon(""), { target: "typescript", sourceMap: true })).toThrow("no source map");
});

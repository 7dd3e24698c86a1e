// Runs whole scanners in Node, in both formats. The values are those that the code has as an ES module from tsc.
import { generateFiles } from "../../support/generated";
import { jsonLines, output, put, scratch } from "../../support/machine";

const NEIGHBOURS = {
  "this.cjs": "'use strict'; exports.hasNoThis = function () { return this === undefined; };",
  "plain.cjs": "module.exports = () => 'whole';",
  "effect.cjs": "(globalThis.order ??= []).push('effect');",
  "data.json": '{ "n": 1 }',
};

/** The name of a case, its module code, its action, and the value of the token `abc`. */
const CASES = [
  [
    "an enum counts on from a constant",
    "const FIRST = 256; enum Code { Name = FIRST, Number }",
    "return Code.Number;",
    257,
  ],
  [
    "an enum in an action sees the module's constants",
    "const FIRST = 4;",
    "enum L { A = FIRST, B } return L.B;",
    5,
  ],
  ["a declared const enum is inlined", "declare const enum E { A = 3 }", "return E.A;", 3],
  ["a cast keeps its grouping", "", "return text.length + 2 as number * 3;", 15],
  [
    "a cast ends its line",
    "const x: unknown = [7];",
    "let m = 0\nconst n = x as number[]\n[m] = n\nreturn m",
    7,
  ],
  ["a returned value starts on the line of its types", "", "return <T,>\n(a: T) => a, 1;", 1],
  [
    "two imports by require",
    'import path = require("node:path"); import os = require("node:os");',
    "return [path.posix.sep, typeof os.EOL];",
    ["/", "string"],
  ],
  [
    "an alias of a type",
    "namespace N { export interface I { a: 1 } } import I = N.I;",
    "const i: I = { a: 1 }; return i;",
    { a: 1 },
  ],
  [
    "an import is hoisted",
    'const early = posix.sep;\nimport { posix } from "node:path";',
    "return early;",
    "/",
  ],
  [
    "an import's effect is hoisted",
    'const order = [...((globalThis as any).order ?? []), "code"];\nimport "./effect.cjs";',
    "return order;",
    ["effect", "code"],
  ],
  [
    "an imported function has no `this`",
    'import { hasNoThis } from "./this.cjs";',
    "return hasNoThis();",
    true,
  ],
  ["a default import is a whole CommonJS module", 'import f from "./plain.cjs";', "return f();", "whole"],
  ["JSON", 'import data from "./data.json" with { type: "json" };', "return data.n;", 1],
  ["a dynamic import stays one", "", "return String(() => import('node:os'));", "() => import('node:os')"],
  [
    "an import of a type goes, though its name is used",
    'import { line } from "gone"; type L = line;',
    "return line;",
    1,
  ],
];

const lexiconOf = (code, action) =>
  `%{\n${code}\n%}\nlexicon L is patterns A ::= "abc"; actions when A => %{\n${action}\n%} when others => null; end L;`;
const moduleOf = (lexicon, outputFile) =>
  generateFiles(lexicon, { target: "javascript", declarations: false, outputFile })[0].text;

describe.each(["mjs", "cjs"])("in an .%s file", (ending) => {
  let values;
  beforeAll(() => {
    const names = CASES.map((_, at) => `s${at}.${ending}`);
    const cwd = scratch(NEIGHBOURS);
    CASES.forEach(([, code, action], at) =>
      put(cwd, { [names[at]]: moduleOf(lexiconOf(code, action), names[at]) }),
    );
    put(cwd, {
      "all.mjs": `for (const name of ${JSON.stringify(names)}) {
        const value = await import("./" + name).then((it) => it.tokenize("abc")[0].value).catch(String);
        console.log(JSON.stringify({ value }));
      }`,
    });
    values = jsonLines(output(process.execPath, ["all.mjs"], { cwd })).map(({ value }) => value);
  });

  test.each(CASES.map(([name, , , value], at) => [name, at, value]))("%s", (_, at, value) => {
    expect(values[at]).toEqual(value);
  });

  test("scanners that import each other see each other's variables change", () => {
    const first = `import { seen, tokenize as other } from "./second.${ending}"; export let turn = 0;
      export function greet() { return "hello"; }`;
    const second = `import * as first from "./first.${ending}"; export let seen = first.greet();`;
    const cwd = scratch({
      [`first.${ending}`]: moduleOf(
        lexiconOf(first, "turn++; return [seen, other(text)[0].value, seen];"),
        `f.${ending}`,
      ),
      [`second.${ending}`]: moduleOf(lexiconOf(second, 'seen = "bye"; return first.turn;'), `s.${ending}`),
      "use.mjs": `import { tokenize } from "./first.${ending}"; console.log(tokenize("abc")[0].value.join());`,
    });
    expect(output(process.execPath, ["use.mjs"], { cwd })).toBe("hello,1,bye\n");
  });
});

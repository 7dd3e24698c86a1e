// What the code of a lexicon can load under `scan --run`, on each run-time.
import { join } from "node:path";
import { CLI, jsonLines, put, run, scratch } from "../../support/machine";
import { folderOfNode, folderOfRuntime } from "../../support/nodes";

const lexicon = (module, action = "return value;") => `%{ ${module} %}
lexicon L is patterns A ::= /\\p{L}/;
actions when A => %{ ${action} %} when others => null; end L;`;

const FILES = {
  input: "a",
  "data.json": '\ufeff{ "size": 1, "a-b": 2, "default": 3 }',
  "typed.ts": "export enum Size { Two = 2 }",
  "plain.mjs": 'import data from "./data.json"; export const plain = data.size + 2;',
  "common.cts": `import path = require("node:path"); import data = require("./data.json"); import { Size } from "./typed";
    export const common: string = path.posix.sep.repeat(Size.Two - data.size);`,
  "other.lexicon": lexicon('import { Size } from "./typed";', "return Size.Two;"),
  "node_modules/package/index.js": 'exports.five = require("./five.json");',
  "node_modules/package/five.json": "5",
  "deep.ts": 'import "./gone";',
  "node_modules/needy/index.js": 'require("absent");',
  "assigned.ts": "export = 6 as number;",
  "types.ts": "export type T = 1;",
  "passing.ts": 'export { T } from "./types";',
  "noisy.mjs": 'console.error("RAN");',
  "view.tsx": "export default 1;",
  "broken.json": "{",
  "broken.lexicon": "lexicon B is patterns",
};

const RUNTIMES = {
  "this Node": () => [process.execPath],
  "Node 24, whose hooks need no thread": () => [join(folderOfNode("24"), "node")],
  Bun: () => [join(folderOfRuntime("bun@1.5.0"), "bun"), "--no-install"],
};

function scan([command, ...flags], text, name = "main.lexicon") {
  const cwd = join(scratch(), "a #(b)");
  put(cwd, { ...FILES, "main.lexicon": text });
  const args = [...flags, CLI, "scan", name, "input", "--run", "--format", "json"];
  const input = name === "-" ? text : undefined;
  const { status, stdout, stderr } = run(command, args, { cwd, input, env: { DO_NOT_TRACK: "1" } });
  return { status, stderr, value: jsonLines(stdout)[0]?.value };
}

describe.each(Object.entries(RUNTIMES))("under %s", (_, runtime) => {
  test("it imports what a bundler would take", () => {
    const text = lexicon(`import data, { size } from "./data.json";
      import same from "./data.json" with { type: "json" };
      import * as other from "./other.lexicon";
      import { Size } from "./typed.js";
      import { plain } from "./plain.mjs";
      import { common } from "./common.cjs";
      import { five } from "package";
      import six from "./assigned";
      import { posix } from "path";
      const value = [data["a-b"], size, same.size, other.tokenize("é")[0].value, Size.Two, plain, common, await five, six, posix.sep];`);
    expect(scan(runtime(), text)).toEqual({
      status: 0,
      stderr: "",
      value: [2, 1, 1, 2, 2, 3, "/", 5, 6, "/"],
    });
  });

  test("work that an action has begun is finished", () => {
    const action = `pbkdf2("a", "b", 100_000, 8, "sha1", () => console.error("finished")); return 1;`;
    expect(scan(runtime(), lexicon('import { pbkdf2 } from "node:crypto";', action))).toEqual({
      status: 0,
      stderr: "finished\n",
      value: 1,
    });
  });

  test("it requires the same", () => {
    const text = lexicon(`import data = require("./data.json");
      const value = [data.size, require("./typed").Size.Two, require("package").five, __dirname.slice(-6),
        require("./other.lexicon").tokenize("a")[0].value];`);
    expect(scan(runtime(), text)).toEqual({ status: 0, stderr: "", value: [1, 2, 5, "a #(b)", 2] });
  });

  test.each([
    ["./deep", /Cannot find module.*deep\.ts/],
    ["no-package", /Cannot find package/],
    ["./passing", /help: .*export type/],
    ["./broken.json", /SyntaxError/],
    ["./broken.lexicon", /^broken.lexicon:1:22: error(?![^]*^broken)[^]*broken.lexicon has errors/m],
  ])("a fault in %s is shown at its import", (name, cause) => {
    const { status, stderr } = scan(runtime(), lexicon(`import "./data.json";\nimport "${name}";`));
    expect([status, stderr]).toEqual([1, expect.stringContaining("main.lexicon:2:9: error")]);
    expect(stderr).toMatch(cause);
  });

  test("an exception is shown at its line", () => {
    const text = lexicon("\nconst fail = () => { throw new Error('no'); };", "fail();");
    expect(scan(runtime(), text).stderr).toMatch(/^main.lexicon:2:\d+: error: this code threw Error: no/);
  });

  test("a package that lacks one of its own is named, and nothing crashes", () => {
    const { status, stderr } = scan(runtime(), lexicon('import "needy";'));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot find module 'absent'[^]*needy/)]);
    expect(stderr).not.toMatch(/^ +at /m);
  });

  test("a promise that fails later is shown at its line", () => {
    const { status, stderr, value } = scan(
      runtime(),
      lexicon("", "Promise.reject(new Error('late')); return 1;"),
    );
    expect([status, value]).toEqual([1, 1]);
    expect(stderr).toMatch(/^main.lexicon:3:\d+: error: this code threw Error: late/);
  });

  test("an await that never ends is an error", () => {
    const result = scan(runtime(), lexicon("await new Promise(() => {});"));
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("never ends") });
  });
});

test.each([
  '"./other.lexicon?raw"',
  '"./other.lexicon" with { type: "text" }',
  '"./noisy.mjs" with { type: "text" }',
  '"./view"',
  '"bun:sqlite"',
])("Node says what else %s needs", (source) => {
  const { stderr } = scan([process.execPath], lexicon(`import value from ${source};`));
  expect(stderr).toMatch(/^main.lexicon:1:23: error[^]*help: .*needs .*a bundler/);
});

test("the search for a faulty import runs no module that the code would not", () => {
  const text = lexicon('import type {} from "./noisy.mjs"; () => import("./noisy.mjs");\nimport "./gone";');
  expect(scan([process.execPath], text).stderr).toMatch(/^main.lexicon:2:9: error/);
});

test("a lexicon on standard input imports from the current folder", () => {
  const text = lexicon('import { size as value } from "./data.json";');
  expect(scan([process.execPath], text, "-")).toEqual({ status: 0, stderr: "", value: 1 });
});

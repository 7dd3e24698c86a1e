import { generate } from "@lexgen/lexgen";
import { transformSync } from "esbuild";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { shapeOf } from "../../support/beside-declarations";
import { generateFiles, typeCheck } from "../../support/generated";
import { CLI, jsonLines, lexgen, put, read, scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const CALC = `%{
import { type Point, pointOf } from "./geometry.js";
export enum Unit { Kilo, Mega }
const sizeOf = (text: string) => ({ count: BigInt(parseInt(text)), unit: Unit.Kilo });
%}
lexicon Calc is
patterns Size ::= '0' .. '9' 'k'; At ::= '@'; Name ::= 'a' .. 'z';
actions
  when Size => %{ return sizeOf(text); %}
  when At => %{ const point: Point = pointOf(line); return point; %}
  when Name => %{ return [...text].map((it) => it.length); %}
  when others => null;
end Calc;`;
const GEOMETRY =
  "export interface Point { x: number }\nexport const pointOf = (x: number): Point => ({ x });\n";
const JSON_LEXICON = `lexicon Json is patterns Comma ::= ',';
  actions when Comma => return; when others => null; end Json;`;

test.each(["python", "interpolation", "fortran-do"])(
  "%s is the code that esbuild makes of its TypeScript, and tidy",
  (name) => {
    const lexicon = read(`examples/${name}.lexicon`);
    const options = {
      antlr: true,
      nearley: true,
      chevrotain: true,
      engine: name === "python" ? "code" : "auto",
    };
    const [{ text }] = generateFiles(lexicon, { target: "javascript", declarations: false, options });
    const bare = (code, loader) => transformSync(code, { loader, minifyWhitespace: true }).code;
    expect(bare(text, "js")).toBe(bare(typescriptOf(lexicon, options), "ts"));
    expect(
      text.match(/.*(\n\n\n| \n|\{\n\n|\n\n *\}|\*\/\n\n|\*\/\n *\/\*\*|\w  +[=({]| [,;]\n).*/g),
    ).toBeNull();
  },
);

test("the declarations are tsc's, and hold uses to the inferred types", () => {
  const cwd = scratch({ "calc.lexicon": CALC, "json.lexicon": JSON_LEXICON, "geometry.ts": GEOMETRY });
  for (const name of ["calc.mjs", "json.cjs"])
    expect(lexgen(["generate", name.replace(/\..*/, ".lexicon"), "-o", name], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
    });
  put(cwd, {
    "calc-typed.ts": typescriptOf(CALC),
    "json-typed.ts": typescriptOf(JSON_LEXICON),
    "use.ts": `import { tokenize, Unit } from "./calc.mjs";
      import { Scanner } from "./json.cjs";
      // @ts-expect-error
      void (new Scanner("").kind === "Size");
      for (const token of tokenize("")) {
        if (token.kind === "Size") void [token.value.count + 1n, token.value.unit satisfies Unit];
        if (token.kind === "At") token.value.x.toFixed();
        if (token.kind === "Name") token.value satisfies number[];
        // @ts-expect-error
        if (token.kind === "Size") token.value.count satisfies number;
        // @ts-expect-error
        if (token.kind === "At") void token.value.y;
        // @ts-expect-error
        if (token.kind === "Name") token.value satisfies string[];
      }`,
  });
  typeCheck(cwd, {
    erasableSyntaxOnly: false,
    skipLibCheck: false,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
  });
  expect(read(cwd, "calc.d.mts").replace(/.*\n/, "")).toBe(read(cwd, "out/calc-typed.d.ts"));
  expect(shapeOf(read(cwd, "json.d.cts"))).toBe(shapeOf(read(cwd, "out/json-typed.d.ts")));
});

test("no type becomes any in silence", () => {
  const folder = scratch({
    "tsconfig.json": '{"compilerOptions":{"lib":["es2022"],"paths":{"~/*":["./*"]}}}',
    "geometry.ts": GEOMETRY,
  });
  const said = (code, action) =>
    generate(
      `%{ ${code} %} lexicon L is patterns A ::= 'a';\nactions when A => %{ ${action} %} when others => null; end L;`,
      {
        target: "javascript",
        fileName: join(folder, "l.lexicon"),
      },
    ).diagnostics.map(({ line, code }) => `${line} ${code}`);
  expect(said("", "return [JSON.parse(text)];")).toEqual(["2 inferred-any"]);
  expect(said("", "return JSON.parse(text) as any;")).toEqual([]);
  expect(said("export const f = (x) => x;", "return;")).toEqual(["1 inferred-any"]);
  expect(said('import { f } from "gone";', "return f();")).toEqual(["1 unknown-type", "2 inferred-any"]);
  expect(said('import type { T } from "gone";', "return text as T;")).toEqual(["1 unknown-type"]);
  expect(said('import { f } from "gone";', "f(); return 1;")).toEqual([]);
  expect(said('import { pointOf } from "~/geometry";', "return pointOf(1);")).toEqual([]);
  expect(said("", "class C { private x = 1; } return new C();")).toEqual(["2 undeclarable-type"]);
});

test("a type of another file that is exported as a value draws a warning", () => {
  const fileName = join(scratch({ "geometry.ts": GEOMETRY }), "l.lexicon");
  const code = `%{ import { Point } from "./geometry"; import type { Point as P } from "./geometry"; type Own = 1;
    export { P, Own, type Point as Marked }; export { pointOf } from "./geometry"; export { a } from "gone";
    export { Point };
    export { Point as Spot } from "./geometry"; %}`;
  const { diagnostics } = generate(`${code} ${JSON_LEXICON}`, { target: "javascript", fileName });
  expect(
    diagnostics.filter((it) => it.code === "exported-type").map(({ line, help }) => [line, help]),
  ).toEqual([
    [3, "write `type Point`"],
    [4, "write `type Point as Spot`"],
  ]);
});

test("the files beside the module are checked and guarded as it is", () => {
  const cwd = scratch({ "json.lexicon": JSON_LEXICON, "j.d.ts": "// Mine.\n" });
  const again = (...more) =>
    lexgen(["generate", "json.lexicon", "-o", "j.js", "--source-map", ...more], { cwd });
  expect(again()).toMatchObject({ status: 2, stderr: expect.stringContaining("j.d.ts was not generated") });
  expect([readdirSync(cwd), read(cwd, "j.d.ts")]).toEqual([["j.d.ts", "json.lexicon"], "// Mine.\n"]);
  expect([again("--force").status, again("--check").status]).toEqual([0, 0]);
  put(cwd, { "json.lexicon": JSON_LEXICON.replaceAll("Comma", "Pause") });
  expect(again("--check").stderr.match(/\S+(?= is stale)/g)).toEqual(["j.js", "j.d.ts", "j.js.map"]);
  expect(again()).toMatchObject({ status: 0, stderr: "" });
  const piped = lexgen(["generate", "json.lexicon", "-t", "javascript", "-o", "/dev/stdout"], { cwd });
  expect(piped.stdout).toBe(lexgen(["-t", "javascript"], { input: read(cwd, "json.lexicon") }).stdout);
});

test("--watch follows the files that the types come from", async () => {
  const cwd = scratch({
    "calc.lexicon": CALC.replace(": Point =", " =").replace("return point", "return point.x"),
    "geometry.ts": GEOMETRY,
  });
  const child = spawn(process.execPath, [CLI, "generate", "calc.lexicon", "-o", "calc.js", "--watch"], {
    cwd,
  });
  try {
    await once(child.stderr, "data");
    expect(read(cwd, "calc.d.ts")).toContain("action2(): number;");
    put(cwd, { "geometry.ts": GEOMETRY.replaceAll("number", "any").replace("x: any }", "x: string }") });
    await once(child.stderr, "data");
    expect(read(cwd, "calc.d.ts")).toContain("action2(): string;");
  } finally {
    child.kill();
  }
});

describe("scan --run", () => {
  const portable = ["interpolation", "fortran-do", "json"];
  const SHAPED = `lexicon S is patterns pragma Modes (Code, Inside); pragma Shape_Tokens (Mark, Note);
    Open ::= '('; Close ::= ')'; Two ::= "ab"; B ::= 'b';
    actions when Open => KEEP_TEXT; SET_MODE (Inside); when Close in Inside => SET_KIND (Note); SET_MODE (Code);
    when UNRECOGNIZED in Inside => KEEP_TEXT; when Two => INSERT_TOKEN (Mark); SHORTEN_TO (1); when B => return; end S;`;

  test.each([
    ...portable.map((name) => [
      name,
      read(`examples/${name}.lexicon`),
      read(`examples/inputs/${name}.txt`).repeat(200),
    ]),
    ["shaped tokens", SHAPED, "\ufeffab(xy)?\r\nab b(z"],
  ])("--all agrees with the interpreter on %s", (_, lexicon, input) => {
    const cwd = scratch({ "l.lexicon": lexicon });
    const scan = (...more) =>
      lexgen(["scan", "l.lexicon", "--all", ...more], { cwd, input })
        .stdout.split("\n")
        .slice(1);
    const expected = scan();
    expect(expected.length).toBeGreaterThan(8);
    expect(scan("--run")).toEqual(expected);
  });

  test("imports TypeScript, and looks ahead across the input's blocks", () => {
    const lexicon = `%{ import { pointOf } from "./geometry"; %} lexicon L is patterns A ::= 'a';
      actions when A => %{ if (depth++ > 0) return; const next = scanner.peek(); depth = 0; if (!next) return pointOf(start); %}
      when others => null; end L;`.replace(" is ", " is %{ let depth = 0; %} ");
    const cwd = scratch({ "l.lexicon": lexicon, "geometry.ts": GEOMETRY, input: "a ".repeat(100_000) });
    const { stdout } = lexgen(["scan", "l.lexicon", "input", "--run", "--format", "json"], { cwd });
    expect(jsonLines(stdout).map(({ value }) => value)).toEqual([{ x: 199_998 }]);
  });

  test("gives tokens before the input ends", async () => {
    const cwd = scratch({ "calc.lexicon": CALC, "geometry.ts": GEOMETRY });
    const child = spawn(process.execPath, [CLI, "scan", "calc.lexicon", "--run", "--format", "json"], {
      cwd,
    });
    child.stdin.write("2k ");
    const [first] = await once(child.stdout, "data");
    child.stdin.end();
    expect(JSON.parse(first).value).toEqual({ count: "2", unit: 0 });
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

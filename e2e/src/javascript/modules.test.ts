import { readdirSync } from "node:fs";
import { jsonLines, lexgen, output, put, read, run, scratch } from "../../support/machine";

const WORDS = `%{
function check(word: string): string {
  if (word === "module") throw new Error("in module code");
  return word;
}
%}
lexicon Words is
  %{ const inner = (word: string) => word === "state" && (null as any).x; %}
patterns Word ::= 'a' .. 'z' {'a' .. 'z'};
actions
  when Word => %{
    inner(text);

    if (text === "plain") throw text;
    return check(text); %}
  when others => null;
end Words;`;
const node = (cwd, ...args) => run(process.execPath, args, { cwd });

test("a .js file loads in its project, whatever the project's type", () => {
  const cwd = scratch({
    "w.lexicon": WORDS,
    "esm/package.json": '{"type":"module"}',
    "cjs/package.json": "{}",
  });
  for (const out of [
    ["esm/w.js"],
    ["cjs/w.js"],
    ["cjs/w.mjs"],
    ["esm/w.cjs"],
    ["esm/new/", "-t", "javascript"],
  ])
    expect(lexgen(["generate", "w.lexicon", "--no-declarations", "-o", ...out], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
    });
  const names = ["esm/w.js", "cjs/w.js", "cjs/w.mjs", "esm/w.cjs", "esm/new/words.js"];
  put(cwd, {
    "use.mjs": names
      .map(
        (name, at) => `import { tokenize as t${at} } from "./${name}"; console.log(t${at}("ab")[0].value);`,
      )
      .join("\n"),
  });
  expect(node(cwd, "use.mjs")).toEqual({ status: 0, stdout: "ab\n".repeat(5), stderr: "" });
  expect(names.map((name) => read(cwd, name).includes("exports.tokenize"))).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("a stack trace leads to the lexicon for its code, and only for that", () => {
  const cwd = scratch({ "src #1/w.lexicon": WORDS, "out/.keep": "" });
  const args = ["generate", "src #1/w.lexicon", "--source-map", "--no-declarations"];
  lexgen([...args, "-o", "out/w.cjs"], { cwd });
  put(cwd, { "w.cjs": lexgen([...args, "-t", "javascript", "--module", "commonjs"], { cwd }).stdout });
  const trace = (file, word) =>
    output(
      process.execPath,
      [
        "--enable-source-maps",
        "-e",
        `try { require("./${file}").tokenize("${word}") } catch (e) { console.log(e.stack) }`,
      ],
      { cwd },
    ).match(/(src #1\/w\.lexicon:\d+|w\.cjs)/g);
  expect(trace("out/w.cjs", "module")).toEqual([
    "src #1/w.lexicon:3",
    "src #1/w.lexicon:15",
    "w.cjs",
    "w.cjs",
  ]);
  expect(trace("w.cjs", "state")).toEqual(["src #1/w.lexicon:8", "src #1/w.lexicon:12", "w.cjs", "w.cjs"]);
});

describe("scan --run", () => {
  const scan = (cwd, input, ...flags) => lexgen(["scan", "src/w.lexicon", "--run", ...flags], { cwd, input });

  test("shows any value, finds imports from the lexicon, and leaves no file", () => {
    const cwd = scratch({
      "src/helper.mjs": "export const big = await (2n ** 70n);",
      "src/node_modules/only-esm/package.json": '{"type":"module","exports":{"import":"./i.js"}}',
      "src/node_modules/only-esm/i.js": 'export default "\\x1b\\x9b\\n";',
      "src/w.lexicon": `%{ import { big } from "./helper.mjs"; import odd from "only-esm";
        const loop: any = {}; loop.self = loop;
        const values = { a: big, b: undefined, c: loop, d: odd, e: new Map([[1, NaN]]), f: { get x() { throw 1; } } }; %}
        lexicon W is patterns L ::= 'a' .. 'z'; actions when L => %{ return values[text]; %} when others => null; end W;`,
    });
    const before = readdirSync(cwd, { recursive: true });
    expect(jsonLines(scan(cwd, "abcdef", "--format", "json").stdout).map(({ value }) => value)).toEqual([
      "1180591620717411303424",
      undefined,
      { self: "[Circular]" },
      "\x1b\x9b\n",
      [[1, "NaN"]],
      "{ x: [Getter] }",
    ]);
    const table = scan(cwd, Buffer.from("ab cd", "utf16le"), "--all", "--input-encoding", "utf-16le");
    expect(table.stdout.split("\n").map((row) => row.replace(/ +/g, " "))).toEqual([
      "LINE:COL KIND TEXT VALUE",
      "1:1 L a 1180591620717411303424n",
      "1:2 L b",
      '1:3 UNRECOGNIZED " " (skipped)',
      "1:4 L c <ref *1> { self: [Circular *1] }",
      "1:5 L d '\\x1B\\x9B\\n'",
      "",
    ]);
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  test.each([
    [
      WORDS,
      "ok\nmodule",
      '3:32: error: this code threw Error: in module code, on "module" at 2:1 of the input',
      1,
    ],
    [WORDS, "plain", "11:16: error: this code threw 'plain'", 0],
    [
      WORDS.replace("%{", '%{\nimport "node:os";\nimport "./gone";'),
      "",
      "3:9: error: this code threw Error: Cannot find module",
      0,
    ],
    [
      WORDS.replace("when others => null", "when others => Count (1)"),
      "",
      "16:18: error: --run runs only TypeScript",
      0,
    ],
    ["%%\na { return 1; }\n", "", "error: --run runs only TypeScript between %{ and %}, and this is a", 0],
  ])("fails with the lexicon's line, case %#", (text, input, message, tokens) => {
    const name = text.startsWith("%%") ? "w.l" : "w.lexicon";
    const { status, stdout, stderr } = lexgen(["scan", name, "--run", "--format", "json"], {
      cwd: scratch({ [name]: text }),
      input,
    });
    expect([status, jsonLines(stdout).length, stderr]).toEqual([1, tokens, expect.stringContaining(message)]);
  });

  test("without the flag no code runs, and a note offers it", () => {
    const cwd = scratch({ "src/w.lexicon": WORDS.replace("%{", '%{ console.log("RAN");') });
    const { stdout, stderr } = lexgen(["scan", "src/w.lexicon"], { cwd, input: "module" });
    expect([stdout.includes("RAN"), stderr]).toEqual([false, expect.stringContaining("help: --run runs it")]);
    expect(scan(cwd, "a")).toMatchObject({ stdout: expect.stringMatching(/^RAN\n/), stderr: "" });
  });
});

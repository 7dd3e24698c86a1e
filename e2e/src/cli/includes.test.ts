import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { CLI, jsonLines, lexgen, output, put, read, run, scratch, startNode } from "../../support/machine";

const library = (patterns) => `lexicon Base is\npatterns\n${patterns}\nend Base;\n`;
const BASE = library(`Word ::= "one"; pragma Matches (Word, "one");`);
const including = (path, action = "return;") =>
  `lexicon Main is\npatterns\npragma Include ("${path}");\nWord ::= Base.Word;\nactions\nwhen Word => ${action}\nwhen others => null;\nend Main;\n`;
const project = (files) =>
  scratch({ "src/main.lexicon": including("../lib/base.lexicon"), "lib/base.lexicon": BASE, ...files });

function words(cwd, path, input, ...flags) {
  const { stdout, stderr } = lexgen(["scan", path, "--format", "json", ...flags], { cwd, input });
  expect(stderr).toBe("");
  return jsonLines(stdout).map(({ text, value }) => value ?? text);
}

test("an error names the included file, and shows its line", () => {
  const cwd = project({ "lib/base.lexicon": library("Word ::= Gone;") });
  const { status, stderr } = lexgen(["generate", "src/main.lexicon"], { cwd });
  expect([status, ...stderr.split("\n").slice(0, 2)]).toEqual([
    1,
    "lib/base.lexicon:3:10: error: the pattern Gone is not defined",
    "    3 | Word ::= Gone;",
  ]);
});

test("from standard input or a pipe, paths start from the current folder", () => {
  const cwd = project({ "piped.txt": including("lib/base.lexicon") });
  const input = read(cwd, "piped.txt");
  expect(lexgen(["diff", "-", "src/main.lexicon"], { cwd, input })).toMatchObject({ status: 0, stderr: "" });
  const piped = run("bash", ["-c", `"$0" "$1" check <(cat piped.txt)`, process.execPath, CLI], { cwd });
  expect(piped).toMatchObject({ status: 0, stderr: "" });
});

test("each side of diff has its own includes", () => {
  const cwd = project({
    "lib/main.lexicon": including("new.lexicon"),
    "lib/new.lexicon": library('Word ::= "two";'),
  });
  expect(lexgen(["diff", "src/main.lexicon", "lib/main.lexicon"], { cwd })).toMatchObject({
    status: 1,
    stderr: "",
  });
});

test("links are followed as the system follows them, and make no second file", () => {
  const twice = including("../link/../base.lexicon").replace(
    "Word ::=",
    'pragma Include ("alias.lexicon"); Word ::=',
  );
  const cwd = project({ "src/main.lexicon": twice, "lib/deep/keep": "", "base.lexicon": "wrong" });
  symlinkSync("lib/deep", join(cwd, "link"));
  symlinkSync("../lib/base.lexicon", join(cwd, "src/alias.lexicon"));
  symlinkSync("src/main.lexicon", join(cwd, "top.lexicon"));
  expect(words(cwd, "top.lexicon", "one")).toEqual(["one"]);
  put(cwd, { "lib/base.lexicon": library('pragma Include ("../top.lexicon"); Word ::= "one";') });
  expect(lexgen(["check", "top.lexicon"], { cwd }).stderr).toMatch(
    /^lib\/base.lexicon:3:17: error: the includes form a cycle/,
  );
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${library('Word ::= "é€";')}`, "utf16le")],
  ["Windows-1252", Buffer.from(library('Word ::= "é\x80";'), "latin1")],
])("an included file may be in %s", (_, bytes) => {
  expect(words(project({ "lib/base.lexicon": bytes }), "src/main.lexicon", "é€")).toEqual(["é€"]);
});

test("what cannot be included is reported at its pragma", () => {
  const causes = {
    gone: "there is no such file",
    lib: "it is a folder",
    pipe: "it is a device, a pipe or a socket, and not a plain file",
    loop: "its symbolic links form a loop",
    mixed: "it is mostly utf-8, but line 2 is not; save it in one encoding",
  };
  const pragmas = Object.keys(causes).map((path) => `pragma Include ("${path}");`);
  const mixed = Buffer.concat([Buffer.from("ééé\n"), Buffer.from([0xe9, 0x20])]);
  const cwd = project({ "all.lexicon": library(pragmas.join("\n")), mixed });
  output("mkfifo", ["pipe"], { cwd });
  symlinkSync("loop", join(cwd, "loop"));
  const { status, stdout } = lexgen(["check", "all.lexicon", "--format", "json"], { cwd });
  expect([status, JSON.parse(stdout).diagnostics.map(({ line, message }) => [line, message])]).toEqual([
    1,
    Object.entries(causes).map(([path, cause], at) => [3 + at, `cannot include ${path}: ${cause}`]),
  ]);
});

test.each(["generate", "graph"])("%s overwrites no included file, even by force", (command) => {
  const cwd = project();
  const args = [command, "src/main.lexicon", "-o", "lib/base.lexicon", "--force", "--any-ending"];
  expect(lexgen(args, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is included by"),
  });
  expect(read(cwd, "lib/base.lexicon")).toBe(BASE);
});

test("test takes no included file for an input", () => {
  const cwd = project({ "lib/in.txt": "one" });
  expect(lexgen(["test", "src/main.lexicon", "lib", "--update"], { cwd }).stdout).toBe(
    "Wrote lib/in.txt.tokens.\n",
  );
});

test("--check sees a change in an included file", () => {
  const cwd = project();
  const generate = (...flags) =>
    lexgen(["generate", "src/main.lexicon", "-o", "out.adb", ...flags], { cwd }).status;
  expect([generate(), generate("--check")]).toEqual([0, 0]);
  put(cwd, { "lib/base.lexicon": library('Word ::= "two";') });
  expect(generate("--check")).toBe(1);
});

test("--watch follows includes as they come and go", async () => {
  const cwd = project();
  const watcher = startNode([CLI, "generate", "src/main.lexicon", "-o", "out.adb", "--watch"], { cwd });
  let heard = "";
  watcher.stderr.on("data", (text) => (heard += text));
  async function hear(words) {
    while (!heard.includes("watching") && watcher.exitCode === null) await pause(20);
    expect(heard).toContain(words);
    heard = "";
  }
  await hear("is up to date");
  put(cwd, { "lib/base.lexicon": library('pragma Include ("new/inner.lexicon"); Word ::= Base.Word;') });
  await hear("no such file");
  put(cwd, { "lib/new/inner.lexicon": library("Word ::= 'a' .. 'q';") });
  await hear("is up to date");
  expect(read(cwd, "out.adb")).toContain("'a'..'q'");
  rmSync(join(cwd, "lib/new/inner.lexicon"));
  await hear("left as it was");
});

test("--run runs no code of an included file, and follows the includes of an imported lexicon", () => {
  const loud = `%{ throw new Error("ran"); %} ${BASE.replace("end Base", "actions when Word => %{ throw 1; %} end Base")}`;
  const cwd = project({
    "lib/base.lexicon": loud,
    "outer.lexicon": `%{ import { tokenize as inner } from "./src/main.lexicon"; %}
      ${including("lib/base.lexicon", "%{ return inner(text + text).length; %}")}`,
  });
  expect(words(cwd, "outer.lexicon", "one", "--run")).toEqual([2]);
});

test("check and test accept a library, and the other commands say what it is", () => {
  const cwd = project();
  const on = (command, ...rest) => lexgen([command, "lib/base.lexicon", ...rest], { cwd, input: "" });
  expect(on("check", "--strict")).toEqual({
    status: 0,
    stdout: "Base: a library of 1 pattern, with no actions\n",
    stderr: "",
  });
  expect(on("test", "--run")).toEqual({ status: 0, stdout: "1 test passed.\n", stderr: "" });
  expect(on("graph", "--pattern", "Word")).toMatchObject({ status: 0, stderr: "" });
  for (const args of [
    ["generate"],
    ["scan"],
    ["scan", "--run"],
    ["graph"],
    ["diff", "src/main.lexicon"],
    ["test", "--samples", "out"],
  ])
    expect(on(...args)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("it is a library"),
    });
});

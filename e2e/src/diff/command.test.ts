import { jsonLines, lexgen, lexgenOutput, put, scratch } from "../../support/machine";

const lexicon = (pattern) =>
  `lexicon L is\npatterns\n   A ::= ${pattern};\nactions\n   when A => return;\n   when others => null;\nend L;\n`;

const cwd = scratch({
  "a.lexicon": lexicon("'a' {'a'}"),
  "other.lexicon": lexicon("'a' * 1 .. 2"),
  "renamed.lexicon": lexicon("/a+/").replaceAll(/\bA\b/g, "B"),
  "bad.lexicon": lexicon("Missing"),
  "bad.l": "%%\n{MISSING} ;\n",
});
const diff = (args, options = {}) => lexgen(["diff", ...args], { cwd, ...options });

test("the status is 0 for two that are the same, and either may be standard input", () => {
  const same = { status: 0, stdout: "The same on every input.\n", stderr: "" };
  expect(diff(["-", "a.lexicon"], { input: lexicon("/a+/") })).toEqual(same);
  expect(diff(["a.lexicon", "renamed.lexicon", "--ignore-kinds"])).toEqual({
    ...same,
    stdout: "The same, kinds aside, on every input.\n",
  });
});

test("beside a .l file, it says that kinds do not count", () => {
  put(cwd, { "a.l": "%%\na+ return A;\n\\r\\n ;\n" });
  expect(diff(["a.l", "renamed.lexicon"]).stdout).toMatch(
    /^The same, kinds aside, on every input.\nnote: a .l file has no kinds to compare/,
  );
});

test("a difference is shown with its input, both results and both lines", () => {
  expect(diff(["a.lexicon", "other.lexicon"])).toEqual({
    status: 1,
    stderr: "",
    stdout: `A or A, on "aaa"
  old: A "aaa"
       a.lexicon:3: A ::= 'a' {'a'};
  new: A "aa", A "a"
       other.lexicon:3: A ::= 'a' * 1 .. 2;

1 difference.
`,
  });
});

test("colour changes nothing else", () => {
  const args = ["a.lexicon", "other.lexicon"];
  const { stdout } = diff(args, { env: { FORCE_COLOR: "1" } });
  expect(stdout).toContain("\x1b[");
  expect(stdout.replace(/\x1b\[\d+m/g, "")).toBe(diff(args).stdout);
});

test("the errors of both files are told, with status 1", () => {
  const { status, stdout, stderr } = diff(["bad.lexicon", "bad.l"]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^bad.lexicon:3:\d+: error[^]*^bad.l:2:\d+: error/m);
});

test.each([
  [["-", "-"], "only one of the two"],
  [["a.lexicon", "absent.lexicon"], "cannot read absent.lexicon"],
  [["a.lexicon"], "missing required argument"],
])("%j is wrong usage", (args, message) => {
  expect(diff(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("what is not known has status 1", () => {
  put(cwd, { "x.l": "%%\na+ if (n) return A;\n" });
  expect(diff(["x.l", "a.lexicon", "--dialect", "flex", "--format", "json"]).status).toBe(1);
  put(cwd, { "y.l": "%%\na+ if (!n) return A;\n" });
  expect(diff(["x.l", "y.l", "--dialect", "flex"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("It is not known whether they differ: copied code may change the tokens"),
  });
});

test("much code that differs is named by its lines alone", () => {
  const rules = Array.from({ length: 20 }, (_, n) => `a{${n + 1}} { n += ${n}; return A; }`);
  put(cwd, { "many.l": `%%\n${rules.join("\n")}\na+ return A;\n\\r\\n ;\n` });
  expect(diff(["many.l", "a.lexicon", "--dialect", "flex"]).stdout).toContain(
    "not compared:\n  many.l: lines 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 and 8 more\n\nThe same, that code and kinds aside,",
  );
});

describe("each input, saved in a file, gives `scan --all` the tokens that the JSON shows", () => {
  const flex = (pattern) => `%option noyywrap\n%%\n${pattern} return 1;\n\\r\\n ;\n`;

  test.each([
    ["a byte-order mark", lexicon("'a'"), lexicon("'a' | U+FEFF"), "\ufeff\ufeff"],
    ["a last Ctrl-Z", lexicon("'a'"), lexicon("'a' | ASCII.SUB"), "\x1aa"],
    ["NULs", lexicon("'b'"), lexicon("'b' | ('a' ASCII.NUL) * 4"), "a\0a\0a\0a\0"],
    ["Latin-1", flex("a"), lexicon("'a' | U+0085"), "\x85"],
    ["Latin-1 that looks like UTF-8", flex("a"), lexicon("'a' | \"Ã©\""), "Ã©"],
    ["bytes that are no text", flex("a"), flex("a|\\377\\376"), "\xff\xfe"],
    ["UTF-8", flex('"é"'), flex('"é"|"€"'), "€"],
    ["a byte-order mark in UTF-8", flex('a|"\ufeff"'), lexicon("'a'"), "a\ufeff"],
  ])("with %s", (_, old, newer, input) => {
    const cwd = scratch({ old, new: newer });
    const { status, stdout } = lexgen(["diff", "old", "new", "--format", "json"], { cwd });
    const { same, differences } = JSON.parse(stdout);
    const difference = differences.find((it) => it.input === input);
    expect([status, same, difference ?? differences]).toMatchObject([1, false, { input }]);

    const { encoding } = difference;
    put(cwd, { input: Buffer.from(input, encoding === "latin-1" ? "latin1" : "utf8") });
    const flags = ["--all", "--format", "json", ...(encoding ? ["--input-encoding", encoding] : [])];
    const scanned = ["old", "new"].map((side) =>
      jsonLines(lexgenOutput(["scan", side, "input", ...flags], { cwd })),
    );
    expect([difference.old, difference.new]).toMatchObject(scanned);
    expect(scanned[0]).not.toEqual(scanned[1]);
  });

  test("or a note says that a Ctrl-Z must be last", () => {
    const cwd = scratch({ old: lexicon("'a'"), new: lexicon("'a' | ASCII.SUB # END_OF_INPUT") });
    expect(lexgen(["diff", "old", "new"], { cwd }).stdout).toContain("note: an input here ends in Ctrl-Z");
  });
});

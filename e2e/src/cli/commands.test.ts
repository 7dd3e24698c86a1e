import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import {
  CLI,
  jsonLines,
  lexgen,
  lexgenOutput,
  output,
  put,
  read,
  ROOT,
  run,
  scratch,
} from "../../support/machine";

const WORDS =
  "lexicon Words is patterns\nWord ::= 'a' .. 'z' {'a' .. 'z'}; Blank ::= ' ';\nactions when Word => return; when Blank => null; when others => return;\nend;\n";
const UNUSED = WORDS.replace("Blank ::=", "Spare ::= 'x'; Blank ::=");
const BROKEN = WORDS.replace("when Word", "when Wort");
const cwd = scratch({ "words.lexicon": WORDS, "unused.lexicon": UNUSED, "broken.lexicon": BROKEN });

/** Runs a shell command on a pseudo-terminal. */
function atTerminal(command, env = {}) {
  return run("script", ["-qec", command.replace("lexgen", `"${process.execPath}" "${CLI}"`), "/dev/null"], {
    cwd,
    env: { TERM: "xterm", ...env },
  }).stdout;
}

test("--version and --help", () => {
  expect(lexgen(["--version"]).stdout).toBe(`${JSON.parse(read("package.json")).version}\n`);
  for (const args of [["--help"], ["help", "scan"], ["generate", "--help"]]) {
    expect(lexgen(args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:\n  lexgen") });
  }
  expect(atTerminal("lexgen")).toContain("Usage: lexgen");
});

test("the filter form gives what generate gives, and messages go to standard error", () => {
  const generated = lexgenOutput(["generate", "words.lexicon", "-t", "typescript"], { cwd });
  expect(generated).toContain("export function tokenize");
  expect(lexgen(["-t", "typescript"], { input: WORDS })).toEqual({
    status: 0,
    stdout: generated,
    stderr: "",
  });
  expect(lexgen([], { input: BROKEN })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("<stdin>:3:14: error: the pattern Wort"),
  });
});

test.each([
  [["generat"], "unknown command generat"],
  [["words.lexicon"], "try `lexgen generate words.lexicon`"],
  [["generate"], "missing required argument"],
  [["generate", "words.lexicon", "extra"], "too many arguments"],
  [["generate", "words.lexicon", "--wach"], "--watch"],
  [["-t", "ada", "generate", "words.lexicon"], "--target must come after the command"],
  [["generate", "words.lexicon", "-t", "typscript"], "did you mean typescript?"],
  [["generate", "words.lexicon", "--main"], "the ada target has no option main"],
  [["generate", "words.lexicon", "--encoding", "ebcdic"], "latin-1 or utf-8"],
  [["generate", "words.lexicon", "--buffer-size", "0"], "whole number"],
  [["generate", "words.lexicon", "--check"], "--check needs -o"],
  [["generate", "missing.lexicon"], "cannot read missing.lexicon: no such file"],
  [["check", "."], "cannot read .: it is a folder"],
  [["scan", "words.lexicon", "missing.txt"], "cannot read missing.txt"],
  [["scan", "-"], "cannot both be standard input"],
  [["graph", "words.lexicon", "--pattern", "Wort"], "did you mean Word?"],
])("wrong usage: %j", (args, message) => {
  const { status, stdout, stderr } = lexgen(args, { cwd });
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("-o takes a file or a folder, and --check tells when that is stale", () => {
  const folder = scratch({ "w.lexicon": WORDS });
  const generate = (...args) => lexgen(["generate", "w.lexicon", ...args], { cwd: folder }).status;
  expect([
    generate("-t", "ada2012", "--main", "-o", "new/ada/"),
    generate("-t", "typescript", "-o", "new"),
    generate("-o", "one.adb"),
  ]).toEqual([0, 0, 0]);
  const expected = [
    "new/ada/words.ads",
    "new/ada/words.adb",
    "new/ada/words_main.adb",
    "new/words.ts",
    "one.adb",
  ];
  expect(expected.filter((name) => existsSync(join(folder, name)))).toEqual(expected);

  const before = read(folder, "one.adb");
  expect([generate("-o", "one.adb", "--check"), generate("-o", "absent.adb", "--check")]).toEqual([0, 1]);
  put(folder, { "w.lexicon": WORDS.replace("' '", "'_'") });
  expect([generate("-o", "one.adb", "--check"), read(folder, "one.adb")]).toEqual([1, before]);
});

test("check fails on errors, and with --strict on warnings", () => {
  const status = (...args) => lexgen(["check", ...args], { cwd }).status;
  expect([
    status("words.lexicon", "--strict"),
    status("unused.lexicon"),
    status("unused.lexicon", "--strict"),
    status("broken.lexicon"),
  ]).toEqual([0, 0, 1, 1]);
  const json = (file) => JSON.parse(lexgen(["check", file, "--format", "json"], { cwd }).stdout);
  expect(json("unused.lexicon")).toMatchObject({
    ok: true,
    diagnostics: [{ code: "unused-pattern", line: 2 }],
    modes: [{ states: { minimal: 3 }, uncovered: "0" }],
  });
  expect(json("broken.lexicon")).toMatchObject({ ok: false, modes: [] });
});

describe("scan", () => {
  const scan = (input, ...args) => lexgen(["scan", "words.lexicon", ...args], { cwd, input }).stdout;

  test("prints a table, with control characters escaped", () => {
    expect(scan("ab \x1b\u202e\n", "--all").split("\n")).toEqual([
      "LINE:COL  KIND          TEXT",
      "1:1       Word          ab",
      '1:3       Blank         " "  (skipped)',
      '1:4       UNRECOGNIZED  "\\u001b"',
      '1:5       UNRECOGNIZED  "\\u202e"',
      '1:6       END_OF_LINE   "\\n"  (skipped)',
      "",
    ]);
  });

  test("prints one object a line", () => {
    expect(scan("ab\n\x9b", "--format", "json")).toBe(
      '{"kind":"Word","text":"ab","line":1,"column":1,"start":0,"end":2}\n{"kind":"UNRECOGNIZED","text":"\\u009b","line":2,"column":1,"start":3,"end":4}\n',
    );
  });

  test("streams: far more input than its heap could hold, with progress on a terminal", () => {
    const command = `(yes "$(printf '%4000s')" | head -c 200000000; echo last) | lexgen scan long.lexicon --format json > tokens.json`;
    put(cwd, { "long.lexicon": WORDS.replace("' '", "' ' {' '}") });
    expect(atTerminal(command, { NODE_OPTIONS: "--max-old-space-size=32" })).toMatch(/scanning: \d+ MB/);
    expect(jsonLines(read(cwd, "tokens.json"))).toMatchObject([{ text: "last", start: 200_000_000 }]);
  });

  test("stops quietly when its reader has gone", () => {
    const pipeline = `yes word | { "${process.execPath}" "${CLI}" scan words.lexicon; echo "status $?" >&2; } | head -1`;
    expect(run("sh", ["-c", pipeline], { cwd })).toMatchObject({
      stdout: "LINE:COL  KIND          TEXT\n",
      stderr: "status 0\n",
    });
  });
});

test("Unicode data, Graphviz and the Handlebars compiler are loaded only when they are needed", () => {
  const folder = scratch();
  for (const name of ["lexgen.cjs", "cli.cjs", "ada-templates.cjs"])
    copyFileSync(join(ROOT, "dist", name), join(folder, name));
  const status = (input) => run(process.execPath, [join(folder, "lexgen.cjs")], { input }).status;
  expect(status(WORDS.replace("patterns", "patterns pragma Ignore_Case;"))).toBe(0);
  expect(status(WORDS.replace("' '", "Unicode.Zs"))).toBe(2);
});

test("colour follows the terminal and NO_COLOR", () => {
  expect(atTerminal("lexgen check broken.lexicon")).toContain("\x1b[1;31merror:");
  expect(atTerminal("lexgen check broken.lexicon", { NO_COLOR: "1" })).toContain(" error: ");
  expect(lexgen(["check", "broken.lexicon"], { cwd }).stderr).not.toContain("\x1b");
});

describe("graph", () => {
  const graph = (...args) => lexgen(["graph", ...args]);

  test("shows classes on edges, tokens in accepting states, and the states that fall back", () => {
    const { stdout } = graph("examples/expression.lexicon", "--pattern", "integer");
    expect(stdout).toContain('m0s0 -> m0s1 [label="0..9"');
    expect(stdout).toContain('label="1\\nInteger", class="accepting"');
    expect(stdout.match(/falls-back/g)).toHaveLength(1);
  });

  test("draws each stage, and one mode or all", () => {
    const nodes = (...args) => graph("examples/interpolation.lexicon", ...args).stdout.match(/\[id=/g).length;
    const { modes } = JSON.parse(
      lexgen(["check", "examples/interpolation.lexicon", "--format", "json"]).stdout,
    );
    expect(["nfa", "dfa", "minimal"].map((stage) => nodes("--mode", "Code", "--stage", stage))).toEqual(
      Object.values(modes[0].states),
    );
    expect(nodes()).toBe(modes.reduce((sum, { states }) => sum + states.minimal, 0));
  });

  test("keeps a lexicon's text as text in SVG", () => {
    const folder = scratch({
      "odd.lexicon": `lexicon L is patterns A ::= '<' ('"' | '&' | '\\') ASCII.NUL; actions when A => null; when others => null; end;`,
    });
    for (let run = 0; run < 2; run++)
      expect(graph(join(folder, "odd.lexicon"), "-o", join(folder, "odd.svg")).status).toBe(0);
    const texts =
      "import sys, xml.dom.minidom as x; print([t.firstChild.data for t in x.parse(sys.argv[1]).getElementsByTagName('text')])";
    expect(output("python3", ["-c", texts, join(folder, "odd.svg")])).toMatch(/'<'.*'" & \\\\'.*'NUL'/);
  });

  test("advises narrowing a large graph", () => {
    expect(graph("examples/ada2012.lexicon")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("--pattern"),
    });
    expect(graph("examples/ada2012.lexicon", "--format", "svg")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("--pattern"),
    });
  });
});

test("scan ends with status 1 when the scanner never advances, after the tokens before", () => {
  const stuck = WORDS.replace("patterns", "patterns pragma Shape_Tokens;").replace(
    "null;",
    "SHORTEN_TO (0);",
  );
  const folder = scratch({ "stuck.lexicon": stuck });
  expect(lexgen(["scan", "stuck.lexicon"], { cwd: folder, input: "one\ntwo three" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/one\n.*two\n$/),
    stderr: expect.stringContaining("line 2: the scanner never advances"),
  });
});

import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, ENVIRONMENT, output, ROOT, run, scratch } from "../../support/machine";
import { unless } from "../../support/skipping";

const HAS_AYACC = run("sh", ["-c", "command -v ayacc"]).status === 0;
const folder = scratch();
const env = { PATH: `${folder}:${ENVIRONMENT.PATH}` };

function copyExample(name, to = name) {
  const filter = (path) => !path.endsWith("generated");
  cpSync(join(ROOT, "examples", name), join(folder, to), { recursive: true, filter });
}

beforeAll(() => {
  symlinkSync(CLI, join(folder, "lexgen"));
  // The projects share files.
  for (const name of ["calculator", "calculator-lexicon", "calculator-ayacc"]) copyExample(name);
});

function testCalculator(name) {
  beforeAll(() => void output("make", ["-C", name], { cwd: folder, env }));
  const calc = (input) => run(join(folder, name, "generated/bin/calc"), [], { input });

  test("calculates", () => {
    expect(calc("1 + 2 * 3; /* two\nlines */ (1_000 - 1) / -9;\r\n17 MOD 5;")).toEqual({
      status: 0,
      stdout: "7\n-111\n2\n",
      stderr: "",
    });
  });

  test.each([
    ["1;\n\n2 $ 3;", "line 3: syntax error\n"],
    ["1;\n/* open", "line 2: syntax error\n"],
    ["1; 1 / 0;", "line 1: overflow or division by zero\n"],
  ])("refuses %j", (input, stderr) => {
    expect(calc(input)).toEqual({ status: 1, stdout: "1\n", stderr });
  });
}

describe.each(["calculator", "calculator-lexicon"])("%s", testCalculator);
unless(!HAS_AYACC && "ayacc is not on PATH", describe, "calculator-ayacc", () =>
  testCalculator("calculator-ayacc"),
);

test("make has no scanner to generate the second time", () => {
  output("make", ["-C", "calculator"], { cwd: folder, env });
  expect(run("make", ["-qC", "calculator", "generated/calc_lex.adb"], { cwd: folder, env }).status).toBe(0);
});

test("calculator-ayacc builds around a stand-in for ayacc, and gets the tokens of its grammar", () => {
  copyExample("calculator-ayacc", "stand-in");
  const standIn = `"${process.execPath}" "${join(ROOT, "e2e/support/examples/ayacc-stand-in.mjs")}"`;
  output("make", ["-C", "stand-in", `AYACC=${standIn}`], { cwd: folder, env });
  expect(run(join(folder, "stand-in/generated/bin/calc"), [], { input: "(1_0 MOD -3);\n$" })).toEqual({
    status: 1,
    stdout: "'(' 0 NUMBER 10 MODULO 10 '-' 10 NUMBER 3 ')' 3 ';' 3 \n",
    stderr: "line 2: syntax error\n",
  });
});

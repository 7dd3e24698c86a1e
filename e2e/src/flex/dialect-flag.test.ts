import { jsonLines, lexgen, scratch } from "../../support/machine";

const DOUBTFUL = "%option noyywrap\n%%\n\\x41 return T;\n";

test("--dialect chooses the reading", () => {
  const cwd = scratch({ "x.l": DOUBTFUL });
  const scanned = (...flags: string[]) => {
    const { stdout, stderr } = lexgen(["scan", "x.l", "--format", "json", ...flags], { cwd, input: "Ax41" });
    return [jsonLines(stdout).map(({ text }) => text), stderr.includes("this is read as a flex file")];
  };
  expect([scanned(), scanned("--dialect", "aflex")]).toEqual([
    [["A"], true],
    [["x41"], false],
  ]);
});

test("`lexgen aflex` takes a doubtful file for aflex's", () => {
  const { status, stdout } = lexgen(["aflex", "-t", "x.l"], { cwd: scratch({ "x.l": DOUBTFUL }) });
  expect([status, stdout]).toEqual([0, expect.stringContaining("function YYLex")]);
});

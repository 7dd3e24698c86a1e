import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { generateAflex, printedBy, program, RECORDED } from "../../support/aflex-target";
import { ADA_WARNINGS, buildAdaPrograms } from "../../support/generated";
import { put, read, scratch } from "../../support/machine";

const RULES = String.raw`a+b { Put ("b"); yyless (1); }
a { null; }
k[ak]*c { Put ("c"); }
k { null; }
"<"[^>]*">" { Put (Integer'Image (YYLength)); }
! { Put_Line (YYText); Flush; }
"+" { Unput ('>'); Unput ('<'); }
.|\n { null; }`;

const BUFFERS = { usual: "", small: "%option bufsize=32\n", large: "%option bufsize=2000000\n" };
const folder = scratch({
  "reentrant_main.adb": "with Reentrant.Main; procedure Reentrant_Main is begin Reentrant.Main; end;",
});
const unitOf = (name) => (name === "reentrant" ? "reentrant_main" : name);

beforeAll(() => {
  for (const { name, scanner, options, files = {} } of RECORDED) {
    put(folder, files);
    generateAflex(folder, name, scanner, { ...options, portable: true });
  }
  for (const [name, option] of Object.entries(BUFFERS))
    generateAflex(folder, name, program(name, RULES, option), { portable: true });
  generateAflex(folder, "split", program("split", RULES).replace("%%\n", '%%\nx{750} { Put ("x"); }\n'), {
    portable: true,
  });
  generateAflex(folder, "by_line", program("by_line", RULES), { portable: true, interactive: true });
  const units = [...RECORDED.map(({ name }) => unitOf(name)), ...Object.keys(BUFFERS), "split", "by_line"];
  buildAdaPrograms(folder, units, [...ADA_WARNINGS, "-gnatVa"]);
});

test.each(RECORDED)("as aflex: $about", ({ name, runs }) => {
  const printed = runs.map(({ input, from }) => printedBy(folder, unitOf(name), input, from));
  expect(printed).toEqual(runs.map((run) => run.printed));
});

const tag = (length) => `<${"x".repeat(length - 2)}>`;

test("takes a token as long as aflex does, and says so of a longer one", () => {
  expect(printedBy(folder, "usual", ` ${tag(149_998)}${tag(149_998)}`)).toBe(" 149998 149998\n");
  expect(() => printedBy(folder, "usual", tag(150_001))).toThrow("enlarge it with %option bufsize");
  expect(printedBy(folder, "large", tag(150_001))).toBe(" 150001\n");
});

test("finds tokens wherever the buffer's ends fall", () => {
  const lengths = Array.from({ length: 600 }, (_, at) => 2 + ((at * 7) % 61));
  const input = lengths.map((length) => `${tag(length)}k${"a".repeat(20)}b+`).join("");
  expect(printedBy(folder, "small", input)).toBe(
    `${lengths.map((length) => ` ${length}${"b".repeat(20)} 2`).join("")}\n`,
  );
});

test("runs an automaton that is too large for one subprogram", () => {
  expect(read(folder, "split_dfa.adb")).toContain("Match_Part_2");
  expect(printedBy(folder, "split", `${"x".repeat(751)}<>kac`)).toBe("x 2c\n");
});

test("with -I, answers each line of a pipe at once", async () => {
  const child = spawn(join(folder, "any_program"), { env: { PROGRAM: "by_line" } });
  const lines = createInterface({ input: child.stdout });
  for (let round = 0; round < 2; round++) {
    child.stdin.write("!\n");
    expect(await once(lines, "line")).toEqual(["!"]);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

// In quadratic time, this would take hours.
test("does not read failed text again and again", () => {
  expect(printedBy(folder, "large", `${"a".repeat(2_000_000)} ${"k".repeat(2_000_000)} kac`)).toBe("c\n");
});

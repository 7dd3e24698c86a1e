import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ADA2012_SAMPLES, AFLEX_SAMPLES, expectSamplesToRun, writeSamples } from "../../support/ada-samples";
import { ADA_WARNINGS } from "../../support/generated";
import { output, put, read, run } from "../../support/machine";

const restrictions = (names) => names.split(/\s+/).map((name) => `Restrictions (${name})`);

/** All the output of both targets keeps these. */
const COMMON = restrictions(`No_Access_Subprograms No_Anonymous_Allocators No_Calendar No_Coextensions
  No_Fixed_Point No_Floating_Point No_Implementation_Attributes No_Implicit_Dynamic_Code
  No_Implicit_Heap_Allocations No_Protected_Types No_Tasking`);

const PORTABLE = [
  ...COMMON,
  "Profile (No_Implementation_Extensions)",
  ...restrictions(`No_Direct_Boolean_Operators No_Implicit_Aliasing No_Long_Long_Integers No_Unchecked_Access
    No_Unchecked_Conversion`),
];

/** With those above, what a program from aflex 1.7 keeps. */
const AS_AFLEX = [
  ...PORTABLE,
  ...restrictions(`No_Dispatch No_Elaboration_Code No_Exception_Registration No_Finalization
    No_Implicit_Conditionals No_Implicit_Loops No_Streams No_Unchecked_Deallocation No_Wide_Characters`),
];

/** -E saves lines on the heap, in aflex too. */
const NO_HEAP = [...AS_AFLEX, "Restrictions (No_Allocators)"];

// GNAT calls the restrictions on Unchecked_Conversion and Unchecked_Deallocation obsolescent.
const WARNINGS = [...ADA_WARNINGS, "-gnatwJ"];

test.each([
  ["both targets", [...ADA2012_SAMPLES, ...AFLEX_SAMPLES], false, COMMON, []],
  ["portable ada2012", ADA2012_SAMPLES, true, PORTABLE, []],
  ["portable aflex, as Ada 95", ["plain"], true, NO_HEAP, ["-gnat95", "-gnatyM120"]],
  ["portable aflex -E, as Ada 95", ["placed"], true, AS_AFLEX, ["-gnat95", "-gnatyM120"]],
  ["portable aflex -R", ["shared"], true, NO_HEAP, ["-gnatyM120"]],
])("%s: runs under the restrictions", (_, names, portable, pragmas, switches) => {
  const folder = writeSamples(names, portable, pragmas);
  const sources = readdirSync(folder).map((file) => read(folder, file));
  if (portable) expect(sources.join("")).not.toMatch(/Intrinsic|GNAT/);
  output("gnatmake", ["-q", "-j2", ...WARNINGS, ...switches, ...names], { cwd: folder });
  expectSamplesToRun(names, (name, options) => output(join(folder, name), [], options));
});

// One restriction can hide a breach of another, as it changes the code that GNAT makes. So does -gnatc.
test("portable aflex keeps each restriction alone, but No_Elaboration_Code needs No_Exception_Registration", () => {
  const cwd = writeSamples(["plain"], true);
  const compiles = (...pragmas) => {
    put(cwd, { "gnat.adc": pragmas.map((pragma) => `pragma ${pragma};\n`).join("") });
    const units = readdirSync(cwd).filter((name) => name.endsWith(".adb"));
    return run("gcc", ["-S", "-gnatws", ...units], { cwd }).status === 0;
  };
  expect(NO_HEAP.filter((pragma) => !compiles(pragma))).toEqual(restrictions("No_Elaboration_Code"));
  expect(compiles(...restrictions("No_Elaboration_Code No_Exception_Registration"))).toBe(true);
});

test("the restrictions are in force: the default output of aflex breaks them", () => {
  const cwd = writeSamples(["plain"], false, AS_AFLEX);
  expect(run("gcc", ["-c", "plain_dfa.adb"], { cwd }).stderr).toContain("violation of restriction");
});

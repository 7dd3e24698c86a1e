import { ADA2012_SAMPLES, AFLEX_SAMPLES, expectSamplesToRun, writeSamples } from "../../support/ada-samples";
import { ADA_WARNINGS, buildAda, buildAdaPrograms, generateInto } from "../../support/generated";
import { output, run, scratch } from "../../support/machine";

const ALL = [...ADA2012_SAMPLES, ...AFLEX_SAMPLES];
const CHECKS = "-gnateV -gnatVa -gnata -gnato -gnateF -fstack-check";
const WITHOUT_SSE2 = process.arch === "x64" ? " -mno-sse2" : "";

/** Together these two find that YY_INPUT is given both a context and its buffer, as they do with aflex. */
const OVERLAP = "-gnateA -gnateE";
const NOT_REENTRANT = ALL.filter((name) => name !== "shared");

/** Standard Ada cannot turn off the assertions of -gnateV and leave on those of copied Ada, so it takes one or the other. */
const COPIED_ADA = ["valued_main", "parted_main"];
const withoutCopiedAda = (names) => names.filter((name) => !COPIED_ADA.includes(name));

const BUILDS = [
  { switches: "-gnateV -gnateA" },
  { switches: `${CHECKS} ${OVERLAP}`, pragmas: ["Initialize_Scalars"], names: NOT_REENTRANT },
  {
    switches: `${CHECKS} ${OVERLAP}`,
    pragmas: ["Initialize_Scalars"],
    names: withoutCopiedAda(NOT_REENTRANT),
    portable: true,
  },
  {
    switches: `${CHECKS.replace("-gnateV ", "")} ${OVERLAP}`,
    pragmas: ["Initialize_Scalars"],
    names: COPIED_ADA,
    portable: true,
  },
  { switches: `-gnateV -gnatVa -O2 -gnatN${WITHOUT_SSE2}`, names: COPIED_ADA, portable: true },
  { switches: `${CHECKS} -gnateE -O2 -gnatn`, pragmas: ["Initialize_Scalars"] },
  { switches: `${CHECKS} -O2 -gnatN${WITHOUT_SSE2}`, names: withoutCopiedAda(ALL), portable: true },
  { switches: "-gnatN -gnateV -gnata" },
  { switches: "-gnato33 -gnatE", pragmas: ["Unsuppress (All_Checks)", "Profile (Ravenscar)"] },
  { switches: "-gnatN -O2 -gnatp", names: ["whole_main", "plain"] },
  { switches: "-gnatn -O1", names: ["whole_main"] },
  { switches: "-gnatn -O3", names: ["whole_main", "plain"] },
].map((build) => ({ pragmas: [], names: ALL, portable: false, ...build }));

test.each(BUILDS)("runs with $switches and $pragmas (portable: $portable)", (build) => {
  const { switches, pragmas, names, portable } = build;
  const folder = writeSamples(names, portable, pragmas);
  const programs = buildAdaPrograms(folder, names, [...ADA_WARNINGS, ...switches.split(" ")]);
  expectSamplesToRun(names, (name, options) => programs[names.indexOf(name)]([], options));
});

// To bind such a program, GNAT's run-time library must be compiled again under the pragma.
test.each([false, true])("compiles under Normalize_Scalars (portable: %s)", (portable) => {
  const folder = writeSamples(ALL, portable, ["Normalize_Scalars"]);
  expect(output("gnatmake", ["-q", "-c", "-gnatVa", ...ADA_WARNINGS, ...ALL], { cwd: folder })).toBe("");
});

test("assertions in copied Ada stay on under -gnateV", () => {
  const folder = scratch();
  const lexicon = `lexicon Checked is
    function Line return Integer is (CUR_LINE_NUM) with Pre => CUR_LINE_NUM > 1;
    patterns A ::= 'a'; B ::= 'b';
    actions when A => pragma Assert (CUR_LINE_NUM > 1); null; when B => if Line > 0 then return; end if;
    when others => null; end;`;
  generateInto(folder, lexicon, { target: "ada2012", options: { main: true } });
  const program = buildAda(folder, "checked_main.adb", ["-gnateV", "-gnata"]);
  const fails = (input) => run(program, [], { input }).stderr.includes("ASSERTION_ERROR");
  expect(["a", "b", "\nab"].map(fails)).toEqual([true, true, false]);
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { edit, generateAflex, printedBy, program, RECORDED } from "../../support/aflex-target";
import { ADA_WARNINGS, buildAdaPrograms } from "../../support/generated";
import { output, put, read, scratch } from "../../support/machine";

const SHOW = `{ Put ("<" & YYText & ">"); }`;
const LENGTH = `{ Put (Integer'Image (YYText'Length)); }`;
const OWN = {
  mended: program(
    "mended",
    String.raw`a+b*/b+c+ ${SHOW}
p |
q ${SHOW}
e { }
yx{0,2} ${SHOW}
\"[^"]*\" ${LENGTH}
z+ { Put (Integer'Image (yylineno)); }
\n { null; }
[!?] { Put_Line (YYText); Flush; }`,
    "%option yylineno\n",
  ),
  backing_up: program(
    "backing_up",
    String.raw`a+b { Put ("b"); yyless (1); }
a { null; }
k[ak]*c { Put ("c"); }
k { null; }
"<"[^>]*">" ${LENGTH}
.|\n { null; }`,
  ),
  long_lines: program(
    "long_lines",
    String.raw`[a-z]+|"<"[^>]*">" { Put (Natural'Image (Yy_Line_Number) & Natural'Image (Yy_End_Column)); }
! { Put_Line (YYText); Flush; }
"?" { Put (Saved_Tok_Line1.all & Saved_Tok_Line2.all); }
.|\n { null; }`,
  ),
  split: program(
    "split",
    `x{750} ${LENGTH}\n^[a-c]+ ${SHOW}\n<Other>[-+*] ${SHOW}\n! { ENTER (Other); }
<String><<EOF>> { ENTER (Index); }
<Index><<EOF>> { ENTER (Other); }`,
    "%s Other String Boolean Index\n",
  ),
  keywords: program(
    "keywords",
    `${[..."abcdefghijkl"].map((letter) => `${letter}x`).join("|")}|synchronized { Put ("k"); }
skip { null; }
again { Put ("a"); yyless (3); }
[a-z]+ ${SHOW}`,
  ),
  from_string: program("from_string", `[a-z]+ ${SHOW}`),
};

const FROM_STRING = `
   Given : Natural := 0;
   procedure YY_INPUT (buf : out unbounded_character_array; result : out Integer; max_size : in Integer) is
      Text : constant String := "one two";
   begin
      result := Integer'Min (2, Text'Length - Given);
      buf (buf'First .. buf'First + result - 1) := unbounded_character_array (Text (Given + 1 .. Given + result));
      Given := Given + result;
   end YY_INPUT;`;

const WHOLE_CONTEXT = `%%
[a-z] { Put (Yy_Line_Number (Context)'Img & Yy_Begin_Column (Context)'Img); }
! { Put ("<" & Input (Context) & ">"); }
%%
with Ada.Command_Line;
with Reentrant; use Reentrant;
procedure Whole_Main is
   type Token is (End_Of_Input);
##
   Self : Whole_IO.Context_Type;
begin
   Open_Input (Self, Ada.Command_Line.Argument (1));
   Put (YYLex (Self)'Img (1 .. 0));
end Whole_Main;
`;

const folder = scratch();
const unitOf = (name) => (name === "reentrant" ? "reentrant_main" : name);

beforeAll(() => {
  for (const { name, scanner, options, files = {} } of RECORDED) {
    put(folder, files);
    generateAflex(folder, name, scanner, options);
  }
  for (const [name, scanner] of Object.entries(OWN))
    generateAflex(folder, name, scanner, { positions: name === "long_lines" });
  generateAflex(folder, "reentrant-whole", WHOLE_CONTEXT, { reentrant: true, positions: true });
  edit(folder, "from_string_io.adb", (text) =>
    text.replace(/procedure YY_INPUT .*end YY_INPUT;/s, FROM_STRING),
  );
  put(folder, {
    "reentrant_main.adb": "with Reentrant.Main; procedure Reentrant_Main is begin Reentrant.Main; end;",
  });
  const units = [...RECORDED.map(({ name }) => name), ...Object.keys(OWN), "whole_main"].map(unitOf);
  buildAdaPrograms(folder, units, [...ADA_WARNINGS, "-gnatVa"]);
});

describe("as aflex", () => {
  test.each(RECORDED)("$about", ({ name, runs }) => {
    const printed = runs.map(({ input, from }) => printedBy(folder, unitOf(name), input, from));
    expect(printed).toEqual(runs.map((run) => run.printed));
  });

  test("compiles as Ada 95, and under GNAT's style checks", () => {
    const files = [
      "positions.adb",
      "positions_io.adb",
      "positions_dfa.adb",
      "split_dfa.adb",
      "jammed.adb",
      "keywords_dfa.adb",
    ];
    const style = ["-gnatyaAbcefhiklnprtxM120", "-gnatwa", "-gnatwe"];
    expect(output("gcc", ["-c", "-gnatc", "-gnat95", ...style, ...files], { cwd: folder })).toBe("");
  });

  test("takes its text from a YY_INPUT that the user wrote", () => {
    expect(printedBy(folder, "from_string", "unread")).toBe("<one> <two>\n");
  });

  test("looks keywords up", () => {
    expect(read(folder, "keywords_dfa.adb")).toContain("Look_Up_1");
    expect(printedBy(folder, "keywords", "ax axe skip again synchronized synchronizes\nlx")).toBe(
      "k <axe>  a<in> k <synchronizes>\nk\n",
    );
  });

  test("runs an automaton that is too large for one subprogram", () => {
    expect(read(folder, "split_dfa.adb")).toContain("Match_Part_2");
    expect(printedBy(folder, "split", `ab+c${"x".repeat(751)}!+\nc`)).toBe("<ab>+c 750x<+>\n<c>\n");
  });
});

describe("where aflex fails", () => {
  test.each([
    ["reads past a NUL", 'p\0q"\0\0"', "<p>\0<q> 4"],
    ["takes a token of any length", `p"${"w".repeat(400_000)}"q`, "<p> 400002<q>"],
    ["splits trailing context where both parts vary", "aabbcc", "<aab>bcc"],
    ["takes `|` and empty actions", "peq", "<p><q>"],
    ["counts repetitions", "yxxx", "<yxx>x"],
  ])("%s", (_, input, printed) => {
    expect(printedBy(folder, "mended", input)).toBe(`${printed}\n`);
    expect(printedBy(folder, "mended", input, "pipe")).toBe(`${printed}\n`);
  });

  test("counts a line once where a block ends", () => {
    expect(printedBy(folder, "mended", `"${"\n".repeat(80_000)}"z`)).toBe(" 80002 80001\n");
  });

  test("the reentrant form takes -E, Input and ECHO", () => {
    expect(printedBy(folder, "whole_main", "a\n b!cd")).toBe(" 1 1\n  2 2<c> 2 4\n");
  });

  test("-E takes a line of any length", () => {
    expect(printedBy(folder, "long_lines", `${"a".repeat(200_000)} b\nc`)).toBe(" 1 200000 1 200002 2 1\n");
  });

  test("-E saves the right lines far into a file", () => {
    const lines = Array.from({ length: 60_000 }, (_, at) => `${at}\n`);
    expect(printedBy(folder, "long_lines", `${lines.join("")}?1234\n`)).toBe("59999\n?1234\n\n");
  });

  // In quadratic time, each of these would take hours.
  test("does not read failed text again and again", () => {
    expect(printedBy(folder, "backing_up", `${"a".repeat(2_000_000)} ${"k".repeat(2_000_000)} kac`)).toBe(
      "c\n",
    );
  });

  test("does not scan a token of many lines again for each", () => {
    expect(printedBy(folder, "backing_up", `<${"\n".repeat(3_000_000)}>`, "pipe")).toBe(" 3000002\n");
  });

  test("finds a match again in text that yyless gave back", () => {
    expect(printedBy(folder, "backing_up", `k${"a".repeat(40)}b`)).toBe(`${"b".repeat(40)}\n`);
  });

  test.each(["mended", "long_lines"])("%s answers each line of a pipe at once", async (unit) => {
    const child = spawn(join(folder, "any_program"), { env: { PROGRAM: unit } });
    const lines = createInterface({ input: child.stdout });
    for (let round = 0; round < 2; round++) {
      child.stdin.write("!\n");
      expect(await once(lines, "line")).toEqual(["!"]);
    }
    child.stdin.end();
    expect(await once(child, "close")).toEqual([0, null]);
  });
});

import { renamed } from "../../support/ada-target";
import { ADA_WARNINGS, buildAda, generateInto } from "../../support/generated";
import { output, read, run, scratch } from "../../support/machine";

const ADA_ACTION = "if CUR_LINE_NUM > 0 then return; end if;";

const lexicon = (declarations, context = "", action = ADA_ACTION) => `${context}
lexicon Sample is ${declarations}
patterns pragma Modes (Outside, Inside); Word ::= 'a' .. 'z' {'a' .. 'z'};
actions when Word in all => ${action} when others => null; end;`;

/** Compiles the package and its bodies, and tells whether GNAT then lets a preelaborated unit name it. */
function canBeNamed(source, options = {}, files = {}, unit = "Sample") {
  const folder = scratch({
    ...files,
    "user.ads": `with ${unit}; package User with Preelaborate is end User;`,
  });
  const written = generateInto(folder, source, { target: "ada2012", ...options });
  output("gcc", ["-c", "-gnatc", ...written.filter((name) => name.endsWith(".adb"))], { cwd: folder });
  const { status, stderr } = run("gcc", ["-c", "-gnatc", "user.ads"], { cwd: folder });
  if (status !== 0) expect(stderr).toContain("wrong categorization");
  return status === 0;
}

test.each([false, true])("a preelaborated package owns a scanner and runs it (portable: %s)", (portable) => {
  const folder = scratch({
    "user.ads": "package User with Preelaborate is function Count return Natural; end User;",
    "user.adb": `with Sample; use Sample;
package body User is
   Input  : aliased constant String := "one two three";
   Source : Scanner;
   function Count return Natural is
      Item : Token;
   begin
      Open (Source, Input'Access);
      return Found : Natural := 0 do
         while Next (Source, Item) loop Found := Found + 1; end loop;
      end return;
   end Count;
end User;`,
    "main.adb": "with Ada.Text_IO, User; procedure Main is begin Ada.Text_IO.Put (User.Count'Img); end Main;",
  });
  generateInto(folder, lexicon("", "", "return;"), { target: "ada2012", options: { portable } });
  expect(output(buildAda(folder, "main.adb", ADA_WARNINGS), [])).toBe(" 3\n");
});

test.each([
  ["shaping", lexicon("", "", "KEEP_TEXT;").replace("patterns", "patterns pragma Shape_Tokens;")],
  ["Ada that portable actions pass over", lexicon("", "with Ada.Text_IO;", "return;")],
  ["a variable with any initial value", lexicon(`Depth : Natural := Integer'Value ("1");`)],
  [
    "static constants",
    lexicon(`Most : constant := 2**8; Last : constant Integer := Most - 1; Stop : exception;`),
  ],
  ["a string constant", lexicon(`Title : constant String := "a" & ASCII.LF;`)],
  ["a scalar value", lexicon("subtype Token_Value is Integer range 1 .. Integer'Last;")],
  ["a value with a default", lexicon("type Token_Value is range 1 .. 9 with Default_Value => 1;")],
  ["subprograms", lexicon("function Twice (N : Integer) return Integer is begin return 2 * N; end Twice;")],
  [
    "a record value",
    lexicon(`type Sort is (Whole, Real);
      type Token_Value (Kind : Sort := Whole) is record
        case Kind is when Whole => I : Integer := 0; when Real => F : Float; end case;
      end record;`),
  ],
  [
    "an unbounded string and a container",
    lexicon(
      `subtype Token_Value is Unbounded_String; Seen : Unbounded_String;
       package Lists is new Ada.Containers.Vectors (Index_Type => Positive, Element_Type => Integer);
       Numbers : Lists.Vector;`,
      "with Ada.Containers.Vectors; with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;",
    ),
  ],
])("a package with %s is preelaborated", (_, source) => {
  expect(canBeNamed(source)).toBe(true);
});

const UNBOUNDED = "with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;";

// GNAT would refuse each of these in a preelaborated unit.
test.each([
  ["Log : Ada.Text_IO.File_Access;", "with Ada.Text_IO;"],
  ["Now : Ada.Calendar.Time;", "with Interfaces, Ada.Calendar;"],
  [`Most : constant Integer := Integer'Value ("1");`],
  [`Title : constant String := "ab"; First : constant Character := Title (1);`],
  [`First : constant Character := String'("ab") (1); Copy : constant Character := First;`],
  [`Title : constant Unbounded_String := Null_Unbounded_String;`, UNBOUNDED],
  [`Line : constant Unbounded_String := 3 * '-';`, UNBOUNDED],
  [
    "package Lists is new Ada.Containers.Vectors (Positive, Integer); use Lists; Two : constant Vector := 1 & 2;",
    "with Ada.Containers.Vectors;",
  ],
  ["function Most return Integer is (1); subtype Small is Integer range 1 .. Most;"],
  ["function Most return Integer is (1); Line : String (1 .. Most);"],
  ["function Most return Integer is (1); type Token_Value is record N : Integer := Most; end record;"],
  [`function "+" (A, B : Character) return Integer is (1); Sum : constant Integer := 'a' + 'b';`],
  [`function "abs" (A : Character) return Integer is (1); N : constant Integer := abs 'a';`],
  ["type Pair is record A, B : Integer; end record; P : constant Pair := (1, 2); Q : constant Pair := P;"],
  ["package Inner is N : Integer; end Inner; package body Inner is begin N := 1; end Inner;"],
  [`generic package G is N : Integer := Integer'Value ("1"); end G; package I is new G;`],
])("a package with %j still compiles", (declarations, context = "") => {
  expect(canBeNamed(lexicon(declarations, context))).toBe(false);
});

test("`pragma Preelaborate` vouches for the user's own units", () => {
  const files = { "limits.ads": "package Limits with Pure is Most : constant := 9; end Limits;" };
  const source = (pragma) => lexicon(`${pragma} Most : constant := Limits.Most;`, "with Limits;");
  expect(canBeNamed(source(""), {}, files)).toBe(false);
  expect(canBeNamed(source("pragma Preelaborate;"), {}, files)).toBe(true);
});

test.each(["return;", ADA_ACTION])("a child is preelaborated only if it asks (%s)", (action) => {
  const child = (pragma) => renamed(lexicon(pragma, "", action), "Parent.Lexer");
  const parent = (aspect) => ({ "parent.ads": `package Parent ${aspect} is end Parent;` });
  expect(canBeNamed(child(""), {}, parent(""), "Parent.Lexer")).toBe(false);
  expect(canBeNamed(child("pragma Preelaborate;"), {}, parent("with Pure"), "Parent.Lexer")).toBe(true);
});

test.each(["body", "actions-specification", "actions-body"])("a user's %s may name any unit", (name) => {
  const own = `with Ada.Text_IO;\n${read("libs/emit-ada/templates/ada2012", `${name}.hbs`)}`;
  expect(canBeNamed(lexicon(""), { templates: { [name]: own } })).toBe(false);
});

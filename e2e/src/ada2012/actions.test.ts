import { generate } from "@lexgen/lexgen";
import { join } from "node:path";
import { buildAda, checkAda, generateInto } from "../../support/generated";
import { output, put, read, run, scratch } from "../../support/machine";

const target = "ada2012";

/** Its names are the scanner's own, and its declarations take every awkward form. */
const AWKWARD = `with Ada.Containers.Indefinite_Ordered_Sets;
with Ada.Strings.Fixed; use Ada.Strings.Fixed;
lexicon Awkward is
   type Token is (Low, High);
   Kinds : constant := 3;
   type Token_Value is record
      Own  : Integer := -1;
      Size : Token := Low;
   end record;
   Too_Deep : exception;

   function Shorter (A, B : String) return Boolean is
   begin
      if A'Length = B'Length then return A < B; end if;
      return A'Length < B'Length;
   end Shorter;
   package Sets is new Ada.Containers.Indefinite_Ordered_Sets (String, "<" => Shorter);

   generic
      type T is range <>;
   function Same (X : T) return T;
   function Same (X : T) return T is
   begin
      return X;
   end Same;
   function Itself is new Same (Natural);

   Self, Own : Natural := Itself (Kinds);  --  Two at once
   function Twice return Natural;
   Variables : aliased Natural range 0 .. 99 := Self + 1;
   Stack     : array (1 .. Kinds) of Natural := (others => 7);
   Top       : Natural renames Stack (Stack'Last);
   Seen      : Sets.Set;
   Title     : String (1 .. 2) := "ab";
   Previous  : PATTERN_ID := Integer;
   function Twice return Natural is (2 * Own);
   Start : constant Natural := Twice;

   procedure Run_Action is
   begin
      Seen.Include (CURRENT_SYMBOL);
      Top := CUR_LINE_NUM;
   end Run_Action;
patterns
   pragma Modes (Code, Until);
   pragma Shape_Tokens;
   Interface ::= 'i';
   Integer ::= '0' .. '9' {'0' .. '9'};
   Text    ::= 'a' .. 'z' {'a' .. 'z'};
   Bang    ::= '!' ASCII.LF;
actions
   when Integer in all =>
      declare
         function Value return Integer is
         begin
            return Integer'Value (CURRENT_SYMBOL);
         end Value;
      begin
         Self := Self + 1;
         if Previous = Integer then
            Previous := CUR_PATTERN;
            return (Own => Value + Start, Size => High);
         end if;
      end;
      NEXT := Make (CURRENT_SYMBOL);
      <<Again>>
   when Text =>
      Run_Action;
      Previous := CUR_PATTERN;
      <<Again>>
      case CURRENT_SYMBOL (1) is
         when 'i' => SET_KIND (Interface); SHORTEN_TO (Index (CURRENT_SYMBOL, "z")); return;
         when 'u' => SET_MODE (Until);
         when others => Title (1) := CURRENT_SYMBOL (1); Variables := Variables + 1; return;
      end case;
   when Bang => raise Too_Deep;
   when others => null;
end Awkward;`;

const DRIVER = `with Ada.Text_IO; use Ada.Text_IO; with Awkward; use Awkward;
procedure Driver is
   Input : aliased constant String := "12 ab !" & ASCII.LF & "izab 5 u cd";
   Source, Other : Scanner;
   Item : Token;
   procedure Show (Own : Scanner_Variables) is
   begin
      Put_Line (Own.Self'Img & Own.Own'Img & Own.Variables'Img & Own.Stack (3)'Img & Own.Seen.Length'Img);
   end Show;
begin
   Open (Source, Input'Access);
   Open (Other, Input'Access);
   loop
      begin
         exit when not Next (Source, Item);
         Put_Line (Name (Item.Kind) & " " & Text (Source, Item) & Item.Line'Img & " " & Item.Has_Value'Img & " " & Item.Value.Own'Img);
      exception
         when Declarations.Too_Deep => Put_Line ("raised");
      end;
   end loop;
   Show (Variables (Source).all);
   Variables (Other).Own := 9;
   Show (Variables (Other).all);
   Open (Source, Input'Access);
   Show (Variables (Source).all);
end Driver;`;

test.each([false, true])(
  "each scanner runs the copied Ada on variables of its own (portable: %s)",
  (portable) => {
    const folder = scratch({ "driver.adb": DRIVER });
    generateInto(folder, AWKWARD, { target, options: { portable, main: true } });
    if (portable) {
      put(folder, { "standard.adc": "pragma Profile (No_Implementation_Extensions);" });
      const bodies = ["awkward.adb", "awkward_actions.adb", "awkward_main.adb"];
      output("gcc", ["-c", "-gnatc", "-gnat2012", "-gnatec=standard.adc", ...bodies], { cwd: folder });
    }
    // The unused labels are the lexicon's own.
    expect(output(buildAda(folder, "driver.adb", ["-gnatwa", "-gnatwU", "-gnatwe"]), []).split("\n")).toEqual(
      [
        "Integer 12 1 TRUE  18",
        "Text ab 1 FALSE -1",
        "raised",
        "Interface iz 2 FALSE -1",
        "Text ab 2 FALSE -1",
        " 5 3 6 2 3",
        " 3 9 4 7 0",
        " 3 3 4 7 0",
        "",
      ],
    );
    expect(read(folder, "awkward_actions.ads")).toMatch(
      /-- {2}Two at once\s+Self, Own : Natural; {2}-- {2}Line 28/,
    );
  },
);

const small = (declarations, statements = "Count := Count + 1;", front = "") =>
  `${front} lexicon Small is ${declarations} patterns A ::= 'a'; actions when A => ${statements} when others => null; end;`;
const GENERIC = `generic type TOKEN is private;
  with procedure GET_CHARACTER (EOS : out BOOLEAN; NEXT : out CHARACTER; MORE : in BOOLEAN := TRUE);`;
const COUNT = "Count : Natural := 0;";

test("the smallest lexicons with Ada draw no warning", () => {
  const folder = scratch();
  const files = [
    small(COUNT),
    small("", "if CUR_LINE_NUM > 1 then return; else return; end if;", GENERIC),
  ].flatMap((text, at) =>
    generateInto(folder, text.replace("Small", `Small_${at}`), { target, encoding: "latin-1" }),
  );
  checkAda(
    folder,
    files.filter((name) => name.endsWith(".adb")),
    ["-gnat2012"],
  );
});

test("with portable actions alone, the declarations are passed over", () => {
  const { files, diagnostics } = generate(small(COUNT, "return;"), { target });
  expect(files.map(({ name }) => name)).toEqual(["small.ads", "small.adb"]);
  expect(diagnostics).toMatchObject([{ code: "passed-over" }]);
});

test.each([
  [small('S : String := "a";'), "error: S cannot be a variable of each scanner: its type has no fixed size"],
  [
    small("type V is array (Positive range <>) of Float; subtype W is V; X : W := (1 => 0.0);"),
    "no fixed size",
  ],
  [small("type L is limited null record; X : L;"), "its type is limited"],
  [small("Log : Ada.Text_IO.File_Type;"), "its type is limited"],
  [small(`${COUNT} X : String (1 .. Count);`), "its type depends on Count"],
  [small("X : Natural with Volatile;"), "it has aspects"],
  [small("procedure P is separate;"), "error: P cannot be copied: its body is separate"],
  [small("subtype Token_Value is String;"), "Token_Value cannot be a part of each token"],
  [
    small("package P is N : Natural; end P;"),
    "warning: all scanners share the state of P, and Save misses it",
  ],
  [small(`${COUNT} package P is N : Natural := Count; end P;`), "error: P cannot be copied: it has state"],
  [
    small("generic package G is end; package body G is N : Natural; end; package P is new G;"),
    "error: P cannot be copied: it has state",
  ],
  [small("", "return 1;"), "error: this returns a value, and tokens have none"],
  [small("", "Put (CHAR_BUFFER);"), "error: only the ada target has CHAR_BUFFER"],
  [small(COUNT, undefined, "separate (Parent)"), "cannot run Ada in a subunit of Parent"],
  [small("", "Log;", `${GENERIC} with procedure Log;`), "error: Log is a generic formal"],
  [
    small("", "if True then NEXT := 1; end if;"),
    "note: the ada2012 target passes over the assignments to NEXT",
  ],
  [
    small("", "return;").replace("patterns", "patterns pragma Shape_Tokens (Begin);"),
    "Begin is a reserved word",
  ],
])("what cannot be copied is reported, case %#", (text, expected) => {
  const messages = generate(text, { target }).diagnostics.map(
    ({ severity, message }) => `${severity}: ${message}`,
  );
  expect(messages).toEqual([expect.stringContaining(expected)]);
});

describe.each(["specification", "body", "input", "handler", "modes", "next"])(
  "the released template %s",
  (name) => {
    const templates = { [name]: read("e2e/released/335ac15/ada2012", `${name}.hbs`) };
    const lexicon = (
      pragma,
      statement,
    ) => `lexicon Old is patterns pragma Modes (One, Two); ${pragma} A ::= 'a' {'a'};
    actions when A => PUSH_MODE (Two); ${statement} return; when others => POP_MODE; return; end;`;

    test("goes with today's others", () => {
      const folder = scratch();
      generateInto(folder, lexicon("", ""), { target, templates });
      checkAda(folder, ["old.adb"], ["-gnat2012"]);
    });

    test("is refused where it would have to shape tokens", () => {
      expect(
        generate(lexicon("pragma Shape_Tokens;", "INSERT_TOKEN (A);"), { target, templates }),
      ).toMatchObject({
        ok: false,
        diagnostics: [
          {
            code: "unfit-template",
            message: `your template ${name} cannot be used with ${name === "next" ? "INSERT_TOKEN" : "pragma Shape_Tokens"}`,
          },
        ],
      });
    });
  },
);

describe("examples/parser-ada", () => {
  let parse;
  beforeAll(() => {
    const example = "examples/parser-ada";
    const names = ["let.gpr", "src/let_parser.ads", "src/let_parser.adb", "src/show_trees.adb"];
    const folder = scratch(Object.fromEntries(names.map((name) => [name, read(example, name)])));
    generateInto(join(folder, "generated"), read(example, "let.lexicon"), { target });
    output("gprbuild", ["-q", "-p", "let.gpr", "-cargs", "-gnatwe"], { cwd: folder });
    parse = (input) => run(join(folder, "generated/bin/show_trees"), [], { input });
  });

  test.each([
    ["let a = 1 + 2 * (3 - b) /* x /* y */ */;", "(let a (+ 1 (* 2 (- 3 b))))"],
    ["let m : Map<K, List<V>> = 007 >> 1;", "(let m (type (Map K (List V))) (>> 7 1))"],
    ["let n = size<List<Int>>() > 2;", "(let n (> (call size (List Int)) 2))"],
    ["let c = a < b < c >> d;", "(let c (< (< a b) (>> c d)))"],
  ])("parses %s", (input, tree) => {
    expect(parse(input)).toEqual({ status: 0, stdout: `${tree}\n`, stderr: "" });
  });

  test.each([
    ["let a =\n  1 + ;", "2:7: expected an expression, found ;"],
    ["let a = 1", "1:10: expected ;, found the end"],
    ["let a = /* /* */\n", "1:9: this comment is not closed"],
    ["let a = 9223372036854775808;", "1:9: this number is too large"],
  ])("refuses %j", (input, message) => {
    expect(parse(input)).toEqual({ status: 1, stdout: "", stderr: `${message}\n` });
  });
});

test("a scanner compiles when no token leads to its only Ada", () => {
  const cwd = scratch();
  const actions = "when A | END_OF_LINE | UNRECOGNIZED => return; when others => delay 0.0;";
  generateInto(cwd, `lexicon L is patterns A ::= 'a'; actions ${actions} end;`, { target });
  expect(output("gcc", ["-c", "-gnatc", "l.adb"], { cwd })).toBe("");
});

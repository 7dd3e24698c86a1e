// The declarations of a lexicon mean what they mean in plain Ada, or draw a warning.
import { generate } from "@lexgen/lexgen";
import { buildAda, generateInto } from "../../support/generated";
import { output, put, scratch } from "../../support/machine";

const target = "ada2012";
const lexicon = (name, declarations, action) => `with Ada.Containers.Ordered_Sets;
lexicon ${name} is subtype Token_Value is Integer; ${declarations}
patterns pragma Shape_Tokens; Word ::= /[a-z]+/;
actions when Word => ${action} when others => null; end ${name};`;

const N = "N : Integer := 0;";
const FRESH = `${N} function Fresh return Integer is begin N := N + 1; return N; end;`;
const PLUS = `type R is new Integer; function "+" (A, B : R) return R is begin return 42; end;`;
const PAIR = "type R is record V : Integer; end record;";
const TABLE = "type T is array (1 .. 3) of Integer; A : T := (1, 2, 3); I : Integer := 1;";
const GENERIC =
  "generic V : Integer; function G return Integer; function G return Integer is begin return V; end;";
const ordering = (name, actuals) => `Down : Boolean := True;
  function ${name} (A, B : Character) return Boolean is (Down = (Character'Pos (A) > Character'Pos (B)) and A /= B);
  package V is new Ada.Containers.Ordered_Sets (${actuals});`;
const FIRST =
  "declare L : V.Set; begin L.Insert ('a'); L.Insert ('b'); return Character'Pos (L.First_Element); end;";
const ENCLOSED = "return Boolean'Pos (W'(X => (V => 1)) = W'(X => (V => 2)));";

/** The declarations, the action, and its values for "ab cde f". `$` is the lexicon's name. */
const RIGHT = {
  Own_Next: ["", "declare Next : Integer := 0; begin Next := 5; return Next; end;", "5 5 5"],
  Next_In_Loop: [
    TABLE,
    "for Next of A loop Next := Next + 1; end loop; NEXT := Gone; return A (1);",
    "2 3 4",
  ],
  Next_After_Block: [
    N,
    `declare S, Next : Positive := 1; begin
       while Next <= CURRENT_SYMBOL'Last loop Next := Next + S; end loop; N := Next;
     end; NEXT := Gone; return N;`,
    "3 4 2",
  ],
  Renamed_Call: [`${FRESH} X : Integer renames Fresh;`, "return X * 10 + N;", "11 11 11"],
  Operator_Body: [`${PLUS} C : constant R := R'(1) + R'(2);`, "return Integer (C);", "42 42 42"],
  Unequal: [
    `${PAIR} function "=" (A, B : R) return Boolean is begin return True; end;
     B : constant Boolean := R'(V => 1) = R'(V => 2); C : constant Boolean := R'(V => 1) /= R'(V => 2);`,
    "return Boolean'Pos (B) * 10 + Boolean'Pos (C);",
    "10 10 10",
  ],
  Indirect_Call: [
    `${PLUS} function Sum return R is (1 + 2); C : constant R := Sum;`,
    "return Integer (C);",
    "42 42 42",
  ],
  Called_Bound: [
    "function F return Integer is begin return 2; end; subtype S is Integer range 1 .. F;",
    "return Boolean'Pos (CURRENT_SYMBOL'Length in S);",
    "1 0 1",
  ],
  Other_Operator: [
    `${PLUS} Size : constant Integer := 1 + 2; X : String (1 .. Size);`,
    "case Integer (CURRENT_SYMBOL'Length) is when Size => return X'Length; when others => return 0; end case;",
    "0 3 0",
  ],
  Hidden_Variable: [
    `${PAIR} A : Integer := 0; function "=" (A, B : R) return Boolean is (A.V + 1 = B.V);
     type W is record X : R; end record;`,
    ENCLOSED,
    "1 1 1",
  ],
  Qualified: [
    `${N} type E is (Red, Blue); Step : constant := 1; X : $.E := $.Blue;
     function F (N : Integer) return Integer is (N + $.N);`,
    "$.N := Standard.$.N + $.Step; return $.F (10) + E'Pos (X);",
    "12 13 14",
  ],
  Hidden_Lexicon: [`${PAIR} V : Integer := 1;`, "declare $ : R := (V => 7); begin return $.V; end;", "7 7 7"],
  Fixed_Parts: [
    `${TABLE} X : Integer renames A (A'Last); generic V : in out Integer; procedure G;
     procedure G is begin V := V + 1; end; procedure Bump is new G (X);`,
    "Bump; return A (3);",
    "4 5 6",
  ],
  // What the warnings advise.
  Named_Order: [ordering("Before", "Character, Before"), FIRST, "98 98 98"],
  Kept_Bound: [
    "Limit : Integer := 2; First : constant Integer := Limit;",
    "Limit := 0; return Boolean'Pos (CURRENT_SYMBOL'Length in 1 .. First);",
    "1 0 1",
  ],
  Kept_Index: [`${TABLE} First : constant Integer := I;`, "I := I mod 3 + 1; return A (First);", "1 1 1"],
  Started: [`${FRESH} Start : constant Integer := Fresh;`, "return N;", "1 1 1"],
};

describe("a lexicon that draws no warning", () => {
  const names = Object.keys(RIGHT);
  const textOf = (name) => lexicon(name, RIGHT[name][0], RIGHT[name][1]).replaceAll("$", name);
  let lines;
  beforeAll(() => {
    const folder = scratch();
    for (const name of names) generateInto(folder, textOf(name), { target });
    const runs = names.map(
      (name) => `declare use ${name}; S : Scanner; T : Token; begin
        Open (S, Input'Access); while Next (S, T) loop Put (T.Value'Img); end loop; New_Line; end;`,
    );
    put(folder, {
      "driver.adb": `with Ada.Text_IO; use Ada.Text_IO; with ${names.join(", ")};
        procedure Driver is Input : aliased constant String := "ab cde f"; begin ${runs.join("\n")} end;`,
    });
    lines = output(buildAda(folder, "driver.adb", ["-gnatws", "-gnata"]), []).split("\n");
  }, 240_000);

  test.each(names)("%s gives the values of plain Ada", (name) => {
    expect(generate(textOf(name), { target }).diagnostics.filter((it) => it.severity !== "note")).toEqual([]);
    expect(lines[names.indexOf(name)].trim()).toBe(RIGHT[name][2]);
  });
});

test.each([
  ["local-operation", '"<" needs the scanner', ordering('"<"', "Character")],
  [
    "local-operation",
    '"=" needs the scanner',
    `${PAIR} ${N} function "=" (A, B : R) return Boolean is (A.V = N);`,
  ],
  [
    "local-operation",
    "no call dispatches",
    `${N} type D is new Ada.Finalization.Controlled with null record;
     procedure Finalize (X : in out D) is begin N := 1; end;`,
  ],
  ["elaborated-again", "S takes N anew", `${N} subtype S is Integer range 1 .. N;`],
  ["elaborated-again", "S takes N anew", `${N} subtype S is Integer range 1 .. K.N;`],
  ["elaborated-again", "S takes N anew", `${N} type S is record X : String (1 .. N); end record;`],
  ["elaborated-again", "H takes N anew", `${N} ${GENERIC} function H is new G (N);`],
  ["elaborated-again", "H takes Fresh anew", `${FRESH} ${GENERIC} function H is new G (V => Fresh);`],
  [
    "elaborated-again",
    "P takes N anew",
    `${N} generic V : Integer := N; package G is end; package P is new G;`,
  ],
  ["elaborated-again", "X takes I anew", `${TABLE} X : Integer renames A (I);`],
  ["elaborated-again", "X takes P anew", `${PAIR} P : access R := new R; X : Integer renames P.V;`],
  ["elaborated-again", "X takes CURRENT_SYMBOL anew", "X : String renames CURRENT_SYMBOL;"],
  ["elaborated-again", "P takes N anew", `${N} package P is C : constant Integer := N; end P;`],
  ["elaborated-again", "P runs its body's", `${N} package P is end; package body P is begin N := 10; end;`],
  [
    "elaborated-again",
    "P runs its body's",
    `${N} generic package G is end; package body G is begin N := 10; end; package P is new G;`,
  ],
  [
    "elaborated-again",
    "S takes P anew",
    `${N} package P is function F return Integer is (N); end P; subtype S is Integer range 1 .. P.F;`,
  ],
  ["early-call", "C is elaborated before", `${PLUS} C : constant R := 1 + 2; X : array (1 .. C) of R;`],
  [
    "early-call",
    "C is elaborated before",
    `${PLUS} A : constant R := 1; C : constant Integer := Integer (A + A);`,
  ],
])("%s: %s, case %#", (code, message, declarations) => {
  expect(generate(lexicon("K", declarations, "return 1;"), { target })).toMatchObject({
    ok: true,
    diagnostics: [{ severity: "warning", code, message: expect.stringContaining(message) }],
  });
});

test.each([
  `${N} type R is record V : Integer := N; end record;`,
  `${N} subtype S is Integer with Dynamic_Predicate => S < N;`,
  `${N} ${PAIR} X : R; Y : Integer renames X.V;`,
  `${FRESH} function Again return Integer renames Fresh;`,
  `${FRESH} generic with function F return Integer; package G is end; package P is new G (Fresh);`,
  `${N} package P is type T is range 1 .. 2; function F return Integer is (N); end P; subtype S is P.T;`,
  `${N} type T is tagged null record; function F (X : T) return Integer is (N);`,
])("what is worked out at each use draws no warning, case %#", (declarations) => {
  expect(generate(lexicon("K", declarations, "return 1;"), { target }).diagnostics).toEqual([]);
});

test.each([
  "type A is new B; type B is new A; V : A; X : A renames V (1); function F return A; Y : A renames F;",
  `${N} generic package G is package Q is new G; C : constant := N; end; package P is new G;`,
])("circular declarations are left for the compiler to report, case %#", (declarations) => {
  expect(generate(lexicon("K", declarations, "return 1;"), { target }).ok).toBe(true);
});

test("what only seems to call a body stays in Declarations", () => {
  const folder = scratch({
    "driver.adb": `with Ada.Text_IO; with K; use K.Declarations;
      procedure Driver is begin Ada.Text_IO.Put (Total'Img & Mixed'Img & S'Last'Img & Warm'Last'Img); end;`,
  });
  const declarations = `type R is new Integer; Base : constant R := 1;
    function "+" (A : R; B : Integer) return R is begin return 42; end;
    function "-" (A, B : R) return R is begin return 42; end;
    Total : constant R := Base + Base; Mixed : constant R := R (Integer (Base) - Integer (Base));
    function F (X : Integer) return Integer is begin return X; end; function F return Integer is (3);
    subtype S is Integer range 1 .. F;
    type E is (Red, Blue); function Red return Integer is begin return 1; end; subtype Warm is E range Red .. Red;`;
  generateInto(folder, lexicon("K", declarations, "return 1;"), { target });
  expect(output(buildAda(folder, "driver.adb", ["-gnatws"]), []).trim()).toBe("2 0 3RED");
});

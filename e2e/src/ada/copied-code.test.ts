import { generate } from "@lexgen/lexgen";
import { buildAda, checkAda, generateInto } from "../../support/generated";
import { output, put, scratch } from "../../support/machine";

const ADVANCE = "procedure ADVANCE(EOS: out BOOLEAN; NEXT: out TOKEN; MORE: in BOOLEAN := TRUE);";
const SUPPLY = {
  "supply.ads": `package SUPPLY is
    subtype TOKEN is INTEGER;
    procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE);
  end SUPPLY;`,
  // A slash ends one input and starts the next.
  "supply.adb": `with Interfaces.C_Streams; use Interfaces.C_Streams;
  package body SUPPLY is
    procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE) is
      Code : constant int := fgetc (stdin);
    begin
      EOS := Code < 0 or Code = Character'Pos ('/') or not MORE;
      NEXT := Character'Val (Code mod 256);
    end GET_CHARACTER;
  end SUPPLY;`,
};
const COUNTING = `patterns pragma Modes (Outside, Inside);
  First ::= ^ 'a'; Word ::= 'a'; Open ::= '('; Close ::= ')'; Text ::= '<' ... ASCII.CR;
  actions
  when First => NEXT := 100 + CUR_LINE_NUM; return;
  when Word in all => NEXT := 200 + 100 * MODE_ID'POS(CUR_MODE) + CUR_LINE_NUM; return;
  when Open in all => PUSH_MODE (Inside);
  when Close in all => POP_MODE;
  when Text in all => null;`;

const CASES = {
  Labels: {
    lexicon: `lexicon Labels is patterns A ::= 'a'; B ::= 'b'; C ::= 'c'; actions
      when A => if CUR_LINE_NUM > 1 then goto Done; end if; NEXT := 1; return; <<Done>> -- last
      when B => if CUR_LINE_NUM = 1 then goto DONE; end if; NEXT := 2; return; <<Done>>
      when others => if CURRENT_SYMBOL = "x" then goto Done_2; end if; NEXT := 3; return; <<Done_2>> end;`,
  },
  Names: {
    lexicon: `lexicon Names is
      Größe : constant INTEGER := 1; -- Å … \u2028 π
      π : constant INTEGER := 20; µs : constant INTEGER := 300; Nº : constant INTEGER := 4000;
      Wide : constant WIDE_CHARACTER := 'π';
      patterns A ::= 'a'; actions
      when A => NEXT := GRÖßE + Π + µs + Nº; return;
      when others =>
        case Wide is when '["03C0"]'|'"' => NEXT := CHARACTER'POS('°'); when others => NEXT := 0; end case;
        return; end;`,
  },
  Strings: {
    lexicon: `lexicon Strings is patterns A ::= 'a'; actions
      when others => declare S : constant STRING := "ßÅ\x85"; begin NEXT := S'LENGTH; return; end; end;`,
  },
  Peeking: {
    lexicon: `lexicon Peeking is patterns A ::= 'a'; actions
      when A => NEXT := CHARACTER'POS(CHAR_BUFFER(CUR_CHAR_NDX)); return; when others => null; end;`,
  },
  Chained: {
    lexicon: `lexicon Chained is Inputs : NATURAL := 1; ${COUNTING}
      when END_OF_INPUT => if Inputs < 3 then Inputs := Inputs + 1; RESTART_SCANNER; end if;
      when others => null; end;`,
  },
  Restarted: {
    lexicon: `lexicon Restarted is ${COUNTING} when others => null; end;`,
    options: { restart: true },
    declares: "procedure RESTART_SCANNER;",
    then: "Restarted.RESTART_SCANNER; Drain (Restarted.ADVANCE'Access);",
  },
  Own: {
    lexicon: `lexicon Own is Count : NATURAL := 0;
      procedure Restart_Scanner is begin Count := Count + 1; end Restart_Scanner;
      patterns A ::= 'a'; actions when others => Restart_Scanner; NEXT := Count; return; end;`,
  },
};
const NAMES = Object.keys(CASES);

describe.each(["latin-1", "utf-8"])("in %s", (encoding) => {
  const folder = scratch(SUPPLY);
  const numbers = (name, input) =>
    output(`${folder}/main`, [name], { input }).split(" ").filter(Boolean).map(Number);
  beforeAll(() => {
    for (const [name, { lexicon, options, declares = "" }] of Object.entries(CASES)) {
      generateInto(folder, lexicon, { encoding, options });
      put(folder, {
        [`${name.toLowerCase()}.ads`]: `with SUPPLY; use SUPPLY; package ${name} is ${ADVANCE} ${declares} end;`,
      });
    }
    const drain = (name) => `Drain (${name}.ADVANCE'Access); ${CASES[name].then ?? ""}`;
    put(folder, {
      "main.adb": `with Ada.Command_Line; use Ada.Command_Line; with Ada.Text_IO; with ${NAMES.join(", ")};
      procedure Main is
        procedure Drain (Advance : access procedure (EOS: out BOOLEAN; NEXT: out INTEGER; MORE: BOOLEAN := TRUE)) is
          Ended : Boolean; Item : Integer;
        begin
          loop Advance (Ended, Item); exit when Ended; Ada.Text_IO.Put (Item'Img); end loop;
        end Drain;
      begin ${NAMES.map((name) => `if Argument (1) = "${name}" then ${drain(name)} end if;`).join("\n")} end Main;`,
    });
    buildAda(folder, "main.adb");
  });

  test("an action may end in a label, and share its name with another, in every edition", () => {
    checkAda(folder, ["labels.adb", "chained.adb", "restarted.adb"], ["-gnat83", "-gnat95"]);
    expect(numbers("Labels", "abx\nbay")).toEqual([1, 2, 3]);
  });

  test("names, characters and comments may lie beyond ASCII", () => {
    expect(numbers("Names", "ab")).toEqual([4321, 0xb0]);
    if (encoding === "utf-8") output("gcc", ["-c", "-gnatc", "-gnatW8", "names.adb"], { cwd: folder });
  });

  test("a string holds the bytes of the encoding", () => {
    expect(numbers("Strings", "x")).toEqual([encoding === "utf-8" ? 6 : 3]);
  });

  test("code that looks into CHAR_BUFFER finds the character after the token", () => {
    expect(numbers("Peeking", "axay")).toEqual([120, 121]);
  });

  test("an action can start on another input, with new lines and modes", () => {
    expect(numbers("Chained", "a\n((a<\r/\na(a)a/a")).toEqual([101, 302, 102, 302, 202, 101]);
  });

  test("the option restart lets the caller do so", () => {
    const mark = encoding === "utf-8" ? "\ufeff" : "";
    expect(numbers("Restarted", `${mark}a\n(a/${mark}aa`)).toEqual([101, 302, 101, 201]);
  });

  test("a procedure of the user's own may have that name", () => {
    expect(numbers("Own", "xy")).toEqual([1, 2]);
  });
});

test("RESTART_SCANNER is declared only where it is used", () => {
  const generic = `generic type TOKEN is private;
    with procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE);
    lexicon G is patterns A ::= 'a'; actions when others => null; end;`;
  const holdsIt = (options) =>
    generate(generic, { options }).files.map(({ text }) => text.includes("RESTART_SCANNER"));
  expect(holdsIt({})).toEqual([false, false]);
  expect(holdsIt({ restart: true })).toEqual([true, true]);
  const folder = scratch();
  checkAda(folder, generateInto(folder, generic, { options: { restart: true } }).slice(1), ["-gnat83"]);
});

test("a string that Latin-1 cannot hold draws a warning, unless it is written in brackets", () => {
  const helps = (literal, encoding) =>
    generate(
      `lexicon L is patterns A ::= 'a'; actions when A => Put (${literal}); when others => null; end;`,
      {
        encoding,
      },
    ).diagnostics.map(({ help }) => help);
  expect(helps('"5 €"', "latin-1")).toEqual([expect.stringContaining('["20AC"]')]);
  expect(helps('"5 ["20AC"]"', "latin-1")).toEqual([]);
  expect(helps('"5 €"', "utf-8")).toEqual([]);
});

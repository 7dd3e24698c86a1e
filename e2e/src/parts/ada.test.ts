// Parts in the Ada targets and the Python example, where shaping, streams, copied Ada and names come into it.
import { generate, scan } from "@lexgen/lexgen";
import { buildAda2012Scanners, PUT_PARTS, PUT_TOKEN } from "../../support/ada2012-target";
import { ADA_WARNINGS, buildAda, checkAda, generateInto } from "../../support/generated";
import { jsonLines, output, scratch } from "../../support/machine";
import { templatesIn } from "../../support/released-templates";
import { expectSameAsScan, pythonEmitter, TARGETS } from "../../support/targets";

const targetCalled = (wanted) => TARGETS.find(({ name }) => name === wanted);
const inBytes = targetCalled("ada2012, utf-8").view;

const NUMBERS = `Number ::= Whole ['.' Fraction] Unit; Whole ::= Digit {Digit}; Fraction ::= Digit {Digit};
  Unit ::= {'é'}; Digit ::= '0' .. '9';`;

const SHAPED = `lexicon L is patterns pragma Shape_Tokens (Gap); pragma Parts (Whole, Fraction, Unit, Digit, First, Later);
  ${NUMBERS}
  Renamed ::= 'r' Whole; Cut ::= 'c' Number; Prefix ::= 'k' Fraction [ASCII.LF]; Inserting ::= 'i' Whole; Plain ::= 'p';
  Placed ::= ^ First | Later; First ::= '#'; Later ::= '#';
  actions when Renamed => SET_KIND (Number); return; when Cut => SHORTEN_TO (5); SHORTEN_TO (3); return;
  when Prefix => KEEP_TEXT; when Inserting => INSERT_TOKEN (Number); return;
  when Plain => SET_KIND (Number); return; when Number | Placed => return; when others => return; end;`;
const SHAPED_INPUTS = ["1.5éé r12 p c123.45é c1.2 c1 c12 k7 k1r2 i3 k4i5 k6c789", "#k1# k1\n#k2\n"];

/** Each of these is a token as soon as its last character has come, but only the next one settles its parts. */
const UNSETTLED = `lexicon L is patterns pragma Parts (Last, Other);
  Bang ::= Last END_OF_INPUT | Other; Ask ::= '?' Last # 'x' END_OF_INPUT | '?' Other # 'x';
  Last ::= '!'; Other ::= '!'; Text ::= '"' Other ('"' | END_OF_INPUT);
  actions when Bang | Ask | Text => return; when others => null; end;`;
const TAILS = `lexicon L is patterns pragma Parts (Far, Near, Body_Text);
  Head ::= Far # all all | Near # [all]; Far ::= 'h'; Near ::= 'h';
  Text ::= '"' Body_Text {all - '"'} '"'; Body_Text ::= {all - '"'};
  actions when Head | Text => return; when others => return; end;`;

const KEYWORDS = [..."abcdefghijkl"].map((letter) => `"${letter}ey"`);
const WORDS = `lexicon L is patterns pragma Modes (Code, Raw); pragma Parts (Initial, Stem, Rest, Inside);
  Name ::= Initial {'a' .. 'z'}; Initial ::= 'a' .. 'z'; Key ::= Stem; Stem ::= ${KEYWORDS.join(" | ")};
  Text ::= '"' Inside '"'; Inside ::= {(' ' .. '~') - '"'}; Blank ::= ' ' {' '}; Line ::= all Rest; Rest ::= {'a' .. 'z'};
  actions when Name | Key | Text in Code => return; when Blank in Code => null; when Line in Raw => return;
  when others => return; end;`;
const WORDS_INPUT = 'abc key "some text" "" keys ley + last     ';

const PUT_BOTH = PUT_TOKEN + PUT_PARTS;
const GOING_BACK = `declare Other : Token; State : Scanner_State; begin
  while Peek (Source, Item) loop
    ${PUT_BOTH}
    State := Save (Source);
    exit when not Next (Source, Item);
    if Peek (Source, Other) then null; end if;
    ${PUT_BOTH}
    exit when not Rescan (Source, Item, Modes.Raw);
    if Item.Start = 0 then ${PUT_BOTH} end if;
    Restore (Source, State);
    exit when not Next (Source, Item);
  end loop; end;`;

const say = (text) => `Rows.Put ("said 1 1 0 0", ${text});`;
const FIRST_OCCURRENCES = `declare Found : Part; begin while Next (Source, Item) loop
  for Which in Part_Name loop
    ${say(`Name (Which) & " " & Has_Part (Source, Item, Which)'Img & " " & Text (Source, Item, Which)
      & (if Find_Part (Source, Item, Which, Found) then Found.Start'Img & Found.Stop'Img else "")`)}
  end loop; end loop; end;`;
const TOO_LATE = `declare First : Token; Cursor : Part_Cursor; Found : Part; begin
  if Next (Source, First) then Open_Parts (Source, First, Cursor); end if;
  while Next (Source, Item) loop null; end loop;
  begin ${say("Text (Source, First, Parts.Whole)")} exception when Text_Not_Kept => ${say('"gone"')} end;
  begin ${say("Next_Part (Source, Cursor, Found)'Img")} exception when Text_Not_Kept => ${say('"gone"')} end; end;`;
const HOW_MUCH_WAS_READ = `while Next (Source, Item) loop ${say("Stream.Given'Img")} end loop;`;
const PLAIN = `lexicon L is patterns pragma Parts (Whole, Fraction, Unit); ${NUMBERS}
  actions when Number => return; when others => null; end;`;

const ASKING = `with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
lexicon L is
  subtype Token_Value is Unbounded_String;
  function Length_Of (Unit : PART_ID) return String is (Natural'Image (CURRENT_PART (Unit)'Length));
  function Listed return Unbounded_String is
    List : Unbounded_String;
  begin
    for I in 1 .. PART_COUNT loop
      Append (List, " " & PART_ID'Image (PART_NAME (I)) & "=" & PART_TEXT (I) & "=" & CURRENT_SYMBOL (PART_FIRST (I) .. PART_LAST (I)));
    end loop;
    return List;
  end Listed;
patterns pragma Shape_Tokens; pragma Parts (Whole, Fraction, Unit, Integer, Digits, Number);
  ${NUMBERS} Prefix ::= '$'; Cut ::= 'c' Number; Odd ::= 'o' Integer Digits; Integer ::= Digit; Digits ::= Digit;
actions
  when Prefix => KEEP_TEXT;
  when Number =>
    declare
      Whole : constant String := CURRENT_PART (Whole);
    begin
      return Whole & Length_Of (Parts.Whole) & " " & Boolean'Image (HAS_PART (Fraction)) & " " & Boolean'Image (HAS_PART (Unit)) & Listed;
    end;
  when Cut =>
    if PART_NAME (PART_COUNT) = Unit and then Number = PART_NAME (1) then SHORTEN_TO (2); end if;
    SET_KIND (Number);
    return Listed;
  when Odd =>
    case PART_NAME (1) is
      when Integer => return To_Unbounded_String (CURRENT_PART (Digits_Part) & PART_TEXT (2) & PART_TEXT (1));
      when others => null;
    end case;
  when others => begin return To_Unbounded_String (PART_TEXT (1)); exception when Constraint_Error => null; end;
end;`;
const VALUES = `while Next (Source, Item) loop ${say("Declarations.Image (Item.Value)")} end loop;`;

describe("ada2012", () => {
  const CASES = {
    shaped: [SHAPED],
    unsettled: [UNSETTLED],
    waiting: [UNSETTLED, HOW_MUCH_WAS_READ],
    tails: [TAILS],
    goingBack: [WORDS, GOING_BACK],
    first: [PLAIN, FIRST_OCCURRENCES],
    tooLate: [PLAIN, TOO_LATE],
    asking: [
      ASKING.replace("patterns", "function Image (Text : Token_Value) return String renames To_String; $&"),
      VALUES,
    ],
  };
  let scanners;

  beforeAll(() => {
    const cases = Object.values(CASES);
    const built = buildAda2012Scanners(
      cases.map(([lexicon]) => lexicon),
      { statements: (index) => cases[index][1] },
    );
    scanners = Object.fromEntries(Object.keys(CASES).map((name, index) => [name, built[index]]));
  });

  const said = (name, input, most) => scanners[name]([input], most)[0].map(({ text }) => text);
  const partsOf = (tokens) => tokens.map(({ parts = [] }) => parts.map(({ name }) => name).join());

  describe.each([0, 1, 4])("with reads of %i bytes, where 0 is from memory", (most) => {
    test("a shaped token has the parts of its last match", () => {
      expect(scanners.shaped(SHAPED_INPUTS, most)).toEqual(
        SHAPED_INPUTS.map((input) => inBytes(scan(SHAPED, input).tokens, input)),
      );
    });

    test("the end of a read is not the end of the input", () => {
      expect(scanners.unsettled(["!!", "?!x?!x"], most).map(partsOf)).toEqual([
        ["Other", "Last"],
        ["Other", "Last"],
      ]);
    });

    test("a malformed byte ends a tail, and is in no part", () => {
      const inputs = ["h\xc3\xa9a", "h\xc3a", "ha\xa9", "ha\xe2\x82", '"\xc3\xa9"\xa9', '"\xa9"'];
      const found = scanners.tails(
        inputs.map((text) => Buffer.from(text, "latin1")),
        most,
      );
      expect(found.map((tokens) => partsOf(tokens)[0])).toEqual([
        "Far",
        "Near",
        "Near",
        "Near",
        "Body_Text",
        "",
      ]);
      expect(found[4][0].parts).toEqual([{ name: "Body_Text", text: "é", start: 1, end: 3 }]);
    });

    test("keywords and short cuts keep their parts, through Peek, Restore and Rescan", () => {
      const [first, ...others] = scan(WORDS, WORDS_INPUT).tokens;
      const rescanned = { ...first, kind: "Line", parts: [{ name: "Rest", text: "bc", start: 1, end: 3 }] };
      expect(scanners.goingBack([WORDS_INPUT], most)).toEqual([
        [first, first, rescanned, ...others.flatMap((token) => [token, token])],
      ]);
    });

    test("an absent part differs from an empty one", () => {
      expect(said("first", "12 3.45é", most)).toEqual([
        ...["Whole TRUE 12 0 2", "Fraction FALSE ", "Unit TRUE  2 2"],
        ...["Whole TRUE 3 3 4", "Fraction TRUE 45 5 7", "Unit TRUE é 7 9"],
      ]);
    });

    test("actions ask by name and by number", () => {
      expect(said("asking", "$12.5é?7 c34.5 o89", most)).toEqual([
        "12 2 TRUE TRUE WHOLE=12=12 FRACTION=5=5 UNIT=é=é",
        "7 1 FALSE TRUE WHOLE=7=7 UNIT==",
        " NUMBER=3=3 WHOLE=3=3",
        "4 1 TRUE TRUE WHOLE=4=4 FRACTION=5=5 UNIT==",
        "998",
      ]);
    });
  });

  test("the lexicon with keywords has their table, and the short cuts", () => {
    const { text } = generate(WORDS, { target: "ada2012" }).files.at(-1);
    expect(["Look_Up_1", "Is_Plain"].filter((sign) => !text.includes(sign))).toEqual([]);
  });

  test("a token waits for the next byte only if its parts depend on it", () => {
    expect(said("waiting", '"!"  !  ', 1)).toEqual([" 3", " 7"]);
  });

  test("an earlier token has its parts for as long as its text is there", () => {
    const input = `12 ${"3 ".repeat(50)}`;
    expect([0, 4].map((most) => said("tooLate", input, most))).toEqual([
      ["12", "TRUE"],
      ["gone", "gone"],
    ]);
  });

  test("--main prints what scan prints", () => {
    const folder = scratch();
    generateInto(folder, SHAPED, { target: "ada2012", options: { main: true } });
    const [input] = SHAPED_INPUTS;
    const printed = output(buildAda(folder, "l_main.adb", ADA_WARNINGS), [], { input });
    expect(jsonLines(printed)).toEqual(inBytes(scan(SHAPED, input).tokens, input));
    expect(printed.split("\n")[2]).toBe(
      '{"kind":"Number","text":"r12","line":1,"column":9,"start":8,"end":11,"parts":[{"name":"Whole","text":"12","start":9,"end":11},' +
        '{"name":"Digit","text":"1","start":9,"end":10},{"name":"Digit","text":"2","start":10,"end":11}]}',
    );
  });

  const lexiconWith = ({ name = "L", declarations = "", pragma = "pragma Parts (Part);", action }) =>
    `lexicon ${name} is ${declarations} patterns ${pragma} pragma Modes (Part_Cursor, Whole);
    Parts ::= Part [String]; Part ::= 'a'; String ::= 'b'; Whole_Text ::= 'c';
    actions when Parts | Whole_Text in all => ${action} when others => null; end;`;

  test.each([
    [
      "names like its own",
      { name: "Parts", pragma: "pragma Parts (Part, String, Parts);", action: "return;" },
    ],
    ["no token that has a part", { pragma: "pragma Parts (Whole_Text);", action: "return;" }],
    ["no action that yields", { action: "null;", portable: false }],
    ["Ada that never asks", { action: "delay 0.0;" }],
    [
      "Ada that only counts",
      { action: "if PART_COUNT > 0 and then CUR_PATTERN = Parts then return; end if;" },
    ],
    [
      "a block that hides the package Parts",
      {
        action:
          "declare Parts : constant Boolean := HAS_PART (Part); begin if Parts then return; end if; end;",
      },
    ],
    [
      "declarations named like the services",
      {
        declarations:
          "PART_ID : constant := 1; function Has_Part return Boolean is (PART_ID > CUR_LINE_NUM);",
        action: "if Has_Part then return; end if;",
      },
    ],
  ])("a lexicon with %s compiles, with no warning", (_, { portable = true, ...parts }) => {
    const folder = scratch();
    const files = generateInto(folder, lexiconWith(parts), { target: "ada2012", options: { portable } });
    checkAda(
      folder,
      files.filter((name) => name.endsWith(".adb")),
      ["-gnat2012"],
    );
  });

  test("a child unit gives its actions an included part, whatever its parent declares", () => {
    const folder = scratch({
      "parent.ads": "package Parent is Natural, Positive, Part : exception; end Parent;",
    });
    const lexicon = `lexicon Parent.L is patterns pragma Include ("base.lexicon"); pragma Parts (Base.Fraction);
      Real ::= Base.Number;
      actions when Real => if CURRENT_PART (Base_Fraction) /= "0" and then PART_FIRST (1) > 1 then return; end if;
      when others => null; end;`;
    const readInclude = () => `lexicon Base is patterns ${NUMBERS} end;`;
    generateInto(folder, lexicon, { target: "ada2012", options: { main: true }, readInclude });
    const printed = output(buildAda(folder, "parent_l_main.adb", ADA_WARNINGS), [], { input: "1.0 2.5" });
    expect(jsonLines(printed).map(({ parts }) => parts)).toEqual([
      [{ name: "Base.Fraction", text: "5", start: 6, end: 7 }],
    ]);
  });

  test("without the pragma, its names are the user's", () => {
    const folder = scratch({
      "own.ads": "package Own is Part_Count, Parts, Part_ID : Integer := 0; end Own;",
    });
    const lexicon = `with Own; use Own; lexicon L is patterns A ::= 'a';
      actions when A => Part_Count := Parts + Part_ID; when others => null; end;`;
    const files = generateInto(folder, lexicon, { target: "ada2012" });
    checkAda(
      folder,
      files.filter((name) => name.endsWith(".adb")),
      ["-gnat2012"],
    );
    expect(generate(lexicon).ok).toBe(true);
  });

  test("the pragma is refused beside each template that has a part in it, and no other", () => {
    const all = Object.entries(templatesIn("libs/emit-ada/templates", "ada2012"));
    const lexicon = lexiconWith({
      pragma: "pragma Parts (Part); pragma Shape_Tokens;",
      action: "delay 0.0;",
    });
    const hasPart = ([, text]) => /partFinding|partNames|ForParts|unshaped/.test(text);
    const others = all.filter((it) => !hasPart(it));
    const errorsBeside = (some) =>
      generate(lexicon, {
        target: "ada2012",
        options: { main: true },
        templates: Object.fromEntries(some.map(([name, text]) => [name, `{{#if false}}null;{{/if}}${text}`])),
      })
        .diagnostics.filter(({ severity }) => severity === "error")
        .map(({ message }) => message);
    expect(errorsBeside(others)).toEqual([]);
    for (const it of all.filter(hasPart))
      expect(errorsBeside([it])).toEqual([`your template ${it[0]} cannot be used with pragma Parts`]);
  });
});

describe("ada", () => {
  const errorsOf = (declarations, action) =>
    generate(`lexicon L is ${declarations} patterns pragma Parts (Whole); ${NUMBERS} Part_Text ::= 't';
      actions when Number => ${action} when others => null; end;`)
      .diagnostics.filter(({ severity }) => severity === "error")
      .map(({ message }) => message);

  test("code that asks for a part is an error", () => {
    expect(
      errorsOf(
        "function Any return Boolean is begin return Part_Count > 0; end;",
        "Put (CURRENT_PART (Whole));",
      ),
    ).toEqual(
      ["Part_Count", "CURRENT_PART"].map(
        (name) => `the ada target cannot find the parts of a token, so it has no ${name}`,
      ),
    );
  });

  test.each([
    ["", "return;"],
    ["Part_Count : Integer := 0;", "Part_Count := Item.Part_Last;"],
    ["", "declare Has_Part : Boolean; begin Has_Part := CUR_PATTERN = Part_Text; end;"],
    ["", "for Part_First in 1 .. 2 loop Put (Part_First, Part_Name => 1); end loop;"],
  ])("other code is not: %s %s", (declarations, action) => {
    expect(errorsOf(declarations, action)).toEqual([]);
  });
});

describe("the Python example", () => {
  test("tells an absent part from an empty one, and from a name that is none", () => {
    const cwd = scratch();
    generateInto(cwd, PLAIN, { target: pythonEmitter });
    const ask = (names) =>
      output("python3", ["-c", `import l; print([next(l.tokenize("12")).part(name) for name in ${names}])`], {
        cwd,
      });
    expect(ask('["Whole", "Fraction", "Unit"]')).toBe("['12', None, '']\n");
    expect(() => ask('["Digit"]')).toThrow("no part is called Digit");
  });

  test("gives a shaped token the parts of its last match", () =>
    expectSameAsScan(targetCalled("python plug-in"), [
      { lexicon: SHAPED, inputs: SHAPED_INPUTS },
      { lexicon: WORDS, inputs: [WORDS_INPUT] },
    ]));
});

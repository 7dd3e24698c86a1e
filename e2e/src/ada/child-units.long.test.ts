import { ADA_WARNINGS, buildAdaPrograms, generateInto } from "../../support/generated";
import { put, scratch } from "../../support/machine";

const GET_CHARACTER =
  "procedure Get_Character (EOS : out Standard.Boolean; Next : out Standard.Character; More : in Standard.Boolean := True)";
const ADVANCE =
  "procedure Advance (EOS : out Standard.Boolean; Next : out Token; More : in Standard.Boolean := True)";

/** Parents that declare what scanners use too. */
const PARENTS = {
  "parser.ads": `package Parser is
    pragma Pure;
    subtype Token is Standard.Integer;
    type Kind is (Boolean, Character, Integer, Natural, Positive, Long_Long_Integer, True, False, Number, Next);
    type Parser is null record;
    type Index is range 0 .. 1;
    type Word is range 0 .. 1;
    System, Ada, Interfaces, ASCII, Kinds, Scanner : constant := 0;
    Constraint_Error : exception;
    Bonus : constant := 100;
  end Parser;`,
  "kinds.ads": `with Ada.Streams; with Interfaces; with System;
  package Kinds is
    type String is new Ada.Streams.Stream_Element_Array;
    Bonus : constant := Interfaces.Unsigned_8'Size + System.Storage_Unit + 84;
  end Kinds;`,
  "token.ads": "package Token is Bonus : constant := 100; end Token;",
  "a.ads": "package A is Bonus : constant := 100; end A;",
  "a~b.ads": "package A.B is end A.B;",
};

const SUPPLY = {
  "supply.ads": `package Supply is ${GET_CHARACTER}; end Supply;`,
  "supply.adb": `with Ada.Text_IO; package body Supply is
    ${GET_CHARACTER} is
    begin
      EOS := Ada.Text_IO.End_Of_File or not More;
      Next := ' ';
      if not EOS then Ada.Text_IO.Get (Next); end if;
    end Get_Character;
  end Supply;`,
};

const INPUT = 'if 12 "a-" ab 7;';

const lexicon = (name, onNumber, heading = "", declarations = "") => `${heading}
lexicon ${name} is ${declarations}
patterns
  pragma Modes (Code, System);
  pragma Shape_Tokens;
  Keyword ::= "if" | "else" | "while";
  Word    ::= 'a' .. 'z' {'a' .. 'z'};
  Number  ::= '0' .. '9' {'0' .. '9'};
  String  ::= '"' {'a' .. 'z' | '-'} '"';
  Parser  ::= ';';
  Integer ::= "--";
actions
  when Number | Word => ${onNumber}
  when Parser => PUSH_MODE (System);
  when Keyword | String | Integer => SET_KIND (Word);
  when others => null;
end ${name};`;

const VALUE = "Standard.Integer'Value (CURRENT_SYMBOL) + Bonus";
const stem = (name) => name.toLowerCase().replace(/^a\./, "a~").replaceAll(".", "-");

test("the ada target writes children, plain and generic, whatever their parents declare", () => {
  const folder = scratch({ ...PARENTS, ...SUPPLY });
  const action = `if CUR_PATTERN /= Word then NEXT := ${VALUE}; return; end if;`;
  const plain = ["Parser.Lexer", "Parser.String", "Kinds.Lexer", "Token.Token", "A.B.Ada"].map((name) => {
    const encoding = name === "Parser.Lexer" ? "utf-8" : "latin-1";
    expect(generateInto(folder, lexicon(name, action), { encoding })).toEqual([`${stem(name)}.adb`]);
    const token = name.startsWith("Parser") ? "" : "subtype Token is Standard.Integer;";
    put(folder, {
      [`${stem(name)}.ads`]: `with Supply; package ${name} is
        ${token} ${GET_CHARACTER} renames Supply.Get_Character; ${ADVANCE};
      end ${name};`,
    });
    return [`with ${name};`, `renames ${name}`];
  });
  const formals = `generic type Token is range <>; with ${GET_CHARACTER};`;
  const generic = [
    ["Parser.Any", "Parser.Any"],
    ["A.A", "A.A"],
    ["A.Token", "A.Token_Lexicon"],
    ["A.Character", "A.Character_Lexicon"],
  ].map(([name, unit]) => {
    const source = lexicon(name, action.replace(VALUE, `Token (${VALUE})`), formals);
    expect(generateInto(folder, source, {})).toEqual([`${stem(unit)}.ads`, `${stem(unit)}.adb`]);
    return [`with Supply; with ${unit};`, `is new ${unit} (Integer, Supply.Get_Character)`];
  });
  const mains = [...plain, ...generic].map(([context, scanner], index) => {
    put(folder, {
      [`main_${index}.adb`]: `with Ada.Text_IO; ${context}
      procedure Main_${index} is
        package Scanner ${scanner};
        Done : Boolean;
        Value : Integer;
      begin
        loop
          Scanner.Advance (Done, Value);
          exit when Done;
          Ada.Text_IO.Put (Integer'Image (Value));
        end loop;
      end Main_${index};`,
    });
    return `main_${index}.adb`;
  });
  const programs = buildAdaPrograms(folder, mains, ["-gnat95", ...ADA_WARNINGS]);
  expect(programs.map((start) => start([], { input: INPUT }).trim())).toEqual(mains.map(() => "112 107"));
});

test("so does ada2012, and copied code sees the parent", () => {
  const folder = scratch(PARENTS);
  const copied = `if CUR_MODE /= System and then CUR_PATTERN /= Word and then ${VALUE} = 107 then return; end if;`;
  const cases = [
    ["Parser.String", "return;", {}, ["12", "ab", "7"]],
    ["Token.Token", copied, {}, ["7"]],
    ["Parser.Lexer", copied, { portable: true }, ["7"]],
    ["Kinds.Lexer", copied, {}, ["7"]],
    ["Parser.Plain", "return;", { portable: true }, ["12", "ab", "7"]],
    ["A.B.Ada", copied, {}, ["7"]],
  ];
  const mains = cases.map(([name, action, options]) =>
    generateInto(folder, lexicon(name, action), {
      target: "ada2012",
      options: { main: true, ...options },
    }).at(-1),
  );
  const texts = buildAdaPrograms(folder, mains).map((start) =>
    start([], { input: INPUT })
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).text),
  );
  expect(texts).toEqual(cases.map((it) => it[3]));
});

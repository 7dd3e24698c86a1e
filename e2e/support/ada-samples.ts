// Programs that between them have every part of the `ada2012` and `aflex` output, and what each prints.
import { scan } from "@lexgen/lexgen";
import { generateAflex } from "./aflex-target";
import { generateInto } from "./generated";
import { jsonLines, put, scratch } from "./machine";

/** Runs, keywords, tables, modes, line ends in tokens, a search and remembered states. */
export const WHOLE = `lexicon Whole is patterns
  pragma Modes (Outside, Inside);
  pragma Line_Ends (ASCII.LF, ASCII.CR, U+2028);
  Letter ::= 'a' .. 'z' | 'A' .. 'Z' | 'é';
  Word ::= Letter {['_'] Letter}; Number ::= '0' .. '9' {'0' .. '9'}; Blank ::= ' ' {' '};
  Sign ::= '+' | "++" | '-' | '*'; Comma ::= ','; Open ::= '('; Close ::= ')';
  Text ::= '"' ... '"'; Head ::= '@' {'x'} # 'x' {'x'} '!';
  pragma Ignore_Case (Key);
  Key ::= ${[..."abcdefghijkl"].map((letter) => `"${letter}_rather_long"`).join(" | ")};
  actions
  when Key | Word | Number | Sign | Comma | Text | Head in all => return;
  when Blank in all => null;
  when Open in all => PUSH_MODE (Inside); when Close in Inside => POP_MODE;
  when others => return; end;`;
export const WHOLE_INPUT =
  'a_rather_long_word_for_a_run a_rather_long é (12++-, "two\r\nor three\u2028lines, and more") @xxx! )\u2028"open'.repeat(
    3,
  );

/** Copied Ada and shaping. Neither zero nor what Initialize_Scalars writes is a valid Token_Value. */
const VALUED = `lexicon Valued is
  subtype Token_Value is Integer range 1 .. 99;
  Depth : Natural := 0;
patterns
  pragma Modes (Outside, Inside);
  pragma Shape_Tokens (Gap);
  Number ::= '1' .. '9'; Name ::= 'a' .. 'z' {'a' .. 'z'}; Left ::= '('; Right ::= ')'; Mark ::= '$';
actions
  when Number in all => return Depth + Integer'Value (CURRENT_SYMBOL);
  when Left in all => Depth := Depth + 10; PUSH_MODE (Inside); INSERT_TOKEN (Gap); return;
  when Right in Inside => Depth := Depth - 10; POP_MODE;
  when Mark in all => KEEP_TEXT;
  when Name in Inside => SHORTEN_TO (1); return;
  when Name => return;
  when others => return;
end;`;

const VALUED_MAIN = `with Ada.Text_IO; use Ada.Text_IO;
with Valued; use Valued;
procedure Valued_Main is
   Input  : aliased constant String := "1(2ab)$cd?3";
   Source : Scanner;
   Item   : Token;
begin
   Open (Source, Input'Access);
   while Peek (Source, Item) and then Next (Source, Item) loop
      Put (" " & Name (Item.Kind) & ":" & Text (Source, Item));
      if Item.Has_Value then
         Put (Integer'Image (Item.Value));
      end if;
      declare
         State : constant Scanner_State := Save (Source, Item);
      begin
         if Next (Source, Item) and then Rescan (Source, Item, Modes.Outside) then
            Restore (Source, State, Item);
         end if;
      end;
   end loop;
   Put_Line (Position'Image (Position (Variables (Source).Depth)));
end Valued_Main;`;

/** Under -gnateV, a subprogram of the user's checks every scalar in the scanner that it is given. */
const PARSER_MAIN = `with Ada.Text_IO; use Ada.Text_IO;
with Whole; use Whole;
procedure Parser_Main is
   Input  : aliased constant String := "(a(1))";
   Source : Scanner;

   procedure Parse (From : in out Scanner) is
      Item : Token;
   begin
      Open (From, Input'Access);
      while Next (From, Item) loop
         Put (Text (From, Item) & Scanner_Mode'Image (Mode (From)));
      end loop;
   end Parse;
begin
   Parse (Source);
end Parser_Main;`;

/** Parts that need every table, asked for by shaping actions and by a subprogram of the user's. */
const PARTED = `lexicon Parted is
  subtype Token_Value is Integer range 1 .. 99;
patterns
  pragma Parts (Whole, Fraction, Far, Near);
  pragma Shape_Tokens;
  Number ::= Whole ['.' Fraction] Digit; Whole ::= Digit {Digit}; Fraction ::= {Digit | 'é'}; Digit ::= '0' .. '9';
  Mark ::= '$'; Head ::= Far # END_OF_LINE | Near; Far ::= 'h'; Near ::= 'h';
actions
  when Number =>
    if HAS_PART (Fraction) and then PART_NAME (PART_COUNT) = Fraction then
      SHORTEN_TO (PART_LAST (2) - PART_FIRST (1));
      SET_KIND (Head);
    end if;
    return CURRENT_PART (Whole)'Length + PART_TEXT (1)'Length;
  when Mark => KEEP_TEXT;
  when Head => return;
  when others => null;
end;`;

const PARTED_MAIN = `with Ada.Text_IO; use Ada.Text_IO;
with Parted; use Parted;
procedure Parted_Main is
   Input  : aliased constant String := "$123 4.567 hh" & ASCII.LF;
   Source : Scanner;
   Item   : Token;
   Cursor : Part_Cursor;

   procedure Put_Rest (From : in out Part_Cursor) is
      Found : Part;
   begin
      while Next_Part (Source, From, Found) loop
         Put (" " & Name (Found.Name) & ":" & Text (Source, Found));
      end loop;
   end Put_Rest;
begin
   Open (Source, Input'Access);
   while Next (Source, Item) loop
      Open_Parts (Source, Item, Cursor);
      Put_Rest (Cursor);
      Put ("/" & Text (Source, Item, Parts.Whole));
   end loop;
end Parted_Main;`;

/** Parts with portable actions alone, so that every switch applies to the portable form too. */
const PLAIN_PARTS = `lexicon Plain_Parts is patterns pragma Parts (Escape, Rest);
  Text ::= '"' {Escape | all - '"'} Rest ('"' | END_OF_INPUT); Escape ::= '%' all; Rest ::= {'é'};
  actions when Text => return; when others => null; end;`;
const PLAIN_PARTS_INPUT = `"${"a%é%".repeat(200)}" "%"`;
const partsIn = (tokens) => tokens.map(({ parts }) => parts.map(({ name, text }) => name + text));

const rules = (context) => String.raw`%option yylineno
%x Inside
%%
${[..."abcdefghijkl"].map((letter) => `${letter}x`).join("|")}|synchronized { Put ("k"); }
[a-z][a-z_]*   { Put ("<" & YYText & ">"); return Word; }
[0-9]+/"."     { Put (Integer'Image (YYText'Length)); }
A+B*/B+C+      { Put ("[" & YYText & "]"); }
^#.*$          { Put (Integer'Image (yylineno)); }
"<"[^>]*">"    { Put ("t"); }
"=-"[a-z]+     { yyless (2); }
"+"            { Unput (${context && `${context}, `}'z'); }
"?"            { Put (Input${context && ` (${context})`}); }
"("            { ENTER (Inside); }
<Inside>")"    { ENTER (INITIAL); }
<Inside>[^)]+  { ECHO; }
" "+           { null; }
%%`;

export const lexProgram = (name, context = "") => `${rules(context && "Context")}
${context && "with Parent; use Parent;"}
procedure ${name} is
   type Token is (End_Of_Input, Word);
##
${context && `   ${context} : Parent.Shared_IO.Context_Type;`}
begin
   while YYLex${context && ` (${context})`} = Word loop
      null;
   end loop;
   New_Line;
end ${name};
`;

const LONG = "9".repeat(40);
/** aflex 1.7 prints the same in its plain form, but for the rule whose head and tail both vary, which it refuses. */
export const LEX_SAMPLE = {
  input: `ax synchronized a_name_of_more_than_sixteen 12. AABBCC\n# two\n<a\nb> =-cd +y ?! (ax) <${LONG}<${LONG}\n`,
  printed: `kk<a_name_of_more_than_sixteen> 2.[AAB]BCC\n 2\nt<cd><zy>!ax<${LONG}<${LONG}\n\n`,
};

const tokensIn = (tokens) => tokens.map(({ kind, text, line }) => [kind, text, line]);

/** For each main procedure: what writes its sources, an input, and what it prints, as `view` shows that. */
const SAMPLES = {
  whole_main: {
    write: (folder, options) =>
      generateInto(folder, WHOLE, { target: "ada2012", options: { ...options, main: true } }),
    input: WHOLE_INPUT,
    view: (printed) => tokensIn(jsonLines(printed)),
    printed: tokensIn(scan(WHOLE, WHOLE_INPUT).tokens),
  },
  parser_main: {
    write(folder, options) {
      generateInto(folder, WHOLE, { target: "ada2012", options });
      put(folder, { "parser_main.adb": PARSER_MAIN });
    },
    input: "",
    printed: "aINSIDE1INSIDE\n",
  },
  valued_main: {
    write(folder, options) {
      generateInto(folder, VALUED, { target: "ada2012", options });
      put(folder, { "valued_main.adb": VALUED_MAIN });
    },
    input: "",
    printed: " Number:1 1 Gap: Left:( Number:2 12 Name:a Name:b Name:$cd UNRECOGNIZED:? Number:3 3 0\n",
  },
  parted_main: {
    write(folder, options) {
      generateInto(folder, PARTED, { target: "ada2012", options });
      put(folder, { "parted_main.adb": PARTED_MAIN });
    },
    input: "",
    printed: " Whole:12/12 Whole:4 Fraction:5/4 Whole:6/6 Near:h/ Far:h/\n",
  },
  plain_parts_main: {
    write: (folder, options) =>
      generateInto(folder, PLAIN_PARTS, { target: "ada2012", options: { ...options, main: true } }),
    input: PLAIN_PARTS_INPUT,
    view: (printed) => partsIn(jsonLines(printed)),
    printed: partsIn(scan(PLAIN_PARTS, PLAIN_PARTS_INPUT).tokens),
  },
  plain: {
    write: (folder, options) => generateAflex(folder, "plain", lexProgram("Plain"), options),
    ...LEX_SAMPLE,
  },
  placed: {
    write: (folder, options) =>
      generateAflex(folder, "placed", lexProgram("Placed"), { ...options, positions: true }),
    ...LEX_SAMPLE,
  },
  shared: {
    write(folder, options) {
      put(folder, { "parent.ads": "package Parent is subtype YYSType is Integer; end Parent;" });
      generateAflex(folder, "parent-shared", lexProgram("Shared", "State"), { ...options, reentrant: true });
    },
    ...LEX_SAMPLE,
  },
};

export const ADA2012_SAMPLES = [
  "whole_main",
  "parser_main",
  "valued_main",
  "parted_main",
  "plain_parts_main",
];
export const AFLEX_SAMPLES = ["plain", "placed", "shared"];

/** A folder with the sources of the samples, and with configuration pragmas for all of them. */
export function writeSamples(names, portable, pragmas = []) {
  const folder = scratch({ "gnat.adc": pragmas.map((pragma) => `pragma ${pragma};\n`).join("") });
  for (const name of names) SAMPLES[name].write(folder, { portable });
  return folder;
}

/** `run (name, options)` gives what a sample prints. */
export function expectSamplesToRun(names, run) {
  for (const name of names) {
    const { input, printed, view = String } = SAMPLES[name];
    expect([name, view(run(name, { input }))]).toEqual([name, printed]);
  }
}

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

export const ADA2012_SAMPLES = ["whole_main", "parser_main", "valued_main"];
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

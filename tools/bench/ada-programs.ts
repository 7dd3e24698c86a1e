// Programs around the Ada scanners that do what those in c-peers.ts do.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SUPPORT_IN_C } from "./c-peers";
import { folderWith, lexgen, run } from "./shell";

export const FAST = ["-O2", "-gnatn", "-gnatp"];
export const CHECKED = ["-O2", "-gnatn"];

const COMMON = `with Ada.Command_Line; use Ada.Command_Line;
with Ada.Streams.Stream_IO; use Ada.Streams.Stream_IO;
with Ada.Text_IO;
with Interfaces; use Interfaces;
with System;`;

/** As in c-peers.ts. */
const MAP_FILE = `function Map_File (Name : String; Size : out Long_Integer) return System.Address
    with Import, Convention => C, External_Name => "map_file";
  Length : Long_Integer;
  Place : constant System.Address := Map_File (Argument (1) & ASCII.NUL, Length);
  Input : aliased constant String (1 .. Natural (Length)) with Import, Address => Place;`;

const TALLY = "Tokens'Img & Lengths'Img & Kind_Sum'Img";

function make(folder: string, main: string, flags: readonly string[]): string {
  writeFileSync(join(folder, "support.c"), SUPPORT_IN_C);
  run("gcc", ["-O2", "-c", "support.c"], folder);
  run("gnatmake", ["-q", "-j2", ...flags, main, "-bargs", "-static", "-largs", "support.o"], folder);
  return join(folder, main);
}

/** The program takes a file, and scans it from memory; with a second argument, from a stream. */
export function buildAda2012(
  name: string,
  lexicon: string,
  kinds: readonly string[],
  flags: readonly string[],
  { next = "Next_Inline", dist = "dist" } = {},
): string {
  const folder = folderWith(name);
  const unit = /^package (\w+) is/m.exec(lexgen("generate", lexicon, "-t", "ada2012"))![1]!;
  run(process.execPath, [join(dist, "lexgen.cjs"), "generate", lexicon, "-t", "ada2012", "-o", folder]);
  const program = `${COMMON}
with ${unit};
procedure Count_Tokens is
  package Lexer renames ${unit};
  use type Lexer.Position;
  File : File_Type;
  Numbers : constant array (Lexer.Token_Kind) of Unsigned_32 :=
    (${kinds.map((kind, index) => `Lexer.Kinds.${kind} => ${index + 1}`).join(", ")}, others => 0);
  Source : Lexer.Scanner;
  procedure Count_All is
    Item : Lexer.Token;
    Tokens, Lengths, Kind_Sum : Unsigned_32 := 0;
    function Nanoseconds return Long_Integer with Import, Convention => C;
    Began : constant Long_Integer := Nanoseconds;
  begin
    while Lexer.${next} (Source, Item) loop
      Tokens := Tokens + 1;
      Lengths := Lengths * 31 + Unsigned_32'Mod (Item.Stop - Item.Start);
      Kind_Sum := Kind_Sum * 31 + Numbers (Item.Kind);
    end loop;
    Ada.Text_IO.Put_Line (${TALLY} & Long_Integer'Image (Nanoseconds - Began));
  end Count_All;
begin
  if Argument_Count > 1 then
    Open (File, In_File, Argument (1));
    Lexer.Open (Source, Stream (File));
    Count_All;
  else
    declare
      ${MAP_FILE}
    begin
      Lexer.Open (Source, Input'Unrestricted_Access);
      Count_All;
    end;
  end if;
end Count_Tokens;`;
  writeFileSync(join(folder, "count_tokens.adb"), program);
  return make(folder, "count_tokens", flags);
}

/** The sample lexicon's package, from the `ada` target or else from a listing, in a parent that counts. */
export function buildSample(
  name: string,
  kinds: readonly string[],
  flags: readonly string[],
  listing?: string,
): string {
  const numbers = [
    "Identifier",
    "Left_Parenthesis",
    "UNRECOGNIZED",
    "Decimal_Literal",
    "Operator_Symbol",
    "Right_Parenthesis",
  ].map((kind) => kinds.indexOf(kind) + 1);
  const program = `${COMMON}
procedure Sample_Test_Program is
  type Token_Type is (Ident, Lf_Paren, Not_Mine, Number, Operator, Rt_Paren);
  type Token is record Kind : Token_Type; Length, Line : Natural; end record;
  Numbers : constant array (Token_Type) of Unsigned_32 := (${numbers.join(", ")});
  ${MAP_FILE}
  Given : Natural := 0;
  procedure Get_Character (EOS : out Boolean; Next : out Character; More : Boolean := True) is
  begin
    EOS := Given = Input'Last;
    if EOS then Next := ' '; else Given := Given + 1; Next := Input (Given); end if;
  end Get_Character;
  function Make_Token (Kind : Token_Type; Symbol : String; Line : Natural) return Token is (Kind, Symbol'Length, Line);
  package Sample_Token_Stream is
    procedure Advance (EOS : out Boolean; Next : out Token; More : in Boolean := True);
  end Sample_Token_Stream;
  package body Sample_Token_Stream is separate;
  Done : Boolean;
  Item : Token;
  Tokens, Lengths, Kind_Sum : Unsigned_32 := 0;
begin
  loop
    Sample_Token_Stream.Advance (Done, Item);
    exit when Done;
    Tokens := Tokens + 1;
    Lengths := Lengths * 31 + Unsigned_32 (Item.Length);
    Kind_Sum := Kind_Sum * 31 + Numbers (Item.Kind);
  end loop;
  Ada.Text_IO.Put_Line (${TALLY});
end Sample_Test_Program;`;
  const folder = folderWith(name, { "sample_test_program.adb": program });
  if (listing) copyFileSync(listing, join(folder, "sample_test_program-sample_token_stream.adb"));
  else lexgen("generate", "examples/expression.lexicon", "-o", folder);
  return make(folder, "sample_test_program", flags);
}

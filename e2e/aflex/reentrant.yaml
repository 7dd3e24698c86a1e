about: two contexts scan side by side
options:
  noDefaultRule: true
  minimal: true
scanner: |
  %option reentrant
  %option noinput
  %option yylineno
  %unit Reentrant.Lexer
  %yyvar Self
  %yydecl function Scan (Self : in out Lexer_IO.Context_Type; Step : Integer) return Token
  %yytype {
        Total : Integer := 0;
  }
  %x Rest
  %%
  [0-9]+    { YYLVal := Integer'Value (YYText); Self.Total := Self.Total + Step; return Word; }
  "+"       { Unput (Self, '7'); }
  "#"       { ENTER (Rest); }
  <Rest>.*\n  { ENTER (INITIAL); }
  .|\n      { null; }
  %%
  with Ada.Command_Line;
  with Ada.Text_IO; use Ada.Text_IO;
  with Reentrant.Lexer_DFA; use Reentrant.Lexer_DFA;
  with Reentrant.Lexer_IO; use Reentrant.Lexer_IO;
  procedure Reentrant.Main is
     type Token is (End_Of_Input, Word);
  ##
     A, B : Lexer_IO.Context_Type;
  begin
     Open_Input (A, Ada.Command_Line.Argument (1));
     Open (B.user_input_file, In_File, Ada.Command_Line.Argument (1), "shared=no");
     while Scan (A, 1) = Word loop
        Put_Line (A.YYLVal'Img & A.dfa.yylineno'Img & A.Total'Img);
        if Scan (B, 2) = Word and then Scan (B, 2) = Word then
           Put_Line (YYText (B.dfa) & B.Total'Img);
        end if;
     end loop;
  end Reentrant.Main;
files:
  reentrant.ads: |
    package Reentrant is
       subtype YYSType is Integer;
    end Reentrant;
runs:
  - input: "1 22\n# 3\n+4 5\n"
    printed: |2
       1 1 1
      22 4
       22 1 2
      5 8
       74 3 3
       5 3 4

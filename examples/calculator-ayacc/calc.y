-- The parser of a calculator, in ayacc's notation. Its scanner is ../calculator/calc_lex.l.

%token Number

%left '+' '-'
%left '*' '/' Modulo
%right Negation

{
   subtype YYSType is Integer;
}

%%

statements
   :
   | statements expression ';'       { Print ($2); }
   ;

expression
   : Number                          { $$ := $1; }
   | '(' expression ')'              { $$ := $2; }
   | '-' expression %prec Negation   { $$ := -$2; }
   | expression '+' expression       { $$ := $1 + $3; }
   | expression '-' expression       { $$ := $1 - $3; }
   | expression '*' expression       { $$ := $1 * $3; }
   | expression '/' expression       { $$ := $1 / $3; }
   | expression Modulo expression    { $$ := $1 mod $3; }
   ;

%%

--  ayacc makes its tables private units, which only a body may name.
procedure Calc;

with Ada.Command_Line;
with Ada.Integer_Text_IO;
with Ada.Text_IO;       use Ada.Text_IO;
with Calc_Goto;         use Calc_Goto;
with Calc_Lex;          use Calc_Lex;
with Calc_Shift_Reduce; use Calc_Shift_Reduce;
with Calc_Tokens;       use Calc_Tokens;

procedure Calc is

   procedure Print (Value : Integer) is
   begin
      Ada.Integer_Text_IO.Put (Value, Width => 0);
      New_Line;
   end Print;

   --  The parser calls this at a syntax error. The calculator stops at the first.
   procedure YYError (Message : String) is
      pragma Unreferenced (Message);
   begin
      raise Syntax_Error;
   end YYError;

   procedure Fail (Message : String) is
   begin
      Put_Line (Standard_Error, "line" & Natural'Image (Line) & ": " & Message);
      Ada.Command_Line.Set_Exit_Status (Ada.Command_Line.Failure);
   end Fail;

##

begin
   YYParse;
exception
   when Syntax_Error =>
      Fail ("syntax error");
   when Constraint_Error =>
      Fail ("overflow or division by zero");
end Calc;

--  All the glue between the scanner of calc.lexicon and a parser that calls YYLex.

with Ada.Text_IO.Text_Streams; use Ada.Text_IO;
with Calc_Scanner;             use Calc_Scanner;

package body Calc_Lex is
   use Calc_Tokens;

   Source : Scanner;
   Item   : Calc_Scanner.Token;

   function YYLex return Calc_Tokens.Token is
   begin
      if not Next (Source, Item) then
         return End_Of_Input;
      end if;
      case Item.Kind is
         when Kinds.Number => YYLVal := Integer'Value (Text (Source, Item)); return Number;
         when Kinds.Modulo => return Modulo;
         when Kinds.Symbol => return Calc_Tokens.Token'Value (''' & Text (Source, Item) & ''');
         when others       => return Error;
      end case;
   end YYLex;

   function Line return Natural is (Natural (Item.Line));

begin
   Open (Source, Text_Streams.Stream (Standard_Input));
end Calc_Lex;

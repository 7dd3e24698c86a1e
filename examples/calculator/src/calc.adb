--  Prints the value of each expression on standard input. Like a parser from ayacc, it calls
--  YYLex for a token and finds the token's value in YYLVal.

with Ada.Command_Line;
with Ada.Integer_Text_IO;
with Ada.Text_IO; use Ada.Text_IO;
with Calc_Lex;    use Calc_Lex;
with Calc_Tokens; use Calc_Tokens;

procedure Calc is
   Ahead : Token;

   function Take (Wanted : Token) return Boolean is
   begin
      if Ahead /= Wanted then
         return False;
      end if;
      Ahead := YYLex;
      return True;
   end Take;

   function Sum return Integer;

   function Factor return Integer is
      Value : Integer := YYLVal;
   begin
      if Take (Number) then
         return Value;
      elsif Take ('-') then
         return -Factor;
      elsif Take ('(') then
         Value := Sum;
         if Take (')') then
            return Value;
         end if;
      end if;
      raise Syntax_Error;
   end Factor;

   function Product return Integer is
      Value : Integer := Factor;
   begin
      loop
         if Take ('*') then
            Value := Value * Factor;
         elsif Take ('/') then
            Value := Value / Factor;
         elsif Take (Modulo) then
            Value := Value mod Factor;
         else
            return Value;
         end if;
      end loop;
   end Product;

   function Sum return Integer is
      Value : Integer := Product;
   begin
      loop
         if Take ('+') then
            Value := Value + Product;
         elsif Take ('-') then
            Value := Value - Product;
         else
            return Value;
         end if;
      end loop;
   end Sum;

   procedure Statement is
      Value : constant Integer := Sum;
   begin
      if Ahead /= ';' then
         raise Syntax_Error;
      end if;
      Ada.Integer_Text_IO.Put (Value, Width => 0);
      New_Line;
      Ahead := YYLex;
   end Statement;

   procedure Fail (Message : String) is
   begin
      Put_Line (Standard_Error, "line" & Natural'Image (Line) & ": " & Message);
      Ada.Command_Line.Set_Exit_Status (Ada.Command_Line.Failure);
   end Fail;

begin
   Ahead := YYLex;
   while Ahead /= End_Of_Input loop
      Statement;
   end loop;
exception
   when Syntax_Error =>
      Fail ("syntax error");
   when Constraint_Error =>
      Fail ("overflow or division by zero");
end Calc;

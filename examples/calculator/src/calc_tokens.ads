--  What a scanner and a parser share, in the shape that ayacc gives it.

package Calc_Tokens is
   type Token is (End_Of_Input, Error, Number, Modulo, '+', '-', '*', '/', '(', ')', ';');

   YYLVal : Integer := 0;

   Syntax_Error : exception;
end Calc_Tokens;

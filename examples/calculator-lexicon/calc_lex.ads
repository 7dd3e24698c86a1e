with Calc_Tokens;

package Calc_Lex is
   function YYLex return Calc_Tokens.Token;
   function Line return Natural;
end Calc_Lex;

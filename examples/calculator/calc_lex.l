-- The scanner of a calculator, in aflex's notation.

%option yylineno
%x COMMENT

DIGIT    [0-9]
NUMERAL  {DIGIT}(_?{DIGIT})*

%%

{NUMERAL}         { YYLVal := Integer'Value (YYText); return Number; }
mod               { return Modulo; }
"+"               { return '+'; }
"-"               { return '-'; }
"*"               { return '*'; }
"/"               { return '/'; }
"("               { return '('; }
")"               { return ')'; }
";"               { return ';'; }

"/*"              { ENTER (COMMENT); }
<COMMENT>"*/"     { ENTER (INITIAL); }
<COMMENT>.|\n     { null; }
<COMMENT><<EOF>>  { ENTER (INITIAL); return Error; }

[ \t\r\n]+        { null; }
.                 { return Error; }

%%

with Calc_Tokens; use Calc_Tokens;

package Calc_Lex is
   function YYLex return Token;
   function Line return Natural;
end Calc_Lex;

package body Calc_Lex is

   --  yylineno counts from 0, unless Open_Input has set it to 1.
   function Line return Natural is (yylineno + 1);

##

end Calc_Lex;

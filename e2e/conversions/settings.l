/* A scanner for settings. */
%{
#include "tokens.h"
%}
%option noyywrap stack
%x str
%s begin

_id     [[:alpha:]_][[:alnum:]_]*
hex-2   [0-9a-f]{2}
Hex-2   [0-9A-F]{2,}
high    [\x80-\xff]

%%
    int depth = 0;

(?i:set)            return SET;  /* either case */
if                  |
else                return KEYWORD;
^#.*$               ;
{_id}/"("           return CALL;
{_id}|{high}+       { yylval.text = strdup(yytext); return(ID); }
"%"({hex-2}|{Hex-2}) return yytext[0];
\"                  BEGIN str;
<str>{
  \\t|\\\"          { add(yytext[1]); /* */ }
  [a-z]{-}[aeiou]   if (strict) BEGIN(begin); else yyless(0);
  \"                { BEGIN(INITIAL); return STRING; }
  <<EOF>>           return UNCLOSED;
}
"["                 yy_push_state(begin);
<begin>"]"          yy_pop_state();
<*>\n               return '\n';
<<EOF>>             yyterminate();
%%
int main(void) { return yylex(); }

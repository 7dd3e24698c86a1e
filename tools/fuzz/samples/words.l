/* Words, with the forms that only flex knows. */
%top{
#include <stdio.h>
}
%{
static int words;
%}
%option noyywrap prefix="words"
%x TEXT

WORD     [[:alpha:]_][[:alnum:]_]*
FIRST    ^[ \t]+
LAST     ";"$

%%
  /* Keywords come first. */
(?i:begin|end)       return KEYWORD;
{FIRST}              |
{LAST}               ;
{WORD}/"("           { if (words++ > 1) { BEGIN(INITIAL); } return CALL; }
[a-z]{-}[aeiou]{2,}  %{ words++; %}
\x41\102(?s:.)       { printf("}%c", '{'); }
\"                   BEGIN TEXT;
<TEXT>{
  []"[:^print:]]     BEGIN(INITIAL);
  <<EOF>>            return 0;
}
<*>.|\n              ECHO;
%%
int main(void) { return yylex(); }

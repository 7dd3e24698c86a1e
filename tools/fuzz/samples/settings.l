-- Settings, with every form that aflex knows.
%unit Settings.Lexer
%option case-insensitive yylineno bufsize=4096
%s VALUE
%x TEXT NOTE
%yytype {
   Depth : Natural := 0;
}

DIGIT    [0-9]
LETTER   [A-Za-z\300-\377]
NAME     {LETTER}({LETTER}|{DIGIT}|"_")*
BLANK    [ \t\r]

%%
   -- Outside values.
^{BLANK}*"#".*$        { null; -- a comment }
^"["{NAME}"]"          return Section;
{NAME}/{BLANK}*=       { return Key; }
=                      { ENTER (VALUE); return '='; }
<VALUE>yes|no          |
<VALUE>"on"|"off"      { YYLVal := YYText (1) = 'y';
                         return Switch; }
<VALUE>-?{DIGIT}{1,9}(\.{DIGIT}+)?   return Number;
<VALUE>{BLANK}*/\n     ENTER (INITIAL);
<VALUE>\"              { ENTER (TEXT); }
<TEXT>([^"\\\n]|\\.)+  { return Piece; }
<TEXT>\"               { ENTER (VALUE); }
<INITIAL,NOTE>"(*"     { Depth := Depth + 1; ENTER (NOTE); }
<NOTE>"*)"             { if Depth = 1 then
                            ENTER (0);
                         end if; }
<NOTE>.|\n
<TEXT,NOTE><<EOF>>     { raise Unclosed with "}"; }
"é"+                   { yyless (1); }
%%
package body Settings.Lexer is
##
end Settings.Lexer;

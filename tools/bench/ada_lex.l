-- The lexical elements of Ada 2012, for the benchmark. Generate with -i.

%s AFTER_NAME

LETTER    [a-z]
DIGIT     [0-9]
NUMERAL   {DIGIT}(_?{DIGIT})*
EXTENDED  [0-9a-f](_?[0-9a-f])*
EXPONENT  e[-+]?{NUMERAL}

%%

abort|abs|abstract|accept|access|aliased|all|and|array|at  { ENTER (INITIAL); return Reserved_Word; }
begin|body|case|constant|declare|delay|delta|digits|do     { ENTER (INITIAL); return Reserved_Word; }
else|elsif|end|entry|exception|exit|for|function|generic   { ENTER (INITIAL); return Reserved_Word; }
goto|if|in|interface|is|limited|loop|mod|new|not|null      { ENTER (INITIAL); return Reserved_Word; }
of|or|others|out|overriding|package|pragma|private         { ENTER (INITIAL); return Reserved_Word; }
procedure|protected|raise|range|record|rem|renames         { ENTER (INITIAL); return Reserved_Word; }
requeue|return|reverse|select|separate|some|subtype        { ENTER (INITIAL); return Reserved_Word; }
synchronized|tagged|task|terminate|then|type|until|use     { ENTER (INITIAL); return Reserved_Word; }
when|while|with|xor                                        { ENTER (INITIAL); return Reserved_Word; }

{LETTER}(_?({LETTER}|{DIGIT}))*                            { ENTER (AFTER_NAME); return Identifier; }
{NUMERAL}(\.{NUMERAL})?{EXPONENT}?                         { ENTER (INITIAL); return Number; }
{NUMERAL}#{EXTENDED}(\.{EXTENDED})?#{EXPONENT}?            { ENTER (INITIAL); return Number; }
\"([^"\n]|\"\")*\"                                         { ENTER (INITIAL); return String_Literal; }
<AFTER_NAME>'                                              { ENTER (INITIAL); return Delimiter; }
<INITIAL>'.'                                               { return Character_Literal; }
"=>"|".."|"**"|":="|"/="|">="|"<="|"<<"|">>"|"<>"          { ENTER (INITIAL); return Delimiter; }
[-&'()*+,./:;<=>|]                                         { ENTER (INITIAL); return Delimiter; }
"--".*                                                     { null; }
[ \t]+                                                     { null; }
\n                                                         { null; }
.                                                          { return Error; }

%%

package Ada_Lex is
   type Token is
     (End_Of_Input, Error, Reserved_Word, Identifier, Number, String_Literal, Character_Literal, Delimiter);
   function YYLex return Token;
end Ada_Lex;

package body Ada_Lex is
##
end Ada_Lex;

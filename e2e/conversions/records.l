-- Records of a ledger, one to a line.
-- Keywords may be written in either case.

%unit Ledger.Lexer
%s AMOUNT
%x Text

A      [aA]
D      [dD]
N      [nN]
-- Of an account, or of a day.
NUMBER [0-9]+
range  {NUMBER}".."{NUMBER}
SPARE  [ -~]

%%
  -- Words.
{A}{N}{D}        { ECHO; return (AND_TOKEN); }
{A}{D}{D}        { ECHO; return (ADD_TOKEN); }
[A-Z][a-z]*      { return Account; }
{NUMBER}         { return Number; }
{range}          { return Span; }
0x[0-9]+         { return Code; }
0x[0-9a-f]+      { return Bad_Code; }
0x[0-9a-z]+      { return Code; }
"<="             |
">="             { return '<'; }
"-"/[0-9]        { begin ENTER (amount); end; }
<AMOUNT>[0-9]+\.[0-9]{2} {
   if Strict then
      ENTER (INITIAL);
      return Money;
   end if;
}

^"--".*$         { null; -- a remark }
\"               { ENTER (Text); }
<Text>[^"\\]*    { Append (Title, YYText & "}"); }
<Text>\"         { ENTER (0); return Title_Text; }
<Text><<EOF>>    { return End_Of_Input; }
[ \t\r\n]+       { null; }
%%
package body Ledger.Lexer is
##
end Ledger.Lexer;

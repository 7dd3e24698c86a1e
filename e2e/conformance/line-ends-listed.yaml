# Any character can end a line, and CR LF is no pair without LF.
lexicon: |
  lexicon Example is
  patterns
     pragma Line_Ends (ASCII.CR, ';', U+0085);
     Word    ::= 'a';
     First   ::= ^ 'a';
     Comment ::= '#' {all - END_OF_LINE};
     Text    ::= '"' {all - '"'} '"';
     Last    ::= 'z' # END_OF_LINE;
  actions
     when Word | First | Comment | Text | Last | END_OF_LINE => return;
     when others => return;
  end Example;
runs:
  - input: "a\r\na;a#x\u0085a\";\r\n\u0085 and sixteen more bytes\"z;a"
    tokens:
      - [First, "a", 1]
      - [END_OF_LINE, "\r", 1]
      - [UNRECOGNIZED, "\n", 2]
      - [Word, "a", 2]
      - [END_OF_LINE, ";", 2]
      - [First, "a", 3]
      - [Comment, "#x", 3]
      - [END_OF_LINE, "\u0085", 3]
      - [First, "a", 4]
      - [Text, "\";\r\n\u0085 and sixteen more bytes\"", 4]
      - [Last, "z", 7]
      - [END_OF_LINE, ";", 7]
      - [First, "a", 8]

# With LF alone, CR and FF are ordinary characters.
lexicon: |
  lexicon Example is
  patterns
     pragma Line_Ends (ASCII.LF);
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
  - input: "a\r\na\fa#\r\f\n\"\r\n\f and sixteen more bytes\n\"az\rz\n"
    tokens:
      - [First, "a", 1]
      - [UNRECOGNIZED, "\r", 1]
      - [END_OF_LINE, "\n", 1]
      - [First, "a", 2]
      - [UNRECOGNIZED, "\f", 2]
      - [Word, "a", 2]
      - [Comment, "#\r\f", 2]
      - [END_OF_LINE, "\n", 2]
      - [Text, "\"\r\n\f and sixteen more bytes\n\"", 3]
      - [Word, "a", 5]
      - [UNRECOGNIZED, "z", 5]
      - [UNRECOGNIZED, "\r", 5]
      - [Last, "z", 5]
      - [END_OF_LINE, "\n", 5]

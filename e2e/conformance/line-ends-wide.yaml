# Line ends beyond Latin-1, beside characters that begin with the same bytes.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     pragma Line_Ends (ASCII.LF, ASCII.CR, U+2028 .. U+2029, U+1F4A4);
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
  - input: "a\u2028a\u2027a#\u2027\u2029\r\n\"\u2028\r\n\u202a and sixteen more bytes\U0001F4A4\U0001F4A5\"z\U0001F4A4a\f"
    tokens:
      - [First, "a", 1]
      - [END_OF_LINE, "\u2028", 1]
      - [First, "a", 2]
      - [UNRECOGNIZED, "\u2027", 2]
      - [Word, "a", 2]
      - [Comment, "#\u2027", 2]
      - [END_OF_LINE, "\u2029", 2]
      - [END_OF_LINE, "\r\n", 3]
      - [Text, "\"\u2028\r\n\u202a and sixteen more bytes\U0001F4A4\U0001F4A5\"", 4]
      - [Last, "z", 7]
      - [END_OF_LINE, "\U0001F4A4", 7]
      - [First, "a", 8]
      - [UNRECOGNIZED, "\f", 8]

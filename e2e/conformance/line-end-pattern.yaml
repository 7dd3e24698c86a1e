# END_OF_LINE in a pattern is one line end: CR LF is never two.
lexicon: |
  lexicon Example is
  patterns
     Gap ::= END_OF_LINE END_OF_LINE;
     Word ::= 'a';
  actions
     when Gap | Word => return;
     when others => return;
  end Example;
runs:
  - input: "a\r\na\r\n\r\na\n\ra"
    tokens:
      - [Word, "a", 1]
      - [Word, "a", 2]
      - [Gap, "\r\n\r\n", 2]
      - [Word, "a", 4]
      - [Gap, "\n\r", 4]
      - [Word, "a", 6]

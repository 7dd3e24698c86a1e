# LF, VT, FF, CR and CR LF are one line end each.
lexicon: |
  lexicon Example is
  patterns
     Word ::= 'a';
  actions
     when Word | END_OF_LINE => return;
     when others => return;
  end Example;
runs:
  - input: "a\n\u000b\f\r\r\na\n\r"
    tokens:
      - [Word, "a", 1]
      - [END_OF_LINE, "\n", 1]
      - [END_OF_LINE, "\u000b", 2]
      - [END_OF_LINE, "\f", 3]
      - [END_OF_LINE, "\r", 4]
      - [END_OF_LINE, "\r\n", 5]
      - [Word, "a", 6]
      - [END_OF_LINE, "\n", 6]
      - [END_OF_LINE, "\r", 7]

# NUL and ETX are ordinary characters.
lexicon: |
  lexicon Example is
  patterns
     Control ::= ASCII.ETX {ASCII.ETX};
     Word ::= 'a' {ASCII.NUL};
  actions
     when Control | Word => return;
     when others => return;
  end Example;
runs:
  - input: "a\u0000\u0000\u0003\u0003\u0000a\u0003"
    tokens:
      - [Word, "a\u0000\u0000", 1]
      - [Control, "\u0003\u0003", 1]
      - [UNRECOGNIZED, "\u0000", 1]
      - [Word, "a", 1]
      - [Control, "\u0003", 1]

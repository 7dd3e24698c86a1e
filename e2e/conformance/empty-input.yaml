# Empty input, and a last line with no line end.
lexicon: |
  lexicon Example is
  patterns
     Word ::= 'a' {'a'};
  actions
     when Word => return;
     when others => return;
  end Example;
runs:
  - input: ""
    tokens: []
  - input: "\n"
    tokens: []
  - input: "a\naa"
    tokens:
      - [Word, "a", 1]
      - [Word, "aa", 2]

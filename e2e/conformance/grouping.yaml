# Parentheses group.
lexicon: |
  lexicon Example is
  patterns
     Word ::= ('a' | 'b') ('c' | 'd');
  actions
     when Word => return;
     when others => return;
  end Example;
runs:
  - input: "adbca"
    tokens:
      - [Word, "ad", 1]
      - [Word, "bc", 1]
      - [UNRECOGNIZED, "a", 1]

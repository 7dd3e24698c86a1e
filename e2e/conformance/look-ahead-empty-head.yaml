# A head is never empty.
lexicon: |
  lexicon Example is
  patterns
     Head ::= {'a'} # 'b';
  actions
     when Head => return;
     when others => return;
  end Example;
runs:
  - input: "baab"
    tokens:
      - [UNRECOGNIZED, "b", 1]
      - [Head, "aa", 1]
      - [UNRECOGNIZED, "b", 1]

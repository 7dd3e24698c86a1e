# A lexicon may have no patterns at all.
lexicon: |
  lexicon Example is
  patterns
     -- none
  actions
     when others => return;
  end Example;
runs:
  - input: "a\nb"
    tokens:
      - [UNRECOGNIZED, "a", 1]
      - [UNRECOGNIZED, "b", 2]

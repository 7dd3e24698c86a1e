# A helper folds only where it is reached from a named pattern.
lexicon: |
  lexicon Example is
  patterns
     pragma Ignore_Case (Loose);
     Loose ::= '1' Letter;
     Exact ::= '2' Letter;
     Letter ::= 'a';
  actions
     when Loose | Exact => return;
     when others => return;
  end Example;
runs:
  - input: "1A2a2A"
    tokens:
      - [Loose, "1A", 1]
      - [Exact, "2a", 1]
      - [UNRECOGNIZED, "2", 1]
      - [UNRECOGNIZED, "A", 1]

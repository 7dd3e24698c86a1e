# An automaton whose loops have many ways in, and a token deeper than code can nest.
lexicon: |
  lexicon Example is
  patterns
     Tangle ::= {'a' | 'b'} 'a' ('a' | 'b') * 3;
     Deep ::= 'x' * 45;
  actions
     when Tangle | Deep => return;
     when others => return;
  end Example;
runs:
  - input: "babbabbbbxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
    tokens:
      - [Tangle, "babbabbb", 1]
      - [UNRECOGNIZED, "b", 1]
      - [Deep, "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx", 1]
      - [UNRECOGNIZED, "x", 1]

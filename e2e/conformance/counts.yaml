# Counted repetition.
lexicon: |
  lexicon Example is
  patterns
     Four ::= 'a' * 4;
     Few ::= 'b' * 1 .. 2 'c' * 0;
     Range_Count ::= '0' .. '9' * 2;
  actions
     when Four | Few | Range_Count => return;
     when others => return;
  end Example;
runs:
  - input: "aaaaabbbc123"
    tokens:
      - [Four, "aaaa", 1]
      - [UNRECOGNIZED, "a", 1]
      - [Few, "bb", 1]
      - [Few, "b", 1]
      - [UNRECOGNIZED, "c", 1]
      - [Range_Count, "12", 1]
      - [UNRECOGNIZED, "3", 1]

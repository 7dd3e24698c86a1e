# Tests change no scanner, whether they pass or fail, and their texts need not fit its encoding.
lexicon: |
  lexicon Example is
  patterns
     pragma Expect ("a" ASCII.LF '"' U+20AC, Expect => "a", UNRECOGNIZED, UNRECOGNIZED);
     pragma Matches (Matches, "b", "this one fails");
     Expect ::= 'a';
     Matches ::= 'b' ['p' Rejects];
     Rejects ::= 'r';
     pragma Rejects (Rejects, "", "€");
  actions
     when Expect | Matches => return;
     when others => return;
  end Example;
runs:
  - input: "abprbr"
    tokens:
      - [Expect, "a", 1]
      - [Matches, "bpr", 1]
      - [Matches, "b", 1]
      - [UNRECOGNIZED, "r", 1]

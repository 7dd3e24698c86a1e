# Head and tail both vary and overlap: the token is the longest head that leaves a tail.
lexicon: |
  lexicon Example is
  patterns
     Head ::= 'z' {'x'} # 'x' {'y'};
     Pairs ::= "ab" {"ab"} # "ab" {"ab"} 'c';
     Letter ::= 'a' .. 'z';
  actions
     when Head | Pairs | Letter => return;
     when others => return;
  end Example;
runs:
  - input: "zxxxyy"
    tokens:
      - [Head, "zxx", 1]
      - [Letter, "x", 1]
      - [Letter, "y", 1]
      - [Letter, "y", 1]
  - input: "abababc"
    tokens:
      - [Pairs, "abab", 1]
      - [Letter, "a", 1]
      - [Letter, "b", 1]
      - [Letter, "c", 1]
  - input: "zy"
    tokens:
      - [Letter, "z", 1]
      - [Letter, "y", 1]

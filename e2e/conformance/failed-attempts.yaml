# What a scanner remembers of failed attempts changes no token.
lexicon: |
  lexicon Example is
  patterns
     Run ::= 'a' {'a'} 'b';
     Two ::= "aa" * 6;
     Head ::= 'c' # {'c'} 'd';
     Far ::= 'e' {'c' | 'd'} 'f';
     C_Run ::= 'c' * 10;
  actions
     when Run | Two | Head | Far | C_Run => return;
     when others => return;
  end Example;
runs:
  - input: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa?aab"
    tokens:
      - [Two, "aaaaaaaaaaaa", 1]
      - [Two, "aaaaaaaaaaaa", 1]
      - [Two, "aaaaaaaaaaaa", 1]
      - [UNRECOGNIZED, "a", 1]
      - [UNRECOGNIZED, "?", 1]
      - [Run, "aab", 1]
  - input: "ecccdcccccccccccccccccccc"
    tokens:
      - [UNRECOGNIZED, "e", 1]
      - [Head, "c", 1]
      - [Head, "c", 1]
      - [Head, "c", 1]
      - [UNRECOGNIZED, "d", 1]
      - [C_Run, "cccccccccc", 1]
      - [C_Run, "cccccccccc", 1]

# Among several # alternatives the longest match wins, then the first named; any beats a plain one.
lexicon: |
  lexicon Example is
  patterns
     One ::= 'a' # "bc";
     Two ::= "ab" # "cd";
     Three ::= "ab" # 'c';
     Plain ::= "abcdef" | "abx";
     Letter ::= 'a' .. 'z';
  actions
     when Plain | One | Two | Three | Letter => return;
     when others => return;
  end Example;
runs:
  - input: "abc"
    tokens:
      - [One, "a", 1]
      - [Letter, "b", 1]
      - [Letter, "c", 1]
  - input: "abcdef"
    tokens:
      - [Two, "ab", 1]
      - [Letter, "c", 1]
      - [Letter, "d", 1]
      - [Letter, "e", 1]
      - [Letter, "f", 1]
  - input: "abx"
    tokens:
      - [Plain, "abx", 1]

# `all` is any one character, line ends included.
lexicon: |
  lexicon Example is
  patterns
     Quoted ::= '\' all;
  actions
     when Quoted => return;
     when others => return;
  end Example;
runs:
  - input: "\\é\\\n\\\u0003\\"
    tokens:
      - [Quoted, "\\é", 1]
      - [Quoted, "\\\n", 1]
      - [Quoted, "\\\u0003", 2]
      - [UNRECOGNIZED, "\\", 2]

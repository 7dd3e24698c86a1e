# Several definitions of a name are alternatives; names ignore case; literals in all their forms.
lexicon: |
  lexicon Example is
  patterns
     Sign ::= '+' ! Later;
     SIGN ::= ''' | "a""b";
     later ::= ASCII.TILDE | ascii.lc_x .. ASCII.LC_Z | ASCII.HT;
  actions
     when sign => return;
     when others => return;
  end Example;
runs:
  - input: "+'a\"b~y\tw"
    tokens:
      - [Sign, "+", 1]
      - [Sign, "'", 1]
      - [Sign, 'a"b', 1]
      - [Sign, "~", 1]
      - [Sign, "y", 1]
      - [Sign, "\t", 1]
      - [UNRECOGNIZED, "w", 1]

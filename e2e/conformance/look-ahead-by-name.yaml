# A pattern with # may be a whole alternative of another.
lexicon: |
  lexicon Example is
  patterns
     Token_A ::= Call | '?';
     Call ::= 'f' # '(';
  actions
     when Token_A => return;
     when others => return;
  end Example;
runs:
  - input: "f(f?"
    tokens:
      - [Token_A, "f", 1]
      - [UNRECOGNIZED, "(", 1]
      - [UNRECOGNIZED, "f", 1]
      - [Token_A, "?", 1]

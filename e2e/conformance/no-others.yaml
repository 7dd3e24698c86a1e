# Without `others`, unrecognized characters are skipped; a helper is no token.
lexicon: |
  lexicon Example is
  patterns
     Word ::= Letter Letter;
     Letter ::= 'a';
  actions
     when Word => return;
  end Example;
runs:
  - input: "?aaa?aa"
    tokens:
      - [Word, "aa", 1]
      - [Word, "aa", 1]

# A set that ends at U+00FF.
lexicon: |
  lexicon Example is
  patterns
     High ::= U+0080 .. U+00FF {U+00FE .. U+00FF};
     Rest ::= '.' (all - U+0000 .. U+00FE);
  actions
     when High | Rest => return;
     when others => return;
  end Example;
runs:
  - input: "\u007f\u0080ÿÿ\u00fd.ÿ"
    tokens:
      - [UNRECOGNIZED, "\u007f", 1]
      - [High, "\u0080ÿÿ", 1]
      - [High, "\u00fd", 1]
      - [Rest, ".ÿ", 1]

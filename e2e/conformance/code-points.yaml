# Code points, as literals and as the ends of ranges.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     Euro ::= U+20AC;
     Face ::= '😀' {'😀'};
     Greek ::= U+03B1 .. 'β' "日本";
     Before ::= 'x' # all;
  actions
     when Euro | Face | Greek | Before => return;
     when others => return;
  end Example;
runs:
  - input: "€😀😀α日本Ωx😀x€"
    tokens:
      - [Euro, "€", 1]
      - [Face, "😀😀", 1]
      - [Greek, "α日本", 1]
      - [UNRECOGNIZED, "Ω", 1]
      - [Before, "x", 1]
      - [Face, "😀", 1]
      - [Before, "x", 1]
      - [Euro, "€", 1]

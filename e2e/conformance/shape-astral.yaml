# A cut within a character moves to its end, in every encoding.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     pragma Line_Ends (ASCII.LF, U+2028);
     pragma Shape_Tokens;
     Faces ::= "😀😀";
     Price ::= "€😀";
  actions
     when Faces => SHORTEN_TO (1); return;
     when Price => SHORTEN_TO (1); KEEP_TEXT;
     when END_OF_LINE => SHORTEN_TO (1); KEEP_TEXT;
     when others => SHORTEN_TO (1); return;
  end Example;
runs:
  - input: "😀😀😀€😀😀\u2028€😀é"
    tokens:
      - [Faces, "😀", 1]
      - [Faces, "😀", 1]
      - [UNRECOGNIZED, "😀", 1]
      - [Faces, "€😀", 1]
      - [UNRECOGNIZED, "😀", 1]
      - [UNRECOGNIZED, "\u2028€😀", 1]
      - [UNRECOGNIZED, "é", 2]
  - input: "\ufeff€😀"
    tokens:
      - [UNRECOGNIZED, "€😀", 1]

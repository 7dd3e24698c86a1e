# Sets that end at U+00FF, U+FFFF and U+10FFFF.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     Latin ::= U+0080 .. U+00FF;
     Plane ::= U+0100 .. U+FFFF {U+FFFF};
     Astral ::= U+10000 .. U+10FFFF {U+10FFFF};
  actions
     when Latin | Plane | Astral => return;
     when others => return;
  end Example;
runs:
  - input: "ÿ\u0100\uffff\uffff\U00010000\U0010ffff\U0010fffe\ud7ff\ue000\u07ff\u0800"
    tokens:
      - [Latin, "ÿ", 1]
      - [Plane, "\u0100\uffff\uffff", 1]
      - [Astral, "\U00010000\U0010ffff", 1]
      - [Astral, "\U0010fffe", 1]
      - [Plane, "\ud7ff", 1]
      - [Plane, "\ue000", 1]
      - [Plane, "\u07ff", 1]
      - [Plane, "\u0800", 1]

# The flag i folds as JavaScript does, and Ignore_Case as it does for literals.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     pragma Ignore_Case (Plain);
     Flagged ::= /ask/i;
     Plain   ::= /ok[^a-z]/;
     Greek   ::= /\p{Script=Greek}+/;
     Kana    ::= /\p{scx=Hira}{2}/;
     Faces   ::= /(?<face>\uD83D\uDE00|[\u{1F601}-😃])+/;
     Rest    ::= /#.*/;
     Blank   ::= /\s/;
  actions
     when Flagged | Plain | Greek | Kana | Faces | Rest => return;
     when Blank => null;
     when others => return;
  end Example;
runs:
  - input: "A\u017f\u212a\u3000OK! oKA αΩ あー😀😂#€\u2028o\u212a!"
    tokens:
      - [Flagged, "A\u017f\u212a", 1]
      - [Plain, "OK!", 1]
      - [UNRECOGNIZED, "o", 1]
      - [UNRECOGNIZED, "K", 1]
      - [UNRECOGNIZED, "A", 1]
      - [Greek, "αΩ", 1]
      - [Kana, "あー", 1]
      - [Faces, "😀😂", 1]
      - [Rest, "#€", 1]
      - [UNRECOGNIZED, "o", 1]
      - [UNRECOGNIZED, "\u212a", 1]
      - [UNRECOGNIZED, "!", 1]

# No name of a declared kind breaks a scanner, nor does a length beyond every integer type.
lexicon: |
  lexicon Example is
  patterns
     pragma Shape_Tokens (String, Token, Kind, Length, Match_Ndx, Never_Advances, Until, constructor);
     A ::= 'a'; B ::= 'b'; C ::= 'c'; D ::= 'd'; E ::= 'e'; F ::= 'f'; G ::= 'g'; H ::= 'h';
  actions
     when A => SET_KIND (String); return;
     when B => SET_KIND (TOKEN); return;
     when C => SET_KIND (Kind); return;
     when D => SET_KIND (Length); SHORTEN_TO (99_999_999_999); return;
     when E => SET_KIND (Match_Ndx); return;
     when F => SET_KIND (Never_Advances); return;
     when G => SET_KIND (Until); return;
     when H => SET_KIND (constructor); return;
     when others => SET_KIND (END_OF_INPUT); return;
  end Example;
runs:
  - input: "abcd?efgh"
    tokens:
      - [String, "a", 1]
      - [Token, "b", 1]
      - [Kind, "c", 1]
      - [Length, "d", 1]
      - [END_OF_INPUT, "?", 1]
      - [Match_Ndx, "e", 1]
      - [Never_Advances, "f", 1]
      - [Until, "g", 1]
      - [constructor, "h", 1]

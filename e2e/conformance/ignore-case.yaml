# Case folding holds under repetition and difference.
lexicon: |
  lexicon Example is
  patterns
     pragma Ignore_Case;
     Keyword ::= "begin";
     Hex ::= '$' ('a' .. 'f' - 'C') * 2;
     Other ::= '!' {all - ('x' | '!')};
     Accent ::= 'é' {'é'};
  actions
     when Keyword | Hex | Other | Accent => return;
     when others => return;
  end Example;
runs:
  - input: "BeGiN$aFéÉ"
    tokens:
      - [Keyword, "BeGiN", 1]
      - [Hex, "$aF", 1]
      - [Accent, "éÉ", 1]
  - input: "$ac!yYX"
    tokens:
      - [UNRECOGNIZED, "$", 1]
      - [UNRECOGNIZED, "a", 1]
      - [UNRECOGNIZED, "c", 1]
      - [Other, "!yY", 1]
      - [UNRECOGNIZED, "X", 1]

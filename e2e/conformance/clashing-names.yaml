# Names that Ada, JavaScript or the scanner itself has a use for.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (String, Next, Abstract, valueOf);
     String ::= 'a';
     Integer ::= 'b';
     Character ::= 'c';
     Token ::= 'd';
     Next ::= 'e';
     True ::= 'f';
     Standard ::= 'g';
     constructor ::= 'h';
     Mode ::= 'i';
     Until ::= 'j';
     Unicode ::= 'k';
     Scanner ::= 'l';
     Boolean ::= 'm';
     Match ::= 'n';
     Current_Char ::= 'o';
     Pattern_Id ::= 'p';
     toString ::= 'q';
     Token_Kind ::= 'r';
  actions
     when String | Integer | Character | Token | Next | True | Standard | constructor | Mode in all => PUSH_MODE (Next); return;
     when Until | Unicode | Scanner | Boolean | Match | Current_Char | Pattern_Id | toString | Token_Kind in all => SET_MODE (Abstract); return;
  end Example;
runs:
  - input: "abcdefghijklmnopqr"
    tokens:
      - [String, "a", 1]
      - [Integer, "b", 1]
      - [Character, "c", 1]
      - [Token, "d", 1]
      - [Next, "e", 1]
      - ["True", "f", 1]
      - [Standard, "g", 1]
      - [constructor, "h", 1]
      - [Mode, "i", 1]
      - [Until, "j", 1]
      - [Unicode, "k", 1]
      - [Scanner, "l", 1]
      - [Boolean, "m", 1]
      - [Match, "n", 1]
      - [Current_Char, "o", 1]
      - [Pattern_Id, "p", 1]
      - [toString, "q", 1]
      - [Token_Kind, "r", 1]

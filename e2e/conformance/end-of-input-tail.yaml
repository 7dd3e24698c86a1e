# END_OF_INPUT in a tail is the empty text at the end.
lexicon: |
  lexicon Example is
  patterns
     Last ::= Word # Ending;
     Ending ::= {' '} (END_OF_INPUT | ';');
     Word ::= 'a' {'a'};
     Blank ::= ' ';
  actions
     when Blank => null;
     when Last | Word => return;
     when others => return;
  end Example;
runs:
  - input: "a aa"
    tokens:
      - [Word, "a", 1]
      - [Last, "aa", 1]
  - input: "a ;a  "
    tokens:
      - [Last, "a", 1]
      - [UNRECOGNIZED, ";", 1]
      - [Last, "a", 1]
  - input: "a\n"
    tokens:
      - [Word, "a", 1]

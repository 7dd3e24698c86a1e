# Modes, their stack, and where actions apply.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (Code, In_Text, Rest);
     Open ::= '(';
     Close ::= ')';
     Word ::= 'a';
     Text ::= 'a' {'a'};
     Stop ::= '.';
  actions
     when Word => return;
     when Text in In_Text | Rest => return;
     when Open in all => PUSH_MODE (In_Text);
     when Close in all => POP_MODE; return;
     when Stop => SET_MODE (Rest);
     when END_OF_INPUT in In_Text => return;
     when others in Rest => null;
     when others => return;
  end Example;
runs:
  - input: "aa((aa)aa.)aa"
    tokens:
      - [Word, "a", 1]
      - [Word, "a", 1]
      - [Text, "aa", 1]
      - [Close, ")", 1]
      - [Text, "aa", 1]
      - [UNRECOGNIZED, ".", 1]
      - [Close, ")", 1]
      - [Word, "a", 1]
      - [Word, "a", 1]
  - input: ".?aa)a?("
    tokens:
      - [Text, "aa", 1]
      - [Close, ")", 1]
      - [Word, "a", 1]
      - [UNRECOGNIZED, "?", 1]
      - [END_OF_INPUT, "", 1]

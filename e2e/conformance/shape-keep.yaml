# Kept text takes in line ends, and is seen at the end of the input.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (Code, In_Text);
     pragma Shape_Tokens (Text, Unclosed);
     Open ::= "[[";
     Close ::= "]]";
     Sign ::= '-';
     Dot ::= '.';
     Word ::= 'a' {'a'};
  actions
     when Word => return;
     when Sign => KEEP_TEXT;
     when Dot => KEEP_TEXT; return;
     when Open => KEEP_TEXT; SET_MODE (In_Text);
     when Close in In_Text => SET_KIND (Text); SET_MODE (Code); return;
     when END_OF_INPUT in In_Text => SET_KIND (Unclosed); return;
     when END_OF_LINE | UNRECOGNIZED in In_Text => KEEP_TEXT;
     when others => null;
  end Example;
runs:
  - input: "a[[x\r\n\n]é]]a\n[[y\nz"
    tokens:
      - [Word, "a", 1]
      - [Text, "[[x\r\n\n]é]]", 1]
      - [Word, "a", 3]
      - [Unclosed, "[[y\nz", 4]
  - input: "--aa- a-\na..a-"
    tokens:
      - [Word, "--aa", 1]
      - [Word, "a", 1]
      - [Word, "a", 2]
      - [Dot, ".", 2]
      - [Dot, "..", 2]
      - [Word, "..a", 2]

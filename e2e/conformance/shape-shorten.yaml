# What is given back is scanned again, and its line ends count once.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (Code, Once);
     pragma Shape_Tokens;
     Shift ::= ">>";
     Greater ::= '>';
     Lines ::= '!' ASCII.CR ASCII.LF ASCII.LF;
     Accent ::= "éé";
     Sign ::= '-';
     Word ::= 'a' {'a'};
     Letter ::= 'a';
     First ::= ^ '>';
  actions
     when Shift => SHORTEN_TO (1); SET_KIND (Greater); return;
     when Lines => SHORTEN_TO (3); SHORTEN_TO (2); SHORTEN_TO (99); return;
     when Accent => SHORTEN_TO (1); return;
     when Sign => KEEP_TEXT;
     when Word => KEEP_TEXT; SHORTEN_TO (0); PUSH_MODE (Once);
     when Letter in Once => POP_MODE; return;
     when First => return;
     when others => return;
  end Example;
runs:
  - input: ">>>!\r\n\n>éé-aa->>"
    tokens:
      - [Greater, ">", 1]
      - [Greater, ">", 1]
      - [UNRECOGNIZED, ">", 1]
      - [Lines, "!\r", 1]
      - [First, ">", 3]
      - [Accent, "é", 3]
      - [UNRECOGNIZED, "é", 3]
      - [Letter, "-a", 3]
      - [Letter, "a", 3]
      - [Greater, "->", 3]
      - [UNRECOGNIZED, ">", 3]

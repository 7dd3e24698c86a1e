# General categories, binary properties and scripts.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     Upper ::= Unicode.Lu '!';
     Name ::= Unicode.XID_Start {Unicode.Letter};
     Greek ::= unicode.greek '?';
  actions
     when Upper | Name | Greek => return;
     when others => return;
  end Example;
runs:
  - input: "Д!д日本\U00010400 Ω?€"
    tokens:
      - [Upper, "Д!", 1]
      - [Name, "д日本\U00010400", 1]
      - [UNRECOGNIZED, " ", 1]
      - [Greek, "Ω?", 1]
      - [UNRECOGNIZED, "€", 1]

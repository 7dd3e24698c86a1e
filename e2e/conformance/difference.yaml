# `x - y` works on any patterns, and binds looser than concatenation.
lexicon: |
  lexicon Example is
  patterns
     Name ::= Letter {Letter} - Keyword - 'x' {Letter};
     Keyword ::= "if";
     Letter ::= 'a' .. 'z';
     Text ::= '"' {all - '"'} '"';
     Blank ::= ' ';
  actions
     when Blank => null;
     when Name | Text => return;
     when others => return;
  end Example;
runs:
  - input: 'iffy if xa "a''b"'
    tokens:
      - [Name, "iffy", 1]
      - [Name, "i", 1]
      - [Name, "f", 1]
      - [UNRECOGNIZED, "x", 1]
      - [Name, "a", 1]
      - [Text, '"a''b"', 1]

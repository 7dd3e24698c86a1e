# Line ends inside tokens count once, even when a token takes only half of CR LF.
lexicon: |
  lexicon Example is
  patterns
     Text ::= '<' {'a' | ASCII.CR | ASCII.LF} '>';
     Half ::= 'h' ASCII.CR;
     Word ::= 'w';
  actions
     when Text | Half | Word | END_OF_LINE => return;
     when others => return;
  end Example;
runs:
  - input: "<a\r\na\n>w"
    tokens:
      - [Text, "<a\r\na\n>", 1]
      - [Word, "w", 3]
  - input: "h\r\nw"
    tokens:
      - [Half, "h\r", 1]
      - [END_OF_LINE, "\n", 2]
      - [Word, "w", 2]
  - input: "<\nw"
    tokens:
      - [UNRECOGNIZED, "<", 1]
      - [END_OF_LINE, "\n", 1]
      - [Word, "w", 2]

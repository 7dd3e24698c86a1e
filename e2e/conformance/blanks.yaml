# Blanks alone, in long runs, and at the very end; control characters count among them.
lexicon: |
  lexicon Example is
  patterns
     Blanks ::= ASCII.NUL .. ' ' {ASCII.NUL .. ' '};
     Word ::= 'a' .. 'z' {'a' .. 'z'};
  actions
     when Blanks | Word => return;
     when others => return;
  end Example;
runs:
  - input: "a b  c \t\n                                d "
    tokens:
      - [Word, "a", 1]
      - [Blanks, " ", 1]
      - [Word, "b", 1]
      - [Blanks, "  ", 1]
      - [Word, "c", 1]
      - [Blanks, " \t\n                                ", 1]
      - [Word, "d", 2]
      - [Blanks, " ", 2]

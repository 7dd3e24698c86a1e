# A line end in a tail is scanned again, and counted once.
lexicon: |
  lexicon Example is
  patterns
     Last ::= Word # END_OF_LINE;
     Across ::= 'x' # ASCII.LF 'y';
     Word ::= 'a' {'a'};
     Blank ::= ' ';
  actions
     when Blank => null;
     when Last | Across | Word => return;
     when others => return;
  end Example;
runs:
  - input: "a aa\r\na\ra"
    tokens:
      - [Word, "a", 1]
      - [Last, "aa", 1]
      - [Last, "a", 2]
      - [Word, "a", 3]
  - input: "x\ny"
    tokens:
      - [Across, "x", 1]
      - [UNRECOGNIZED, "y", 2]

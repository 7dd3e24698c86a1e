# The LF after a CR is read where the end of the input may follow it.
lexicon: |
  lexicon Last_Line is
  patterns
     Last  ::= 'a' # END_OF_LINE END_OF_INPUT;
     Other ::= 'a' # END_OF_LINE;
  actions
     when Last | Other => return;
     when others => null;
  end Last_Line;
runs:
  - input: "a\r\na\r\n"
    tokens:
      - [Other, a, 1]
      - [Last, a, 2]

# Every kind has an action, and no action changes the mode.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (First, Second);
     Anything ::= all - END_OF_LINE;
  actions
     when Anything | END_OF_LINE | END_OF_INPUT | UNRECOGNIZED in all => return;
  end Example;
runs:
  - input: "a\n"
    tokens:
      - [Anything, "a", 1]
      - [END_OF_LINE, "\n", 1]
      - [END_OF_INPUT, "", 2]

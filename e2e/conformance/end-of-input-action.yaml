# An action on END_OF_INPUT runs once.
lexicon: |
  lexicon Example is
  patterns
     Word ::= 'a';
  actions
     when Word | END_OF_INPUT => return;
     when others => return;
  end Example;
runs:
  - input: ""
    tokens:
      - [END_OF_INPUT, "", 1]
  - input: "a\n"
    tokens:
      - [Word, "a", 1]
      - [END_OF_INPUT, "", 2]

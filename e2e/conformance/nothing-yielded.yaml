# No action returns a token, and a mode is pushed but never popped.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (First, Second);
     Rest ::= 'a' {all};
  actions
     when Rest => PUSH_MODE (Second);
     when UNRECOGNIZED => null;
  end Example;
runs:
  - input: "ba\nb"
    tokens: []

# A text that must end the input is narrower than the same text anywhere, loses to a `#`, and can be a head.
lexicon: |
  lexicon Ties is
  patterns
     Word    ::= 'a' .. 'z' {'a' .. 'z'};
     Keyword ::= "do" | "end" | "for" | "go" | "if" | "in" | "is" | "not" | "of" | "on" | "or" | "to" | "use";
     Last    ::= ("end" | "fin") END_OF_INPUT;
     Call    ::= Word # '(';
     Rest    ::= Word '(' END_OF_INPUT;
     Number  ::= Whole ['.' END_OF_INPUT] # {'.'};
     Whole   ::= '0' .. '9' {'0' .. '9'};
  actions
     when Word | Last | Keyword | Call | Rest | Number => return;
     when others => null;
  end Ties;
runs:
  - input: fin end fin
    tokens:
      - [Word, fin, 1]
      - [Keyword, end, 1]
      - [Last, fin, 1]
  - input: if end
    tokens:
      - [Keyword, if, 1]
      - [Last, end, 1]
  - input: end if
    tokens:
      - [Keyword, end, 1]
      - [Keyword, if, 1]
  - input: f(
    tokens:
      - [Call, f, 1]
  - input: 1. 23.
    tokens:
      - [Number, "1", 1]
      - [Number, "23.", 1]
  - input: 1..
    tokens:
      - [Number, "1", 1]

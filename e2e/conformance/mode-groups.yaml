# After `in`, a group stands for its modes, and may hold other groups. The pragmas come in any order.
lexicon: |
  lexicon Groups is
  patterns
     pragma Mode_Group (Spaced, Code, In_Note);
     pragma Mode_Group (Code, Operand, Operator);
     pragma Modes (Operand, Operator, In_Note, In_Text);
     Name  ::= 'a' .. 'z';
     Minus ::= '-';
     Sign  ::= '-';
     Blank ::= ' ';
     Open  ::= '{';
     Close ::= '}';
     Quote ::= '"';
  actions
     when Blank in Spaced | Operand => null;
     when Name in code => SET_MODE (Operator); return;
     when Sign in Operand => return;
     when Minus in Operator => SET_MODE (Operand); return;
     when Open in Spaced => PUSH_MODE (In_Note);
     when Quote in Code => PUSH_MODE (In_Text);
     when Close in In_Note => POP_MODE;
     when Quote in In_Text => POP_MODE;
     when others in Code => null;
     when others => return;
  end Groups;
runs:
  - input: "-a - -b ?"
    tokens:
      - [Sign, "-", 1]
      - [Name, "a", 1]
      - [Minus, "-", 1]
      - [Sign, "-", 1]
      - [Name, "b", 1]
  - input: 'a { b {"} } - " "c'
    tokens:
      - [Name, "a", 1]
      - [UNRECOGNIZED, "b", 1]
      - [UNRECOGNIZED, '"', 1]
      - [Minus, "-", 1]
      - [UNRECOGNIZED, " ", 1]
      - [Name, "c", 1]

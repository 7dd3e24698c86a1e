# Keywords that a look-up of eight bytes at a time could confuse, in the middle of the input and at its end.
lexicon: |
  lexicon Example is
  patterns
     Short ::= "a" | "if" | "then" | "sevenby" | "eightbyt";
     Long  ::= "eightbyte" | "eightbyts" | "eightbytes" | "eightbyteightbyt" | "eightbyteightbyte";
     Far   ::= "eightbytAAAAAAAAend" | "eightbytBBBBBBBBtip";
     Quiet ::= "skip" | "skipthislongword";
     Name  ::= Part {Part};
     Part  ::= 'a' .. 'z' | 'A' .. 'Z' | ASCII.NUL | 'é';
     Blank ::= ' ';
  actions
     when Short | Long | Far | Name => return;
     when Quiet | Blank => null;
  end Example;
runs:
  - input: "a if If iff i sevenby eightby eightbyt eightbyte eightbyts eightbytx skip eightbytes if"
    tokens:
      - [Short, a, 1]
      - [Short, if, 1]
      - [Name, If, 1]
      - [Name, iff, 1]
      - [Name, i, 1]
      - [Short, sevenby, 1]
      - [Name, eightby, 1]
      - [Short, eightbyt, 1]
      - [Long, eightbyte, 1]
      - [Long, eightbyts, 1]
      - [Name, eightbytx, 1]
      - [Long, eightbytes, 1]
      - [Short, if, 1]
  - input: "eightbytAAAAAAAAend eightbytAAAAAAAAtip eightbytBBBBBBBBtip skipthislongword eightbyteightbyt eightbyteightbyte"
    tokens:
      - [Far, eightbytAAAAAAAAend, 1]
      - [Name, eightbytAAAAAAAAtip, 1]
      - [Far, eightbytBBBBBBBBtip, 1]
      - [Long, eightbyteightbyt, 1]
      - [Long, eightbyteightbyte, 1]
  - input: "if\0 \0 eightbyt\0 ifé e end then\0"
    tokens:
      - [Name, "if\0", 1]
      - [Name, "\0", 1]
      - [Name, "eightbyt\0", 1]
      - [Name, ifé, 1]
      - [Name, e, 1]
      - [Name, end, 1]
      - [Name, "then\0", 1]

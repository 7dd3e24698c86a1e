# The narrower language wins a tie in any order; otherwise the token named first.
lexicon: |
  lexicon Example is
  patterns
     Name ::= 'a' .. 'z' {'a' .. 'z'};
     Keyword ::= "if" | "in";
     Left ::= "<>" | "<=";
     Right ::= "<>" | ">=";
     Blank ::= ' ';
  actions
     when Blank => null;
     when Name | Right | Left | Keyword => return;
     when others => return;
  end Example;
runs:
  - input: "if iffy in <> <="
    tokens:
      - [Keyword, "if", 1]
      - [Name, "iffy", 1]
      - [Keyword, "in", 1]
      - [Right, "<>", 1]
      - [Left, "<=", 1]

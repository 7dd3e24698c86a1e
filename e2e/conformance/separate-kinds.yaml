# Each literal is a kind, with the action of its list unless it has one of its own in that mode.
lexicon: |
  lexicon Example is
  patterns
     pragma Ignore_Case (Keyword);
     pragma Separate_Kinds (Keyword, Operator, Lone);
     pragma Modes (Code, Inner);
     Name ::= Letter {Letter | '_'};
     Letter ::= 'a' .. 'z' | 'A' .. 'Z';
     Keyword ::= "select" | "FROM" | "current_date" | "instanceOf" | "order by" | "#if";
     Operator ::= '+' | "+=" | '{' | '}' | ASCII.HT | '<' '>';
     Operator ::= '_' | U+00D7;
     Lone ::= '?';
  actions
     when Operator_Left_Brace in all => PUSH_MODE (Inner); return;
     when Name | Keyword | Operator in all => return;
     when Operator_Right_Brace in Inner => POP_MODE;
     when Lone => null;
     when Lone_Question => return;
     when others => null;
  end Example;
runs:
  - input: "Select from CURRENT_DATE instanceof order by order #if selects"
    tokens:
      - [Keyword_Select, "Select", 1]
      - [Keyword_From, "from", 1]
      - [Keyword_Current_Date, "CURRENT_DATE", 1]
      - [Keyword_InstanceOf, "instanceof", 1]
      - [Keyword_Order_By, "order by", 1]
      - [Name, "order", 1]
      - [Keyword_Sharp_If, "#if", 1]
      - [Name, "selects", 1]
  - input: "++={<>}}\t_×?"
    tokens:
      - [Operator_Plus, "+", 1]
      - [Operator_Plus_Equal, "+=", 1]
      - [Operator_Left_Brace, "{", 1]
      - [Operator_Less_Greater, "<>", 1]
      - [Operator_Right_Brace, "}", 1]
      - [Operator_HT, "\t", 1]
      - [Operator_Underscore, "_", 1]
      - [Operator_U00D7, "×", 1]
      - [Lone_Question, "?", 1]

# Included patterns keep their own letter case and line ends. The files are in e2e/included.
lexicon: |
  lexicon Example is
  patterns
     pragma Include ("base.lexicon");
     pragma Include ("characters.lexicon");
     pragma Line_Ends (ASCII.LF);
     pragma Separate_Kinds (Keyword, Word);
     pragma Ignore_Case (Word, Hex);
     Keyword ::= Base.Keyword | "ilike";
     Word ::= Base.Exact | "nil";
     Hex ::= "0x" (Characters.Digit | Characters.Letter);
     Name ::= Base.Name;
     Call ::= Base.Call;
     Remark ::= Characters.Remark;
  actions
     when Keyword | Word | Hex | Name | Call | Remark => return;
     when others => null;
  end Example;
runs:
  - input: "SELECT ilike ILIKE null NULL NIL 0Xa 0xA"
    tokens:
      - [Keyword_Select, "SELECT", 1]
      - [Keyword_Ilike, "ilike", 1]
      - [Word_Null, "null", 1]
      - [Word_Nil, "NIL", 1]
      - [Hex, "0Xa", 1]
      - [Name, "x", 1]
  - input: "= f(x) %a\f= %b\r\n= %c\rd"
    tokens:
      - [Call, "=", 1]
      - [Call, "f", 1]
      - [Name, "x", 1]
      - [Remark, "%a\f", 1]
      - [Remark, "%b\r\n", 1]
      - [Call, "=", 2]
      - [Remark, "%c\r", 2]
      - [Name, "d", 2]

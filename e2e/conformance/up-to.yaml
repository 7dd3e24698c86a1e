# `... x` is the shortest text that ends with x.
lexicon: |
  lexicon Example is
  patterns
     Comment ::= "/*" ... "*/";
     Line ::= '#' ... END_OF_LINE;
  actions
     when Comment | Line => return;
     when others => return;
  end Example;
runs:
  - input: "/*/ **/*/"
    tokens:
      - [Comment, "/*/ **/", 1]
      - [UNRECOGNIZED, "*", 1]
      - [UNRECOGNIZED, "/", 1]
  - input: "/**\n*/#a\r\n#\r#"
    tokens:
      - [Comment, "/**\n*/", 1]
      - [Line, "#a\r\n", 2]
      - [Line, "#\r", 3]
      - [UNRECOGNIZED, "#", 4]
  - input: "/*"
    tokens:
      - [UNRECOGNIZED, "/", 1]
      - [UNRECOGNIZED, "*", 1]

# Regular expressions among the lexicon's own forms. Their sets reach beyond Latin-1, but nothing spelled out does.
lexicon: |
  lexicon Example is
  patterns
     Keyword ::= /select|ask/i;
     Call    ::= /[a-z]+/ # /\s*\(/;
     Name    ::= /[a-z_]\w*/i - /x{2,}/;
     Number  ::= /[0-9]+(\.[0-9]+)?/;
     Text    ::= /"(?:[^"\\]|\\.)*"/s;
     Comment ::= /\/\*/ ... /\*[/]/ | /--.*/;
     Sign    ::= /<|<=|;|'|%\{/;
     Blank   ::= /\s+/;
  actions
     when Keyword | Call | Name | Number | Text | Comment | Sign => return;
     when Blank => null;
     when others => return;
  end Example;
runs:
  - input: "SeLeCt asks\xa0f (1.5 2. xx\n\"é\\\n\\\"\" /* a */<=;'%{ -- b\fc\r\nASK"
    tokens:
      - [Keyword, "SeLeCt", 1]
      - [Name, "asks", 1]
      - [Call, "f", 1]
      - [UNRECOGNIZED, "(", 1]
      - [Number, "1.5", 1]
      - [Number, "2", 1]
      - [UNRECOGNIZED, ".", 1]
      - [Name, "x", 1]
      - [Name, "x", 1]
      - [Text, "\"é\\\n\\\"\"", 2]
      - [Comment, "/* a */", 3]
      - [Sign, "<=", 3]
      - [Sign, ";", 3]
      - [Sign, "'", 3]
      - [Sign, "%{", 3]
      - [Comment, "-- b\fc", 3]
      - [Keyword, "ASK", 5]

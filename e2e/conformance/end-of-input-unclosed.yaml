# END_OF_INPUT takes the place of a closer, also in a helper, and the lines of such a token count.
lexicon: |
  lexicon Unclosed is
  patterns
     Text     ::= '"' {all - ('"' | Line_End)} ('"' | END_OF_INPUT);
     Comment  ::= "/*" ... ("*/" | END_OF_INPUT);
     Remark   ::= '#' {all - Line_End} Line_End;
     Line_End ::= END_OF_LINE | END_OF_INPUT;
     Slash    ::= '/';
     Word     ::= 'a' .. 'z' {'a' .. 'z'};
  actions
     when Text | Comment | Remark | Slash | Word | END_OF_INPUT => return;
     when others => null;
  end Unclosed;
runs:
  - input: '"a" "b c'
    tokens:
      - [Text, '"a"', 1]
      - [Text, '"b c', 1]
      - [END_OF_INPUT, "", 1]
  - input: "\"a\n\""
    tokens:
      - [Word, a, 1]
      - [Text, '"', 2]
      - [END_OF_INPUT, "", 2]
  - input: "/* a */ /* b\r\nc\n*"
    tokens:
      - [Comment, "/* a */", 1]
      - [Comment, "/* b\r\nc\n*", 1]
      - [END_OF_INPUT, "", 3]
  - input: "# a\r\n/ # b"
    tokens:
      - [Remark, "# a\r\n", 1]
      - [Slash, /, 2]
      - [Remark, "# b", 2]
      - [END_OF_INPUT, "", 2]

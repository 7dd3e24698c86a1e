# U+2028 and U+0085 end no line, in the input or in generated code.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     Separator ::= U+2028 | U+2029 | U+0085;
     Word ::= 'a';
  actions
     when Separator | Word => return;
     when others => return;
  end Example;
runs:
  - input: "\u2028a\u2029\u0085a"
    tokens:
      - [Separator, "\u2028", 1]
      - [Word, "a", 1]
      - [Separator, "\u2029", 1]
      - [Separator, "\u0085", 1]
      - [Word, "a", 1]

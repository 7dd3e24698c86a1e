# CR LF is one line end though its halves are kept apart, and ^ looks at the match, not at the kept text.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (Code, Halves, Lines);
     pragma Shape_Tokens (New_Line);
     Open ::= '<' ASCII.CR;
     First ::= ^ 'a';
     Word ::= 'a' | 'b';
     Half ::= '/';
     Whole ::= '=';
  actions
     when Open => KEEP_TEXT;
     when END_OF_LINE in Code => KEEP_TEXT;
     when First | Word in all => return;
     when Half in all => SET_MODE (Halves);
     when Whole in all => KEEP_TEXT; SET_MODE (Lines);
     when END_OF_LINE in Halves => SHORTEN_TO (1); SET_KIND (New_Line); return;
     when END_OF_LINE in Lines => return;
     when others in all => null;
  end Example;
runs:
  - input: "<\r\naa\r\n\rb<\ra/\r\na=a=\r\n\r\nb"
    tokens:
      - [First, "<\r\na", 1]
      - [Word, "a", 2]
      - [Word, "\r\n\rb", 2]
      - [First, "<\ra", 4]
      - [New_Line, "\r", 5]
      - [New_Line, "\n", 6]
      - [First, "a", 6]
      - [Word, "=a", 6]
      - [END_OF_LINE, "=\r\n", 6]
      - [END_OF_LINE, "\r\n", 7]
      - [Word, "b", 8]

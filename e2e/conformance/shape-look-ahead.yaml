# SHORTEN_TO cuts the head of a match, and every way to find a head works after kept text.
lexicon: |
  lexicon Example is
  patterns
     pragma Shape_Tokens;
     Sign ::= '-';
     Fixed_Tail ::= 'a' {'a'} # '(';
     Fixed_Head ::= "bb" # {'b'} '(';
     Searched ::= 'c' {'c'} # 'c' {'c'} '(';
  actions
     when Sign => KEEP_TEXT;
     when Fixed_Tail | Searched => SHORTEN_TO (2); return;
     when Fixed_Head => SHORTEN_TO (3); return;
     when others => null;
  end Example;
runs:
  - input: "--aaa(-bbbb(---cccc("
    tokens:
      - [Fixed_Tail, "--aa", 1]
      - [Fixed_Tail, "a", 1]
      - [Fixed_Head, "-bb", 1]
      - [Fixed_Head, "bb", 1]
      - [Searched, "---cc", 1]
      - [Searched, "c", 1]

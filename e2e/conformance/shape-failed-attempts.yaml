# An attempt that succeeded is no failed one, when SHORTEN_TO gives its text back.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (First, Again);
     pragma Shape_Tokens;
     Run ::= 'a' {'a'} 'b';
     Whole ::= 'c' {'c'} 'd';
  actions
     when Run => SHORTEN_TO (20); return;
     when Whole => SHORTEN_TO (0); SET_MODE (Again);
     when Whole in Again => SET_MODE (First); return;
     when others in all => null;
  end Example;
runs:
  - input: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa?aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"
    tokens:
      - [Run, "aaaaaaaaaaaaaaaaaaaa", 1]
      - [Run, "aaaaaaaaaaaaaaaaaaaa", 1]
      - [Run, "aaaaaaaaaaaaaaaaaaaa", 1]
      - [Run, "aab", 1]
  - input: "cccccccccccccccccccccccccccccccccccccccc?ccccccccccccccccccccccccccccccccccccccccd"
    tokens:
      - [Whole, "ccccccccccccccccccccccccccccccccccccccccd", 1]

# Each target must also give the parts that `scan` does: with forks, past a tail, and in shaped tokens.
lexicon: |
  lexicon Example is
  patterns
     pragma Parts (Whole, Fraction, Escape, Code, Key, Value, Unclosed);
     pragma Shape_Tokens;
     Number ::= Whole ['.' /(?<fraction>\d*)/];
     Whole ::= /\d+/;
     Text ::= '"' {/[^"\\]/ | Escape} ('"' | Unclosed);
     Escape ::= '\' (Code 'x' | all);
     Code ::= /\d{1,3}/;
     Unclosed ::= END_OF_INPUT;
     Word ::= Key # ':' | Value;
     Key ::= /[a-zé]+/;
     Value ::= /[a-zé]+/;
     Marked ::= '!' Whole Key;
     Sign ::= '-';
  actions
     when Number | Text | Word => return;
     when Sign => KEEP_TEXT;
     when Marked => SHORTEN_TO (2); SET_KIND (Number); return;
     when others => null;
  end Example;
runs:
  - input: 'é:b -1.50 2. !34c "\12xé\12\"" "\1'
    tokens:
      - [Word, "é", 1]
      - [Word, "b", 1]
      - [Number, "-1.50", 1]
      - [Number, "2.", 1]
      - [Number, "!3", 1]
      - [Number, "4", 1]
      - [Word, "c", 1]
      - [Text, '"\12xé\12\""', 1]
      - [Text, '"\1', 1]

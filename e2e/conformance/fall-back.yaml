# The scanner returns to the latest accepting point, however far it has read.
lexicon: |
  lexicon Example is
  patterns
     Short ::= "ab";
     Middle ::= "abcd";
     Long ::= "abcdefg";
     Real ::= Digit {Digit} ['.' Digit {Digit}];
     Digit ::= '0' .. '9';
     Dots ::= "..";
  actions
     when Short | Middle | Long | Real | Dots => return;
     when others => return;
  end Example;
runs:
  - input: "abcdefabc"
    tokens:
      - [Middle, "abcd", 1]
      - [UNRECOGNIZED, "e", 1]
      - [UNRECOGNIZED, "f", 1]
      - [Short, "ab", 1]
      - [UNRECOGNIZED, "c", 1]
  - input: "abcdefg"
    tokens:
      - [Long, "abcdefg", 1]
  - input: "1..2.5."
    tokens:
      - [Real, "1", 1]
      - [Dots, "..", 1]
      - [Real, "2.5", 1]
      - [UNRECOGNIZED, ".", 1]
  - input: "a"
    tokens:
      - [UNRECOGNIZED, "a", 1]

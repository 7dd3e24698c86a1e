# Only letters have two cases, though other characters also differ in the same bit. A keyword may set the mode.
lexicon: |
  lexicon Example is
  patterns
     pragma Modes (Code, After_Name);
     pragma Ignore_Case (Word);
     Word  ::= "az" | "a@" | "a[" | "a_b" | "a1" | "b`" | "b{" | "do" | "end" | "for" | "loop" | "synchronized";
     Name  ::= ('a' .. 'z' | 'A' .. 'Z') {'!' .. '~' | ASCII.DEL | ASCII.DC1 | 'Á'};
     Tick  ::= ''';
     Quote ::= ''' all ''';
     Blank ::= ' ' {' '};
  actions
     when Name in all => SET_MODE (After_Name); return;
     when Word | Tick in all => SET_MODE (Code); return;
     when Quote in Code => return;
     when Blank in all => null;
  end Example;
runs:
  - input: "AZ aZ A@ a` A[ a{ A_B a\x7fb A1 a\x11 B` b@ B{ b[ aÁ SynchroniZED"
    tokens:
      - [Word, AZ, 1]
      - [Word, aZ, 1]
      - [Word, A@, 1]
      - [Name, "a`", 1]
      - [Word, "A[", 1]
      - [Name, "a{", 1]
      - [Word, A_B, 1]
      - [Name, "a\x7fb", 1]
      - [Word, A1, 1]
      - [Name, "a\x11", 1]
      - [Word, "B`", 1]
      - [Name, b@, 1]
      - [Word, "B{", 1]
      - [Name, "b[", 1]
      - [Name, aÁ, 1]
      - [Word, SynchroniZED, 1]
  - input: "For ' ' Form ' ' End\n  ' '"
    tokens:
      - [Word, For, 1]
      - [Quote, "' '", 1]
      - [Name, Form, 1]
      - [Tick, "'", 1]
      - [Tick, "'", 1]
      - [Word, End, 1]
      - [Quote, "' '", 2]

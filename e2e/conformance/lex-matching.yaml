# A tail counts toward the length, and the token named first wins a tie.
lexicon: |
  lexicon Example is
  patterns
     pragma Lex_Matching;
     Early ::= 'a' # 'b';
     Name  ::= 'a' .. 'c' {'a' .. 'c'};
     Key   ::= "cc" | "c!";
     Call  ::= 'b' {'b'} # '(' | 'b' # 'c';
     Last  ::= '.' # END_OF_INPUT;
     Dot   ::= '.';
  actions
     when Early | Name | Key | Call | Last | Dot => return;
     when others => null;
  end Example;
runs:
  - input: "ab abc cc c! bb( bc .."
    tokens:
      - [Early, "a", 1]
      - [Name, "b", 1]
      - [Name, "abc", 1]
      - [Name, "cc", 1]
      - [Key, "c!", 1]
      - [Call, "bb", 1]
      - [Name, "bc", 1]
      - [Dot, ".", 1]
      - [Last, ".", 1]

# A keyword is looked up by its match alone: not with kept text, and not after it is shortened.
lexicon: |
  lexicon Example is
  patterns
     pragma Shape_Tokens (Jump);
     Word ::= "begin" | "case" | "declare" | "else" | "end" | "function" | "if" | "loop" | "package" | "procedure"
        | "record" | "renames" | "reverse" | "select" | "subtype" | "terminate" | "while" | "with";
     Leap ::= "exit" | "goto" | "raise";
     Both ::= "endif" | "endloop";
     Name ::= 'a' .. 'z' {'a' .. 'z'};
     Sign ::= '@';
  actions
     when Word => return;
     when Leap => SET_KIND (Jump); return;
     when Both => SHORTEN_TO (3); return;
     when Name => SHORTEN_TO (4); return;
     when Sign => KEEP_TEXT;
     when others => null;
  end Example;
runs:
  - input: "@if @@goto endloop @endif looped elsewith"
    tokens:
      - [Word, "@if", 1]
      - [Jump, "@@goto", 1]
      - [Both, "end", 1]
      - [Word, "loop", 1]
      - [Both, "@end", 1]
      - [Word, "if", 1]
      - [Name, "loop", 1]
      - [Name, "ed", 1]
      - [Name, "else", 1]
      - [Word, "with", 1]

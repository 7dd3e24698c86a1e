# `^ x` matches only at the start of a line, and is narrower than x.
lexicon: |
  lexicon Example is
  patterns
     Hash ::= '#';
     Directive ::= ^ '#';
     Text ::= '<' ... ASCII.LF;
  actions
     when Hash | Directive | Text => return;
     when others => return;
  end Example;
runs:
  - input: "##\r\n#<\n#"
    tokens:
      - [Directive, "#", 1]
      - [Hash, "#", 1]
      - [Directive, "#", 2]
      - [Text, "<\n", 2]
      - [Directive, "#", 3]

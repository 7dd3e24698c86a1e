# Inserted tokens stand where the token starts, whether or not it is yielded.
lexicon: |
  lexicon Example is
  patterns
     pragma Shape_Tokens (Indent, Dedent);
     Open ::= '(';
     Close ::= ')';
     Sign ::= '-' ASCII.LF;
  actions
     when Open => INSERT_TOKEN (Indent); INSERT_TOKEN (Close); return;
     when Close => INSERT_TOKEN (Dedent);
     when Sign => KEEP_TEXT;
     when END_OF_INPUT => INSERT_TOKEN (Dedent); INSERT_TOKEN (Dedent); return;
     when others => null;
  end Example;
runs:
  - input: "()-\n(\n"
    tokens:
      - [Indent, "", 1]
      - [Close, "", 1]
      - [Open, "(", 1]
      - [Dedent, "", 1]
      - [Indent, "", 1]
      - [Close, "", 1]
      - [Open, "-\n(", 1]
      - [Dedent, "", 3]
      - [Dedent, "", 3]
      - [END_OF_INPUT, "", 3]

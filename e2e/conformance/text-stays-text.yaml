# Literals that mean something in a target or a template.
lexicon: |
  lexicon Example is
  patterns
     Odd ::= "*/" | '`' | "${" | "{{" | "}}" | "\" | """""" | "--" | "%}" | "<<" | ASCII.LF '#';
  actions
     when Odd => return;
     when others => return;
  end Example;
runs:
  - input: "*/`${{{}}\\\"\"--%}\n#"
    tokens:
      - [Odd, "*/", 1]
      - [Odd, "`", 1]
      - [Odd, "${", 1]
      - [Odd, "{{", 1]
      - [Odd, "}}", 1]
      - [Odd, "\\", 1]
      - [Odd, '""', 1]
      - [Odd, "--", 1]
      - [Odd, "%}", 1]
      - [Odd, "\n#", 1]

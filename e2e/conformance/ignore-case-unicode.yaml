# Simple folding; ASCII letters fold only to ASCII.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     pragma Ignore_Case;
     Sigma ::= 'σ';
     K ::= 'k';
     Long_S ::= U+017F;
  actions
     when Sigma | K | Long_S => return;
     when others => return;
  end Example;
runs:
  - input: "σςΣK\u212as"
    tokens:
      - [Sigma, "σ", 1]
      - [Sigma, "ς", 1]
      - [Sigma, "Σ", 1]
      - [K, "K", 1]
      - [UNRECOGNIZED, "\u212a", 1]
      - [UNRECOGNIZED, "s", 1]

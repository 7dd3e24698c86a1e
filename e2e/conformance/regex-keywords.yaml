# Enough keywords for a look-up table. Under the flag i, the long s and the Kelvin sign spell them too.
needsUnicode: true
lexicon: |
  lexicon Example is
  patterns
     Keyword ::= /select|set|key|like|as|from|where|and|or|not|in|on|by|join|group|order|limit|union|null/i;
     Name    ::= /[a-z]+/i;
  actions
     when Keyword | Name => return;
     when others => null;
  end Example;
runs:
  - input: "SELECT \u017fet li\u212ae \u017fets From froms a\u017f \u212a"
    tokens:
      - [Keyword, "SELECT", 1]
      - [Keyword, "\u017fet", 1]
      - [Keyword, "li\u212ae", 1]
      - [Name, "\u017fets", 1]
      - [Keyword, "From", 1]
      - [Name, "froms", 1]
      - [Keyword, "a\u017f", 1]
      - [Name, "\u212a", 1]

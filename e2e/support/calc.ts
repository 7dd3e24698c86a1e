// A small lexicon, for the tests of `lexgen test`.
export const CALC = `lexicon Calc is
patterns
   Name     ::= 'a' .. 'z' {'a' .. 'z'};
   Number   ::= Digits ['.' Digits];
   Digits   ::= '0' .. '9' {'0' .. '9'};
   Operator ::= '<' | "<=" | '+';
   Blank    ::= ' ';
actions
   when Name | Number | Operator => return;
   when Blank => null;
   when others => return;
end Calc;
`;

export const withPragmas = (pragmas, lexicon = CALC) => lexicon.replace("actions", `   ${pragmas}\nactions`);

/** The same tokens, by hand. */
export function* calcTokens(input) {
  let line = 1;
  const pieces =
    /(?<Name>[a-z]+)|(?<Number>\d+(\.\d+)?)|(?<Operator><=?|\+)|(?<end>\r\n|[\n-\r])| |(?<UNRECOGNIZED>[^])/gu;
  for (const { 0: text, groups } of input.matchAll(pieces)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    if (kind === "end") line++;
    else if (kind) yield { kind, text, line };
  }
}

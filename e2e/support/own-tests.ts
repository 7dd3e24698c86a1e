// Runs the tests that stand in a lexicon.
import { Compilation } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { runPragmas } from "@lexgen/proving";

/** `said` has a line for each diagnostic: its code, the text that it points at, its message and its help. */
export function tried(text, { scanWithCode = undefined, maxStates = undefined } = {}) {
  let tally;
  const compilation = new Compilation(text, shippedLexer, { maxStates });
  const { diagnostics } = compilation.use((machine, problems) => {
    tally = runPragmas(machine, problems, scanWithCode);
  });
  const said = diagnostics.map(({ code, message, help, sourceLine, column, endColumn }) => {
    return `${code} at «${sourceLine.slice(column - 1, endColumn - 1)}»: ${message}${help ? ` | ${help}` : ""}`;
  });
  return { tally, said, lexicon: compilation.machine?.lexicon };
}

/** A lexicon with a little of everything. Its tests stand on line 15. */
export const withTests = (tests) => `lexicon L is patterns
  pragma Modes (Code, Inner); pragma Shape_Tokens (Mark); pragma Separate_Kinds (Operator); pragma Ignore_Case (Number);
  Name ::= Letter {Letter};
  Letter ::= 'a' .. 'z';
  Keyword ::= "if";
  Number ::= Digit {Digit} ['.' Digit {Digit}] [Exponent];
  Exponent ::= 'e' ['+' | '-'] Digit {Digit};
  Digit ::= '0' .. '9';
  Operator ::= '<' | "<=" | '(' | '=';
  Call ::= 'f' # '(';
  Heading ::= ^ '*' | '.' # END_OF_INPUT;
  Open ::= '[';
  Dot ::= '.'; Colon ::= ':'; Label ::= '@';
  Blank ::= ' ' {' '};
  ${tests}
actions
  when Name | Keyword | Number | Operator | Call | Heading => return;
  when Blank => null;
  when Open => INSERT_TOKEN (Mark); PUSH_MODE (Inner);
  when Open in Inner => PUSH_MODE (Inner);
  when Dot in Inner => return;
  when Colon => SET_KIND (Label); return;
  when others => return;
end L;`;

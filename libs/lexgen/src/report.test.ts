import { Compilation, explain, formatReport } from "@lexgen/compiler";
import { shippedLexer } from "./shipped-lexer";

function check(patterns, tokens) {
  const { result, diagnostics } = new Compilation(
    `lexicon L is patterns ${patterns} actions when ${tokens} => return; when others => null; end;`,
    shippedLexer,
  ).use(explain);
  return { ...result.modes[0], report: result, warnings: diagnostics.map(({ message }) => message) };
}

test("counts states before and after minimization", () => {
  expect(check(`A ::= "ax" | "bx";`, "A").states).toMatchObject({ dfa: 4, minimal: 3 });
});

test("lists each tie with a shortest example, the winner and the reason", () => {
  const { ties } = check(
    `Name ::= 'a' .. 'z' {'a' .. 'z'}; Key ::= "while" | "if"; Hex ::= 'a' .. 'f' '0' | "ab"; Call ::= 'q' # 'q';`,
    "Name | Hex | Key | Call",
  );
  expect(ties.map(({ winner, loser, example, reason }) => [winner, loser, example, reason])).toEqual([
    ["Name", "Hex", "ab", "first"],
    ["Key", "Name", "if", "narrower"],
    ["Call", "Name", "qq", "lookAhead"],
  ]);
});

test("explains a tie that a third token settles", () => {
  const { ties } = check(`Wide ::= 'a' | 'b'; Other ::= 'a' | 'c'; Narrow ::= 'a';`, "Wide | Other | Narrow");
  expect(ties).toContainEqual({
    winner: "Wide",
    loser: "Other",
    example: "a",
    reason: "first",
    takenBy: "Narrow",
  });
});

test("lists each place where the scanner backs up, and how far", () => {
  const { backUps } = check(
    `Number ::= '0' {'0'} ['E' ['+'] '0']; Slash ::= '/'; Comment ::= "/*" ... "*/"; Word ::= "abc";`,
    "Number | Slash | Comment | Word",
  );
  expect(backUps).toEqual([
    { token: "UNRECOGNIZED", accepted: "a", example: "ab", bounded: true, distance: 1 },
    { token: "Number", accepted: "0", example: "0E", bounded: true, distance: 2 },
    { token: "Slash", accepted: "/", example: "/*", bounded: false, distance: null },
  ]);
});

test("tells how each # finds its split, and warns only of a tail with no bound", () => {
  const { lookAheads, warnings } = check(
    `A ::= 'a' {'a'} # "bc"; B ::= 'b' # {' '} '('; C ::= 'c' {'c'} # 'c' ['d']; Comment ::= "--" {all - END_OF_LINE} # END_OF_LINE;`,
    "A | B | C | Comment",
  );
  expect(
    lookAheads.map(({ token, method, length, bounded }) => [token, method, length, bounded]).sort(),
  ).toEqual([
    ["A", "fixedTail", 2, true],
    ["B", "fixedHead", 1, false],
    ["C", "search", undefined, true],
    ["Comment", "search", undefined, true],
  ]);
  expect(warnings).toEqual(['the tail of B has no bound, as in "b   (" with ever more " "']);
});

test("finds a shortest input that no token covers", () => {
  expect(check("A ::= all - '?';", "A").uncovered).toBe("?");
  expect(check("A ::= all - END_OF_LINE;", "A").uncovered).toBeNull();
  expect(check("A ::= all - '?' | '?' # END_OF_INPUT;", "A").uncovered).toBe("?a");
});

test("reads well as text", () => {
  expect(formatReport(check(`Name ::= 'a' {['_'] 'a'}; Key ::= "aa";`, "Name | Key").report))
    .toBe(`L: 2 tokens
  States: 10 in the NFA, 5 in the DFA, 5 after minimization
  Ties:
    "aa"  Key wins over Name: it is narrower
  Backing up:
    "a_"   may fall back to Name "a": bounded, at most 1 character
    "aa_"  may fall back to Key "aa": bounded, at most 1 character
  Shortest input that no token covers: "b"
`);
});

test("many keywords that beat one name take one row of the text, and all stay in the data", () => {
  const words = [..."abcdefghijklmnopqrstuvwxy"].map((letter) => `'${letter}'`).join(" | ");
  const patterns = `pragma Separate_Kinds (K); K ::= ${words}; Name ::= 'a' .. 'z'; Z ::= 'z' | '0';`;
  const { ties, report } = check(patterns, "K | Name | Z");
  expect(ties).toHaveLength(26);
  expect(formatReport(report).match(/.*wins? over.*/g)).toEqual([
    '    "a"  K_A and 24 more win over Name: they are narrower',
    '    "z"  Name wins over Z: it is named first',
  ]);
});

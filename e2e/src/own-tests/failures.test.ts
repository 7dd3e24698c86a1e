// What a test that fails says, and where.
import { tried, withTests } from "../../support/own-tests";

test.each(
  [
    [
      'pragma Expect ("x<=1.5", Name, Operator => "<", Number);',
      '«Operator => "<"»: scanning "x<=1.5" gives Operator_Less_Equal "<=" as token 2, and not Operator "<" | Operator_Less_Equal is defined on line 9; if the scan is right, list `Name, Operator => "<=", Number`',
    ],
    [
      'pragma Expect ("x<=1", Name, Operator_Less, Operator_Equal, Number);',
      '«Operator_Less»: scanning "x<=1" gives Operator_Less_Equal "<=" as token 2, and not Operator_Less | Operator_Less_Equal is defined on line 9; Operator_Less matches only "<", and the longer match wins; if the scan is right, list `Name, Operator_Less_Equal, Number`',
    ],
    [
      'pragma Expect ("if x", Name, Name);',
      '«Name»: scanning "if x" gives Keyword "if" as token 1, and not Name | Keyword is defined on line 5; Name matches "if" too, and loses the tie, as `lexgen check` explains; if the scan is right, list `Keyword, Name`',
    ],
    [
      'pragma Expect ("iffy", Keyword);',
      '«Keyword»: scanning "iffy" gives Name "iffy" as token 1, and not Keyword | Name is defined on line 3; Keyword matches only "if", and the longer match wins; if the scan is right, list `Name`',
    ],
    [
      'pragma Expect ("f(", Name, Operator);',
      '«Name»: scanning "f(" gives Call "f" as token 1, and not Name | Call is defined on line 10; Name matches "f", but the `#` of Call wins; if the scan is right, list `Call, Operator`',
    ],
    [
      'pragma Expect ("1", Name);',
      '«Name»: scanning "1" gives Number "1" as token 1, and not Name | Number is defined on line 6; Name does not match there; if the scan is right, list `Number`',
    ],
    [
      'pragma Expect ("a?", Name, Name);',
      '«Name»: scanning "a?" gives UNRECOGNIZED "?" as token 2, and not Name | no token matches at "?"; if the scan is right, list `Name, UNRECOGNIZED`',
    ],
    [
      'pragma Expect ("a b", Name, Blank, Name);',
      '«Blank»: scanning "a b" gives Name "b" as token 2, and not Blank | Blank " " is skipped, as its action on line 18 does not return; if the scan is right, list `Name, Name`',
    ],
    [
      'pragma Expect ("a" ASCII.LF, Name, END_OF_LINE);',
      '«END_OF_LINE»: scanning "a" ASCII.LF gives only 1 token, and so no END_OF_LINE | END_OF_LINE ASCII.LF is skipped, as no action names it; if the scan is right, list `Name`',
    ],
    [
      'pragma Expect ("a", Name, Number => "1");',
      '«Number => "1"»: scanning "a" gives only 1 token, and so no Number "1" | if the scan is right, list `Name`',
    ],
    [
      'pragma Expect ("a", Name, END_OF_INPUT);',
      '«END_OF_INPUT»: scanning "a" gives only 1 token, and so no END_OF_INPUT | END_OF_INPUT is a token only where an action names it; if the scan is right, list `Name`',
    ],
    [
      'pragma Expect ("", Name);',
      '«Name»: scanning "" gives no token, and so no Name | if the scan is right, list no token',
    ],
    [
      'pragma Expect ("a 1", Name);',
      '«)»: scanning "a 1" gives 1 token more than the test lists: Number "1" | Number is defined on line 6; if the scan is right, list `Name, Number`',
    ],
    [
      'pragma Expect ("a 1 b");',
      '«)»: scanning "a 1 b" gives 3 tokens more than the test lists, starting with Name "a" | Name is defined on line 3; if the scan is right, list `Name, Number, Name`',
    ],
    [
      'pragma Expect ("[a", Mark, Name);',
      '«Name»: scanning "[a" gives UNRECOGNIZED "a" as token 2, and not Name | no token matches at "a"; the mode here is Inner, in which no action names Name; if the scan is right, list `Mark, UNRECOGNIZED`',
    ],
    [
      'pragma Expect (":", Colon);',
      '«Colon»: scanning ":" gives Label ":" as token 1, and not Colon | the action on line 22 gives Colon the kind Label; if the scan is right, list `Label`',
    ],
    [
      'pragma Expect ("[", Mark => "[");',
      '«Mark => "["»: scanning "[" gives Mark "" as token 1, and not Mark "[" | if the scan is right, list `Mark => ""`',
    ],
    [
      'pragma Expect ("[", Name);',
      '«Name»: scanning "[" gives Mark "" as token 1, and not Name | if the scan is right, list `Mark`',
    ],
    [
      'pragma Expect ("a\\nb", Name, Name);',
      '«Name»: scanning "a\\nb" gives UNRECOGNIZED "\\" as token 2, and not Name | a string has no escapes: `\\n` is two characters, unlike ASCII.LF; no token matches at "\\"; if the scan is right, list `Name, UNRECOGNIZED, Name`',
    ],
    [
      'pragma Expect (" *", Heading);',
      '«Heading»: scanning " *" gives UNRECOGNIZED "*" as token 1, and not Heading | no token matches at "*"; if the scan is right, list `UNRECOGNIZED`',
    ],
    [
      'pragma Matches (Exponent, "e3", "e+", "x", "e+x", "e3x", "");',
      '«"e+"»: Exponent (line 7) does not match "e+" | it needs more, as in "e+0"',
      `«"x"»: Exponent (line 7) does not match "x" | it starts with 'E' | 'e', and not with "x"`,
      `«"e+x"»: Exponent (line 7) does not match "e+x" | after "e+" it needs '0'..'9', and not "x"`,
      '«"e3x"»: Exponent (line 7) does not match "e3x" | it matches "e3", and cannot go on with "x"',
      '«""»: Exponent (line 7) does not match "" | it needs more, as in "e0"',
    ],
    [
      'pragma Matches (Call, "f");',
      '«"f"»: Call (line 10) does not match "f" | that is only the part before `#`, and the text must hold the tail too; it needs more, as in "f("',
    ],
    [
      `pragma Matches (Letter, "A", '"' ASCII.HT U+2028);`,
      `«"A"»: Letter (line 4) does not match "A" | it starts with 'a'..'z', and not with "A"`,
      `«'"' ASCII.HT U+2028»: Letter (line 4) does not match """" ASCII.HT U+2028 | it starts with 'a'..'z', and not with """"`,
    ],
    [
      'pragma Rejects (Exponent, "e", "E-1");',
      '«"E-1"»: Exponent (line 7) matches "E-1", which it should reject | narrow the pattern, or move this text to a `pragma Matches`',
    ],
  ].map(([tests, ...messages]) => ({ tests, messages })),
)("$tests", ({ tests, messages }) => {
  const { tally, said } = tried(withTests(tests));
  expect(said).toEqual(messages.map((message) => `test-failed at ${message}`));
  expect(tally.failed).toBe(messages.length);

  const [, list] = /if the scan is right, list `(.*)`$/.exec(said[0]) ?? [];
  const mended = list && tests.replace(/(\(".*?"[^,)]*).*/, (_, front) => `${front}, ${list});`);
  if (mended) expect(tried(withTests(mended)).tally).toEqual({ passed: 1, failed: 0, notRun: 0 });
});

test("a scanner that runs into a limit fails its test, and the next is run", () => {
  const { tally, said } = tried(withTests(`pragma Expect ("${"[".repeat(10_001)}"); pragma Expect ("");`));
  expect(tally).toEqual({ passed: 1, failed: 1, notRun: 0 });
  expect(said).toEqual([
    expect.stringMatching(
      /»: scanning "\[{50}"\.\.\. fails: line 1: the mode stack is limited to 10,000 modes$/,
    ),
  ]);
});

test("a long input gives a short message, with no list that is cut off", () => {
  const [message] = tried(withTests(`pragma Expect ("${"a ".repeat(5000)}", Name);`)).said;
  expect(message).toMatch(/gives 4,999 tokens more than the test lists, starting with Name "a" \| [^;]*$/);
  expect(message.length).toBeLessThan(250);
});

test("every failure is counted, even past those that are shown", () => {
  const { tally, said } = tried(withTests(`pragma Matches (Name${', "1"'.repeat(80)}, "a");`));
  expect([tally, said.length]).toEqual([{ passed: 1, failed: 80, notRun: 0 }, 51]);
});

test("a helper whose automaton is past the limit fails its own tests alone", () => {
  const tests = `Huge ::= {'a' | 'b'} 'a' ('a' | 'b') * 12; -- lexgen: allow unused-pattern
    pragma Matches (Huge, "a"); pragma Matches (Name, "a");`;
  const { tally, said } = tried(withTests(tests), { maxStates: 1000 });
  expect(tally).toEqual({ passed: 1, failed: 1, notRun: 0 });
  expect(said).toEqual([
    expect.stringMatching(/^limit at «"a"»: testing Huge needs more than the limit of 1,000 DFA states/),
  ]);
});

// Each slip in a pragma draws its own error, and no echo of it.
import { tried, withTests } from "../../support/own-tests";

test.each(
  [
    [
      "pragma Expect;",
      'bad-pragma at «Expect»: pragma Expect needs a text, and then the kinds of its tokens | write `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      "pragma Expect ();",
      'syntax at «)»: expected a name or a literal after `(`, but found `)` | write it as in `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect (Name, "x");',
      'bad-pragma at «Name»: pragma Expect takes the text to scan first | write `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x" => Name);',
      'bad-pragma at «"x" => Name»: pragma Expect takes the text to scan first | write `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x" Name);',
      'bad-pragma at «Name»: a test needs one fixed text here, and not the name Name | write literals in a row, as in `"a" ASCII.LF U+20AC`, and a comma before a name',
    ],
    ['pragma Expect ("x", Name Number);', "bad-pragma at «»: a comma is missing after `Name` | add `,` here"],
    [
      'pragma Expect ("x", "x");',
      'bad-pragma at «"x"»: after its text, pragma Expect takes the kinds of the tokens | write `Name`, or `Name => "text"` to give its text too',
    ],
    [
      'pragma Expect ("x", Name "x");',
      'bad-pragma at «Name "x"»: after its text, pragma Expect takes the kinds of the tokens | write `Name`, or `Name => "text"` to give its text too',
    ],
    [
      'pragma Expect ("x", Name => Name);',
      'bad-pragma at «Name»: a test needs one fixed text here, and not the name Name | write literals in a row, as in `"a" ASCII.LF U+20AC`',
    ],
    [
      'pragma Expect ("x", Name => "x" => "y");',
      'syntax at «=>»: expected `,` or `)` after `"x"`, but found `=>` | write it as in `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x", Name =>);',
      'syntax at «)»: expected a name or a literal after `=>`, but found `)` | write it as in `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x", Name = "x");',
      'syntax at «=»: expected `,` or `)` after `Name`, but found `=` | write it as in `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x", Name,);',
      'syntax at «)»: expected a name or a literal after `,`, but found `)` | write it as in `pragma Expect ("x<=1", Name, Operator => "<=", Number);`',
    ],
    [
      'pragma Expect ("x", Nmae);',
      "unknown-kind at «Nmae»: there is no kind called Nmae | did you mean Name?",
    ],
    [
      'pragma Expect ("x", Less);',
      "unknown-kind at «Less»: there is no kind called Less | did you mean Operator_Less?",
    ],
    [
      'pragma Expect ("x", others);',
      "unknown-kind at «others»: there is no kind called others | did you mean UNRECOGNIZED?",
    ],
    [
      'pragma Expect ("x", Inner);',
      "unknown-kind at «Inner»: there is no kind called Inner | name a pattern that an action names",
    ],
    [
      'pragma Expect ("x", Letter);',
      'unknown-kind at «Letter»: no action names Letter, so it is never the kind of a token | did you mean Name? To test a helper, write `pragma Matches (Letter, "text");`',
    ],
    [
      "pragma Expect ('xy', Name);",
      "syntax at «'»: expected a name or a literal after `(`, but found `'` | single quotes hold exactly one character: write \"text\" for more",
    ],
    [
      'pragma Expect ("x, Name);',
      'unclosed-string at «"x, Name);»: this string has no closing quote | end it with " on the same line; inside a string, write a quote as ""',
    ],
    [
      "pragma Expect (/x/, Name);",
      'bad-pragma at «/x/»: a test needs one fixed text here, and not a regular expression | write literals in a row, as in `"a" ASCII.LF U+20AC`',
    ],
    [
      "pragma Expect ('a' .. 'z', Name);",
      "bad-pragma at «'a' .. 'z'»: a test needs one fixed text here, and not a set of characters | write literals in a row, as in `\"a\" ASCII.LF U+20AC`",
    ],
    [
      "pragma Expect (ASCII.TAB);",
      "undefined-name at «TAB»: package ASCII has no character called TAB | did you mean ASCII.HT?",
    ],
    [
      "pragma Expect (U+110000);",
      "bad-code-point at «U+110000»: U+110000 is not a code point | code points are hexadecimal, from U+0000 to U+10FFFF",
    ],
    [
      'pragma Expect ("x" & ASCII.LF, Name);',
      'syntax at «&»: expected `,` or `)` after `"x"`, but found `&` | literals stand in a row with no sign between them, as in `"a" ASCII.LF`',
    ],
    [
      `pragma Expect ("x", Name; Digit ::= '0';`,
      "unclosed at «»: a `)` is missing after `Name` | end the pragma with `);`",
    ],
    [
      `pragma Expect ("x", Name Digit ::= '0';`,
      "unclosed at «»: a `)` is missing after `Name` | end the pragma with `);`",
    ],
    ['pragma Expect ("x", Name', "unclosed at «»: a `)` is missing after `Name` | end the pragma with `);`"],
    [
      'pragma Expect ("x", Name) pragma Expect ("y", Name);',
      "missing-semicolon at «»: a semicolon is missing after `)` | add `;` here",
    ],
    [
      "pragma Matches;",
      'bad-pragma at «Matches»: pragma Matches needs a pattern, and then the texts that it matches | write `pragma Matches (Exponent, "e3", "E-1");`',
    ],
    [
      "pragma Matches (Name);",
      'bad-pragma at «Matches»: pragma Matches needs a pattern, and then the texts that it matches | write `pragma Matches (Exponent, "e3", "E-1");`',
    ],
    [
      'pragma Matches ("x", Name);',
      'bad-pragma at «"x"»: pragma Matches takes the name of a pattern first | write `pragma Matches (Exponent, "e3", "E-1");`',
    ],
    ['pragma Matches (Name "x");', "bad-pragma at «»: a comma is missing after `Name` | add `,` here"],
    [
      'pragma Matches (Name => "x");',
      'bad-pragma at «=>»: `=>` cannot stand in pragma Matches | only `pragma Expect` has one, after a kind; write `pragma Matches (Exponent, "e3", "E-1");`',
    ],
    [
      'pragma Matches (Name, "x" => "y");',
      'bad-pragma at «=>»: `=>` cannot stand in pragma Matches | only `pragma Expect` has one, after a kind; write `pragma Matches (Exponent, "e3", "E-1");`',
    ],
    [
      'pragma Matches (Leter, "x");',
      "undefined-name at «Leter»: the pattern Leter is not defined | did you mean Letter?",
    ],
    [
      'pragma Matches (Mark, "");',
      "bad-pragma at «Mark»: Mark has no definition to test | test it as a kind, with `pragma Expect`",
    ],
    [
      'pragma Rejects (END_OF_LINE, "x");',
      "bad-pragma at «END_OF_LINE»: END_OF_LINE has no definition to test | test it as a kind, with `pragma Expect`",
    ],
    [
      "pragma Rejects (Name, Digit);",
      'bad-pragma at «Digit»: a test needs one fixed text here, and not the name Digit | write literals in a row, as in `"a" ASCII.LF U+20AC`',
    ],
    [
      "pragma Rejects (Name, Unicode.Lu, all);",
      'bad-pragma at «Unicode.Lu»: a test needs one fixed text here, and not a set of characters | write literals in a row, as in `"a" ASCII.LF U+20AC`',
      'bad-pragma at «all»: a test needs one fixed text here, and not a set of characters | write literals in a row, as in `"a" ASCII.LF U+20AC`',
    ],
    [
      "pragma Rejects (Number, 12);",
      'syntax at «12»: expected a name or a literal after `,`, but found `12` | write it as in `pragma Rejects (Exponent, "e", "e+");`',
    ],
    [
      'pragma Ignore_Case (Name => "x");',
      "bad-pragma at «=>»: `=>` cannot stand in pragma Ignore_Case | only `pragma Expect` has one, after a kind; write `pragma Ignore_Case (Keyword);`",
    ],
    [
      "pragma Ignore_Case (Name Keyword);",
      "bad-pragma at «»: a comma is missing after `Name` | add `,` here",
    ],
    ['pragma Ignore_Case ("a" "b");', 'bad-pragma at «"a" "b"»: pragma Ignore_Case takes only names'],
    [
      "pragma Line_Ends (ASCII.LF => ASCII.CR);",
      "bad-pragma at «=>»: `=>` cannot stand in pragma Line_Ends | only `pragma Expect` has one, after a kind; write `pragma Line_Ends (ASCII.LF, ASCII.CR);`",
    ],
    [
      'pragma Lex_Matching pragma Expect ("");',
      "missing-semicolon at «»: a semicolon is missing after `Lex_Matching` | add `;` here",
    ],
    [
      'pragma Expects ("x");',
      "bad-pragma at «Expects»: there is no pragma called Expects | did you mean Expect?",
    ],
  ].map(([tests, ...messages]) => ({ tests, messages })),
)("$tests", ({ tests, messages }) => {
  expect(tried(withTests(tests))).toEqual({ said: messages });
});

test("an action that is spoiled makes no helper of its pattern", () => {
  const text = withTests('pragma Expect ("a", Name);').replace("Heading => return;", "Heading return;");
  expect(tried(text).said).toEqual([expect.stringMatching(/^syntax at «return»/)]);
});

test.each([
  ["lexicon L is", 'lexicon L is pragma Expect ("a");'],
  ["when Blank => null;", 'when Blank => null; pragma Expect ("a");'],
])("a test after `%s` is Ada, and draws a warning", (place, misplaced) => {
  expect(tried(withTests("").replace(place, misplaced)).said).toEqual([
    "misplaced-test at «Expect»: here pragma Expect is copied as Ada, and tests nothing | move it between `patterns` and `actions`",
  ]);
});

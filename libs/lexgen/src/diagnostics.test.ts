import { compile, formatDiagnostic, generate, scan } from "./index";

const lexicon = (patterns, actions = "when A => return;", heading = "") =>
  `${heading}lexicon L is\npatterns\n${patterns}\nactions\n${actions}\nwhen others => null;\nend L;`;
const summary = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, line, column, message, help }) =>
      `${line}:${column} ${severity}: ${message}${help ? ` (${help})` : ""}`,
  );
const A = "A ::= 'a';";

test("a diagnostic shows its place, the line, a caret and the mend", () => {
  const [diagnostic] = compile(lexicon("\tA ::= Digt;\nDigit ::= '0';", "when A | Digit => return;"), {
    fileName: "x\x1b.lexicon",
  }).diagnostics;
  expect(formatDiagnostic(diagnostic).split("\n")).toEqual([
    "x\\u001b.lexicon:3:8: error: the pattern Digt is not defined",
    "    3 |     A ::= Digt;",
    "      |           ^~~~",
    "      | help: did you mean Digit?",
  ]);
});

test.each([
  [lexicon("A ::= B;\nB ::= 'b' C;\nC ::= [A];"), "5:8 error: the pattern A is recursive: A -> B -> C -> A"],
  [
    lexicon("A ::= 'z' .. 'a';"),
    "3:7 error: this range is reversed: U+007A comes after U+0061 (write 'a' .. 'z')",
  ],
  [lexicon("A ::= \"a\" .. 'z';"), '3:7 error: "a" cannot be the end of a range'],
  [
    lexicon("A ::= ASCII.TILD;"),
    "3:13 error: package ASCII has no character called TILD (did you mean ASCII.TILDE?)",
  ],
  [
    lexicon(A, "when A => null;\nwhen a => return;"),
    "6:6 error: A is named twice (it already has an action on line 5)",
  ],
  [
    lexicon(A, "when others => null;\nwhen A => return;").replace(/\nwhen others => null;\nend/, "\nend"),
    "5:6 error: `others` must be the last action",
  ],
  [
    lexicon(A).replace("when others", "when END_OF_LINE | others"),
    "6:20 error: `others` must be the only choice",
  ],
  [
    lexicon(A).replace("end L", "end M"),
    "7:5 error: the lexicon is called L, but its end says M (write `end L;`)",
  ],
  [
    lexicon(A, undefined, "generic type TOKEN is private; "),
    "1:1 error: a generic lexicon needs GET_CHARACTER among its formals",
  ],
  [lexicon("A ::= ['a' # 'b'] 'c';"), "3:12 error: `#` cannot stand inside brackets"],
  [lexicon("A ::= 'a' # 'b' # 'c';"), "3:17 error: an alternative can hold only one `#`"],
  [
    lexicon("A ::= B 'c';\nB ::= 'a' # 'b';"),
    "3:7 error: B holds `#` or `^`, so it can be used only as a whole alternative",
  ],
  [lexicon("A ::= [^ 'a'] 'b';"), "3:8 error: `^` cannot stand inside brackets"],
  [
    lexicon("A ::= 'a' ^ 'b';"),
    "3:11 error: `^` cannot stand here in a pattern (`^` can stand only at the front of an alternative)",
  ],
  [lexicon("A ::= all - ('a' END_OF_INPUT);"), '3:13 error: this `-` would remove "a" only at the end'],
  [lexicon("A ::= 'a' # [all] - END_OF_INPUT;"), "3:21 error: this `-` would remove the empty text only at"],
  [lexicon(`${A}\nEnd_Of_Line ::= 'x';`), "4:1 error: End_Of_Line is predefined"],
  [
    lexicon("A ::= Unicode.Leter;"),
    "3:15 error: Unicode has no property called Leter (did you mean Unicode.Letter?)",
  ],
  [lexicon("A ::= 'a' * 5 .. 2;"), "3:11 error: the count 5 .. 2 is reversed (write 2 .. 5)"],
  [
    lexicon("A ::= 'a' *;"),
    "3:12 error: expected a count after `*`, but found `;` (`x * 3` is three of x; for any number, write `{x}`)",
  ],
  [lexicon("A ::= 'a' ...;"), "3:14 error: expected a pattern after `...`, but found `;`"],
  [lexicon("A ::= 'a' -;"), "3:12 error: expected a pattern after `-`, but found `;`"],
  [lexicon("A ::= U+110000;"), "3:7 error: U+110000 is not a code point"],
  [
    lexicon(`pragma Modes (Code);\n${A}`, "when A in Cod => return;"),
    "6:11 error: the mode Cod is not declared (did you mean Code?)",
  ],
  [
    lexicon(`pragma Modes (Code);\n${A}`, "when A => PUSH_MODE (Text);"),
    "6:22 error: the mode Text is not declared",
  ],
  [lexicon(`pragma Modes (M, m);\n${A}`), "3:18 error: the mode m is declared twice"],
  [
    lexicon(`pragma Ignorecase;\n${A}`),
    "3:8 error: there is no pragma called Ignorecase (did you mean Ignore_Case?)",
  ],
  [lexicon(`pragma Ignore_Case (Nothing);\n${A}`), "3:21 error: the pattern Nothing is not defined"],
  [lexicon(`pragma Modes ('a');\n${A}`), "3:15 error: pragma Modes takes only names"],
  [lexicon(`pragma Lex_Matching (A);\n${A}`), "3:22 error: pragma Lex_Matching takes no argument"],
  [lexicon(`pragma Shape_Tokens (a);\n${A}`), "3:22 error: a is a pattern, and so a kind already"],
  [lexicon(`pragma Shape_Tokens (K, k);\n${A}`), "3:25 error: the kind k is declared twice"],
  ...[
    ["SET_KIND (Indnt);", "5:21 error: the kind Indnt is not declared (did you mean Indent?)"],
    ["INSERT_TOKEN;", "5:11 error: INSERT_TOKEN takes the name of one kind"],
    ["INSERT_TOKEN (A, A);", "5:11 error: INSERT_TOKEN takes the name of one kind"],
    ['SET_KIND ("A");', "5:11 error: SET_KIND takes the name of one kind"],
    ["KEEP_TEXT (1);", "5:11 error: KEEP_TEXT takes no argument"],
    ["SHORTEN_TO (-1);", "5:11 error: SHORTEN_TO takes a length of 0 or more"],
    ["SHORTEN_TO;", "5:11 error: SHORTEN_TO takes a length of 0 or more"],
  ].map(([statement, said]) => [
    lexicon(`pragma Shape_Tokens (Indent); ${A}`, `when A => ${statement}`),
    said,
  ]),
  [lexicon(A).replace("L is", "P.L is"), "7:5 error: the lexicon is called P.L, but its end says L"],
  [lexicon(A).replace("end L", "end P.L"), "7:5 error: the lexicon is called L, but its end says P.L"],
  [lexicon(A).replace("L is", "P. is"), "1:12 error: expected a name"],
  [lexicon(A).replace("end L", "end L."), "7:7 error: expected a name"],
  [`separate (Q) ${lexicon(A).replace(/\bL\b/g, "Loop.If")}`, "1:22 error: a subunit cannot be a child unit"],
  [lexicon(`pragma Line_Ends;\n${A}`), "3:8 error: pragma Line_Ends needs the characters that end a line"],
  [lexicon(`pragma Line_Ends ("ab");\n${A}`), "3:19 error: a line end must be one whole character"],
  [lexicon(`pragma Line_Ends (A);\n${A}`), "3:19 error: a line end must be one whole character"],
  [lexicon(`pragma Line_Ends (U+D800);\n${A}`), "3:19 error: a line end must be one whole character"],
  [lexicon(`pragma Line_Ends (U+11000A);\n${A}`), "3:19 error: U+11000A is not a code point"],
  [
    lexicon(`pragma Line_Ends (';'); pragma Line_Ends (',');\n${A}`),
    "3:32 error: pragma Line_Ends is given twice",
  ],
  [lexicon(A, "when A => %{ return;"), "5:11 error: this `%{` has no closing `%}`"],
  [
    lexicon("A ::= ‘a’;"),
    "3:7 error: a curly quote (U+2018) cannot stand here (replace it with the straight apostrophe ')",
  ],
  [lexicon("A ::= “a”;"), "3:7 error: a curly double quote (U+201C)"],
  [
    lexicon("A ::=\xa0'a';"),
    "3:6 error: a no-break space (U+00A0) cannot stand here (replace it with an ordinary space)",
  ],
  [lexicon("A := 'a';"), "3:3 error: a definition needs `::=`, not `:=` (write `A ::=`)"],
  [lexicon("B ::= 'b'\nA ::= B;"), "3:10 error: a semicolon is missing after `'b'`"],
  [lexicon("A ::= 'a'"), "3:10 error: a semicolon is missing after `'a'`"],
  [lexicon("A ::= 'a'\npragma Ignore_Case;"), "3:10 error: a semicolon is missing after `'a'`"],
  [lexicon(A, "when A => return"), "5:17 error: a semicolon is missing after `return`"],
  [lexicon(A, "when A => NEXT := X\nreturn;"), "5:20 error: a semicolon is missing before `return`"],
  [lexicon(A, "when A => if X then return;"), "5:11 error: this `if` has no matching `end if`"],
  [lexicon("A ::= ['a';"), "3:7 error: this `[` has no matching `]`"],
  [lexicon(A).replace("patterns", ""), "(the word `patterns` must stand before the first definition)"],

  ["", "1:1 error: expected `lexicon`, but found the end of the file"],
  [lexicon(`${A}\nSpare ::= 'b';`), "4:1 warning: the pattern Spare is never used"],
  [lexicon("A ::= {'a'};"), "3:1 warning: the token A can match the empty text"],
  [lexicon("A ::= 'a' - all;"), "3:1 warning: the token A matches nothing"],
  [
    lexicon(`A ::= "if";\nB ::= 'i' 'f';`, "when A | B => return;"),
    '4:1 warning: the token B can never win: A takes "if"',
  ],
  [
    lexicon(`A ::= 'a' # 'b';\nB ::= "abc";`, "when A | B => return;"),
    '4:1 warning: the token B can never win: A takes "abc"',
  ],
  [
    lexicon(A).replace("when others => null;", ""),
    '1:9 warning: UNRECOGNIZED characters, as in "b", are skipped silently',
  ],
  [lexicon(A, "when A => SET_MODE (X);"), "5:11 warning: no mode is declared"],
])("case %#: %j", (text, expected) => {
  expect(summary(compile(text))).toEqual([expect.stringContaining(expected)]);
});

test.each([
  ["Spare ::= 'b'; -- lexgen: allow unused-pattern", 0],
  ["-- lexgen: allow never-wins, unused-pattern\nSpare ::= 'b';", 0],
  ["Spare ::= 'b'; -- lexgen: allow never-wins", 1],
  ["Spare ::= 'b'; -- lexgen: allow unused-pattern\nMore ::= 'c';", 1],
  ["A ::= Missing; -- lexgen: allow undefined-name", 1],
])("a comment allows one kind of warning on one line: %j", (patterns, count) => {
  expect(compile(lexicon(`${A}\n${patterns}`)).diagnostics).toHaveLength(count);
});

test("one run finds errors of syntax and of meaning together, and generates nothing", () => {
  const result = generate(
    lexicon(
      "A ::= 'a' |;\nB ::= Missing;\nC ::= 'c'\nD ::= '9' .. '0';",
      "when A B => null;\nwhen E => return;",
    ),
  );
  expect(result.diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
    "3 syntax",
    "4 undefined-name",
    "5 missing-semicolon",
    "6 reversed-range",
    "8 syntax",
    "9 undefined-name",
  ]);
  expect(result).toMatchObject({ ok: false, files: [] });
});

test.each([
  [lexicon("Begin ::= 'a';", "when Begin => null;"), "ada", "3:1 error: Begin is a reserved word of Ada"],
  [
    lexicon("Größe ::= 'a';", "when Größe => return;"),
    "ada2012",
    "3:1 error: the Ada targets need a name in ASCII",
  ],
  [lexicon("Until ::= 'a';", "when Until => null;"), "ada", "3:1 note: Until is called Until_Pattern"],
  [
    lexicon("A ::= U+20AC;", "when A => null;"),
    "ada",
    "3:7 error: latin-1 cannot hold U+20AC (use --encoding utf-8)",
  ],
  [
    lexicon(`pragma Line_Ends (U+2028); ${A}`, "when A => null;"),
    "ada",
    "3:8 error: latin-1 can hold none of these line ends",
  ],
  [
    lexicon(`pragma Line_Ends (';'); ${A}`),
    { name: "old", encodings: ["utf-32"], files: [], templates: {} },
    "3:8 error: the old target cannot obey pragma Line_Ends",
  ],
  [lexicon("A ::= U+D800 | 'a';"), "ada2012", "3:7 error: utf-8 cannot hold U+D800"],
  [
    lexicon(A, "when A => Count := 1; return;"),
    "typescript",
    "5:11 error: the typescript target cannot hold this Ada statement",
  ],
  [lexicon(A, "when A => %{ return 1; %}"), "ada", "5:11 error: the ada target cannot hold TypeScript code"],
  [
    lexicon(A, "when A => NEXT := 1; return;", "separate (P) "),
    "ada2012",
    "1:11 note: the ada2012 target passes over the Ada packaging and the assignments to NEXT",
  ],
])("for a target, case %#", (text, target, expected) => {
  expect(summary(generate(text, { target }))).toEqual([expect.stringContaining(expected)]);
});

test("TypeScript takes a name that Ada reserves", () => {
  expect(
    generate(lexicon("If ::= 'a' End;\nEnd ::= 'b';", "when If | End => return;"), { target: "typescript" }),
  ).toMatchObject({ ok: true, diagnostics: [] });
});

test("TypeScript takes such a name for a mode too, and a semicolon after its code", () => {
  const text = lexicon(
    `pragma Modes (Loop, End);\n${A}`,
    "when A in Loop | End => PUSH_MODE (End); %{ return; %};",
  );
  expect(generate(text, { target: "typescript" })).toMatchObject({ ok: true, diagnostics: [] });
});

test("scan shows a token where an action has a return, and notes what it cannot follow", () => {
  const actions = "when A => if Odd then SET_MODE (N); return; end if;\nwhen B => %{ count++; // return\n%}";
  const result = scan(lexicon(`pragma Modes (M, N); ${A} B ::= 'b';`, actions), "aba");
  expect(result.tokens.map(({ text }) => text)).toEqual(["a", "a"]);
  expect(summary(result)).toEqual([
    "5:11 note: scan does not run this code: it always shows the token, and does not follow its changes of mode",
    "6:11 note: scan does not run this code: it skips the token",
  ]);
});

test("a flex file that is called a lexicon is told what it is", () => {
  const text = "%{\n#include <stdio.h>\n%}\n%%\n[0-9]+ { return 1; }\n%%\n";
  expect(summary(compile(text, { fileName: "x.lexicon" }))).toEqual([
    expect.stringMatching(/^4:1 error: this looks like a lex, flex or aflex file.*`lexgen convert`/),
  ]);
});

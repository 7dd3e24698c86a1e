// Where flex's scanner finds other tokens than the lexicon, a warning says so; and where it does not, none does.
import { changesTokens, convert } from "@lexgen/convert";
import { scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";

/** With one line of code, the rules start on line 6. */
const flexFile = (rules, code = "", userCode = "") =>
  `%s X\n%{\n${code}\n%}\n%%\n${rules}\n%%\n${userCode}\n`;
const converted = (text, dialect = "flex") => convert(text, shippedLexer, { fileName: "x.l", dialect });
const warningsOf = ({ diagnostics }) =>
  diagnostics
    .filter((it) => changesTokens(it) && it.code !== "mode-never-entered")
    .map(({ line, code, message }) => `${line} ${code}: ${message}`);
const scanned = (text, input = "") => scan(text, input, { fileName: "x.l", aflex: { dialect: "flex" } });
const tokensOf = ({ tokens }) => tokens.map(({ kind, text }) => `${kind}:${text}`).join(" ");

/** Both commands name the deed, or neither says anything. */
function told(text: string): { convert: string[]; scan: string[] } {
  const notes = scanned(text).diagnostics.filter(({ code }) => code === "not-followed");
  return { convert: warningsOf(converted(text)), scan: notes.map(({ message }) => message) };
}
const naming = (deed) => ({
  convert: [expect.stringMatching(`tokens-differ: .*${deed}`)],
  scan: [expect.stringMatching(deed)],
});
const NOTHING = { convert: [], scan: [] };

describe("a set that takes one byte in flex and one character in a lexicon", () => {
  test.each([
    ["'.' return A;\n. return B;", 6],
    ["x ;\n[^a]{2} return A;\n. return B;", 7],
    ["\\\\. return A;\n[^\\\\]+ return B;", 6],
    ["[\\x80-\\xff]x return A;", 6],
    [". return A;\n[^a]+ return B;", 6],
    ["^. return A;\n. return B;", 6],
    ["<X>. BEGIN 0;\na BEGIN X;", 6],
    ["a[^a]+ { yyless(2); return A; }", 6],
    ["a/.b return A;", 6],
    ["a[^b]*/[^a] return A;", 6],
    ["a... return A;\nb.. return B;", 6],
  ])("draws one warning in %j", (rules, line) => {
    expect(warningsOf(converted(flexFile(rules)))).toEqual([
      expect.stringMatching(`^${line} bytes-as-characters`),
    ]);
  });

  test.each([
    "[a-z]+ return A;\n.|\\n return B;",
    '\\"([^"\\\\]|\\\\.)*\\" return A;\n. return B;',
    "#.* ;\n[^#]+ return A;",
    "if/[^a-z] return A;\n. ;",
    "<X>. { yyless(0); BEGIN 0; }\na BEGIN X;",
    "a[^a]+ { yyless(1); return A; }",
    "'[ -~]' return A;",
  ])("draws none in %j", (rules) => {
    expect(warningsOf(converted(flexFile(rules)))).toEqual([]);
  });

  test("is a byte to scan, as it is to flex", () => {
    const { tokens } = scanned(flexFile("'.' return A;\n. return B;"), "'é'");
    expect(tokens.map(({ kind }) => kind)).toEqual(Array(4).fill("Rule_7"));
  });
});

describe("an `<<EOF>>` rule", () => {
  test.each([
    "<<EOF>> { if (d > 0) { d--; return DD; } return 0; }",
    "<X><<EOF>> { if (d > 0) { d--; return DD; } yyterminate(); }",
    "<<EOF>> { if (d-- > 0) return DD; yyterminate(); }",
    "<<EOF>> return d-- ? DD : LAST;",
    "<<EOF>> return pending();",
  ])("may be run again in %j", (rule) => {
    expect(told(flexFile(`a ;\n${rule}`))).toEqual(naming("and then be run again"));
  });

  test("may be run again in Ada", () => {
    const text = "%%\na null;\n<<EOF>> { if More then return Dedent; end if; return End_Of_Input; }\n";
    expect(warningsOf(converted(text, "aflex"))).toEqual([expect.stringContaining("be run again")]);
  });

  test.each([
    "<<EOF>> return LAST;",
    "<<EOF>> { if (d) exit(1); yyterminate(); }",
    "<X><<EOF>> { BEGIN 0; return UNCLOSED; }",
  ])("has one result in %j", (rule) => {
    expect(told(flexFile(`a ;\n${rule}`))).toEqual(NOTHING);
  });
});

describe("a YY_INPUT of the file's own", () => {
  const file = (body, userCode = "") =>
    flexFile("a return A;", `#define YY_INPUT(b, r, m) ${body}`, userCode);

  test.each([
    ["{ int c = getchar(); r = c == EOF ? 0 : (b[0] = tolower(c), 1); }"],
    ["{ int c; do c = getchar(); while (c == '\\r'); b[0] = c; r = c != EOF; }"],
    ["{ int c = getchar(); if (tab) c = ' '; b[0] = c; r = 1; }"],
    ["{ getchar(); b[0] = getchar(); r = 1; }"],
    ["{ b[0] = table[*next++]; r = 1; }"],
    ["{ r = fread(b, 1, m, yyin); lower(b, r); }"],
    ["{ r = fread(b, 1, m, yyin); b[0] |= 32; }"],
    ["r = fread(b, 1, m, yyin) - 1;"],
    ["r = elsewhere(b, m);"],
    ["r = fill(b, m);", "int fill(char *to, int n) { n = read(0, to, n); to[0] = 'a'; return n; }"],
  ])("may change the text in %j", (...parts) => {
    expect(told(file(...parts))).toEqual(naming("reads through YY_INPUT, which may change the text"));
  });

  test.each([
    ["{ int c = getchar(); r = (c == EOF) ? YY_NULL : (b[0] = c, 1); }"],
    ['if ((r = read(0, (char *) b, m)) < 0) YY_FATAL_ERROR("failed");'],
    ["{ r = 0; if (left-- > 0) { b[0] = *next++; r = 1; } }"],
    ["r = fill(b, m);", "int fill(char *to, int n) { memcpy(to, next, n); next += n; return n; }"],
  ])("only copies in %j", (...parts) => {
    expect(told(file(...parts))).toEqual(NOTHING);
  });
});

describe("a result", () => {
  test.each([
    ["END", "#define END 0"],
    ["END", "enum { END };"],
    ["END", "typedef enum kind { BAD = -1, END, WORD } kind;"],
    ["Kind::END", "#define NONE 0\nenum class Kind : int { WORD = 1, END = NONE };"],
    ["END", "enum {\n#ifdef MORE\nFIRST,\n#endif\nEND };"],
    ["END", "static const int END = 0;"],
    ["'\\0'", ""],
    ["false", ""],
    ["NULL", ""],
    ["YYEOF", ""],
  ])("%s after %j ends the scan", (result, code) => {
    expect(told(flexFile(`b return ${result};`, code))).toEqual(naming("can end the scan"));
  });

  test.each(["enum { END = 258 };", "enum { FIRST, END };", "enum { FIRST = BASE, END };", "#define END 1"])(
    "END after %j does not",
    (code) => expect(told(flexFile("b return END;", code))).toEqual(NOTHING),
  );

  test("that is 0 keeps its name", () => {
    expect(tokensOf(scan(converted(flexFile("b return FIN;", "#define FIN 0")).lexicon, "b"))).toBe("FIN:b");
  });

  test("False in Ada is a token like any other", () => {
    expect(warningsOf(converted("%%\nno { return False; }\n", "aflex"))).toEqual([]);
  });
});

describe("a test of the first or last character", () => {
  test.each([
    [". { if (*yytext == 'a') return AA; return BB; }", "ab", "AA:a BB:b"],
    ["[^ ]+ { if (*yytext == 'a') return AA; return BB; }", "ab b éa", "AA:ab BB:b BB:éa"],
    ["[^ ]+ return *yytext >= 'a' && *yytext <= 'z' ? AA : BB;", "ab 1 é", "AA:ab BB:1 BB:é"],
    ["[^ ]+ return yytext[yyleng - 1] == 'a' ? AA : BB;", "éa aé", "AA:éa BB:aé"],
  ])("gives a token for each outcome in %j", (rule, input, tokens) => {
    const result = converted(flexFile(rule));
    expect([warningsOf(result), tokensOf(scan(result.lexicon, input))]).toEqual([[], tokens]);
  });

  test("tells results apart that have no names", () => {
    const { lexicon } = converted(flexFile("[ab] return *yytext == 'a' ? 1 : 2;"));
    expect(tokensOf(scan(lexicon, "ab"))).toBe("A:a B:b");
  });

  test.each([
    "a+b?/c { if (yytext[yyleng - 1] == 'a') return AA; return BB; }",
    ". return *yytext < 'a' ? AA : BB;",
    "[a-z0-9] return isdigit(*yytext) ? AA : BB;",
  ])("leaves one kind and a warning in %j", (rule) => {
    expect(warningsOf(converted(flexFile(rule)))).toEqual([expect.stringContaining("kind-not-converted")]);
  });
});

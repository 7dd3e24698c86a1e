import { scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { changesTokens, convert } from "@lexgen/convert";

/** With one line of code, the rules start on line 6. */
const flexFile = (rules, code = "", userCode = "") =>
  `%x A B\n%{\n${code}\n%}\n%%\n${rules}\n%%\n${userCode}\n`;
const adaFile = (rules, userCode = "", blocks = "") => `%x A B\n${blocks}\n%%\n${rules}\n%%\n${userCode}\n`;
const converted = (text, dialect = "flex") => convert(text, shippedLexer, { fileName: "x.l", dialect });
const tokensOf = ({ lexicon }, input) =>
  scan(lexicon, input)
    .tokens.map(({ kind, text }) => `${kind}:${text}`)
    .join(" ");
const warningsOf = ({ diagnostics }) =>
  diagnostics
    .filter((it) => changesTokens(it) && it.code !== "mode-never-entered")
    .map(({ message }) => message);
/** The statements of the first action. */
const statementsOf = ({ lexicon }) =>
  /=>([^]*?)(?=when |end X)/.exec(lexicon.replace(/--.*/g, ""))![1]!.replace(/\s+/g, " ").trim();

describe("text that is given back or kept", () => {
  // The tokens are flex 2.6.4's.
  test.each([
    ["ab+ { yyless (1); return HEAD; }\nb return B1;", "abb", "SHORTEN_TO (1)", "HEAD:a B1:b B1:b"],
    ['[0-9]+".." { yyless (yyleng - 2); return N; }\n"."+ return DOTS;', "12...", '# ".."', "N:12 DOTS:..."],
    [
      "[a-z]+[0-9] { yyless (strlen (yytext) - 1); return W; }\n. return C;",
      "ab1",
      "# '0' .. '9'",
      "W:ab C:1",
    ],
    ['"$" yymore ();\n[a-z]+ return NAME;', "$ab c", "KEEP_TEXT", "NAME:$ab NAME:c"],
    [
      "a+ { unput ('a'); BEGIN A; }\n<A>a { BEGIN 0; return LAST; }",
      "aaaba",
      "SHORTEN_TO (0)",
      "LAST:a LAST:a",
    ],
    ['\\"[^"]*\\" { if (yytext[yyleng - 1] == \'"\') return S; }', '"a"', "return", 'S:"a"'],
  ])("%j", (rules, input, part, tokens) => {
    const result = converted(flexFile(rules));
    expect([warningsOf(result), tokensOf(result, input)]).toEqual([[], tokens]);
    expect(result.lexicon).toContain(part);
  });
});

test("a rule that asks for its mode or its first character becomes a token for each answer", () => {
  const result = converted(
    flexFile(
      "<*>[(\\[] return enter(*yytext);\n<*>[)\\]] { if (YY_START == (yytext[0] == ')' ? A : B)) { yy_pop_state(); return CLOSE; } return BAD; }",
      "",
      "int enter(int c) { int to; switch (c) { case '(': to = A; break; default: to = B; } yy_push_state(to); return OPEN; }",
    ),
  );
  expect(result.diagnostics.filter(changesTokens)).toEqual([]);
  expect(tokensOf(result, "([)])]").replace(/_\w+/g, "")).toBe("OPEN:( OPEN:[ BAD:) CLOSE:] CLOSE:) BAD:]");
});

describe("a mode that is set through a macro or a function", () => {
  const file = (body) =>
    `%x STR\n%%\n\\" start();\n<STR>[a-z]+ return TEXT;\n%%\nvoid start(void) { ${body} }\n`;

  test("is entered where that is sure", () => {
    const result = converted(file("BEGIN(STR);"));
    expect([result.diagnostics.filter(changesTokens), tokensOf(result, 'a"b')]).toEqual([[], "TEXT:b"]);
  });

  test("and otherwise has a warning of its own", () => {
    const { diagnostics, lexicon } = converted(file("if (wanted) BEGIN(STR);"));
    expect(
      diagnostics.filter(changesTokens).map(({ line, code, message }) => `${line} ${code}: ${message}`),
    ).toEqual([
      "1 mode-never-entered: the mode STR is never entered, so the lexicon finds none of its tokens",
      "3 tokens-differ: the rule on line 3 runs BEGIN (in start) only on some condition; the lexicon does not make that change of mode",
    ]);
    expect(lexicon).toContain("-- TODO: the rule runs BEGIN (in start)");
  });
});

test.each([
  ["GO(A);", "#define GO(to) BEGIN(to)", "SET_MODE (A);"],
  ["GO", "#define GO \\\n do { yy_push_state (B); return T; } while (0);", "PUSH_MODE (B); return;"],
  ["TOKEN(PLUS);", "#define TOKEN(x) return T_ ## x", "return;"],
  ["ALL(f(), BEGIN(A));", "#define ALL(...) (__VA_ARGS__)", "SET_MODE (A);"],
  [
    "GO(A);",
    "#ifdef DEBUG\n#define GO(s) log(#s), BEGIN(s)\n#else\n#define GO BEGIN\n#endif",
    "SET_MODE (A);",
  ],
  ["GO(A);", "#define GO(s) BEGIN(s)\n#undef GO\n#define GO(s) yy_push_state(s)", "PUSH_MODE (A);"],
  ["f();", "#define YY_USER_ACTION if (YY_START == B) BEGIN(A);", "null;"],
  ["f(A);", "static void f(to) int to; { BEGIN to; }", "SET_MODE (A);"],
  ["f(n);", "int f(int n) { return n ? f(n - 1) : 0; }", "null;"],
  ['puts("BEGIN(A); return"); // yymore();', "", "null;"],
  ["int input = 1; o.unput(input); auto f = [&]() { return 1; };", "", "null;"],
  ["if (a) f(); else g(); BEGIN(A); return T; BEGIN(B);", "", "SET_MODE (A); return;"],
  ["if (a) { BEGIN(A); return T; } else { BEGIN(B); BEGIN(A); } return T;", "", "SET_MODE (A); return;"],
  ["while (f()) { if (g()) break; continue; } BEGIN(A);", "", "SET_MODE (A);"],
  ["COUNT yymore();", "", "KEEP_TEXT;"],
  ["return pass(T);", "int pass(int kind) { trace(kind); return kind; }", "return;"],
  ['if (x) yyerror("too long"); return T;', "", "return;"],
  ["goto done; BEGIN(A); done: return T;", "", "return;"],
  ["yytext[0] = 0; yy_set_bol(1);", "", "null;"],
  ["std::vector<int> v = {1}; try { f(); } catch (...) { g(); } return p::make_T(loc);", "", "return;"],
])("in C, %j after %j is %j", (action, code, statements) => {
  const result = converted(flexFile(`a { ${action}\n}`, code));
  expect([statementsOf(result), warningsOf(result).filter((it) => !it.includes("default rule"))]).toEqual([
    statements,
    [],
  ]);
});

test("a token keeps the name that a macro gives to its number", () => {
  expect(tokensOf(converted(flexFile("a return NAME;", "#define NAME (258)")), "a")).toBe("NAME:a");
});

test.each([
  ['prefix="yy_"', "yy_push_state(A);", "PUSH_MODE (A);", []],
  ['prefix="y"', "yyless(1);", "SHORTEN_TO (1);", []],
  ['prefix="my"', "yyless(myleng - 2);", "SHORTEN_TO (0);", []],
  ['prefix="my"', "myless(1);", "null;", []],
  ['prefix="i"', "input();", "null;", ["takes text from the input"]],
  ['PREFIX="my"', "myrestart(f);", "null;", ["changes to another input with myrestart"]],
])("%s renames only what flex exports: %j", (option, action, statements, deeds) => {
  const result = converted(`%option ${option}\n${flexFile(`ab { ${action} }`)}`);
  expect([statementsOf(result), warningsOf(result)]).toEqual([
    statements,
    deeds.map((it) => expect.stringContaining(it)),
  ]);
});

test("a goto is followed into another action", () => {
  const result = converted(flexFile("a goto open;\nb { yyless(0); open: BEGIN(A); return T; }"));
  expect([statementsOf(result), warningsOf(result)]).toEqual(["SET_MODE (A); return;", []]);
});

test.each([
  ["if (x) return T;", "reaches its return only on some condition"],
  ["if (x) break; return T;", "reaches its return only on some condition"],
  ["if (x) return T; return U;", "chooses the kind"],
  ["if (x) last = T; return last;", "chooses the kind"],
  ["return lookup(yytext);", "chooses the kind"],
  ["if (x) goto out; BEGIN(A); out: ;", "runs BEGIN only on some condition"],
  ["x && (BEGIN(A));", "runs BEGIN only on some condition"],
  ["\n#ifdef X\nBEGIN(A);\n#endif\n", "runs BEGIN only on some condition"],
  ["int n = 0; f(&n); if (n) BEGIN(A);", "runs BEGIN only on some condition"],
  ["static int n = 0; if (n++) BEGIN(A);", "runs BEGIN only on some condition"],
  ["for (int i = 0; i < 2; i++) yy_push_state(A);", "runs yy_push_state only on some condition"],
  ["FOR_EACH(x) { yy_pop_state(); }", "runs yy_pop_state only on some condition"],
  ["BEGIN(saved);", "gives BEGIN a start condition that is not known"],
  ["BEGIN(yy_top_state());", "gives BEGIN a start condition that is not known"],
  ["enter(A);", "gives a start condition to enter"],
  ["TOKEN(T);", "uses TOKEN, which may be a header's macro"],
  ["if (x) yyless(1);", "gives text back with yyless only on some condition"],
  ["yyless(n);", "gives text back with yyless, but no fixed part"],
  ["yyless(3);", "gives text back with yyless, but no fixed part"],
  ["if (x) yymore();", "runs yymore only on some condition"],
  ["yyless(1); yymore();", "counts with yyless from the start of text that yymore may have kept"],
  ["yyless(0); BEGIN(B);", "gives text back with yyless, after which flex judges `^`"],
  ["for (;;) if (input() == ' ') return T;", "takes text from the input with input"],
  ["fgets(line, 80, yyin);", "takes text from the input with fgets"],
  ["later([&] { BEGIN A; });", "gives BEGIN a start condition that is not known"],
  ["return classify(context);", "chooses the kind"],
  ["shared = yytext; *shared = new Byte; return T;", "changes the token's text"],
  ['yyerror("junk");', "skips its text after yyerror, which may report an error and stop"],
  ["REJECT;", "passes the text on to the next best rule with REJECT"],
  ["unput('x');", "puts text into the input with unput"],
  ["while (input() != '\\n');", "takes text from the input with input"],
  ["yyterminate();", "can end the scan, as its yyterminate gives 0"],
  ["if (x) exit(1);", "can stop the scanner with exit"],
  ["yy_set_bol(1);", "decides with yy_set_bol"],
  ["yypush_buffer_state(b);", "changes to another input with yypush_buffer_state"],
  ["yyin = f;", "changes to another input with yyin"],
  ["YY_FLUSH_BUFFER;", "changes to another input with YY_FLUSH_BUFFER"],
  ["yylex();", "calls yylex from within"],
  ["char *p = yytext + 1; *p = 0; return T;", "changes the token's text"],
  ["goto nowhere;", "leaves its action with goto"],
  ["again: if (x) goto again;", "holds code at `goto` that lexgen cannot follow"],
  ["if x BEGIN(A);", "holds code at `x` that lexgen cannot follow"],
])("in C, %j is named", (action, deed) => {
  const result = converted(flexFile(`ab+ { ${action} }\n<B>^c ;`, '#include "tokens.h"'));
  expect(warningsOf(result)).toEqual([expect.stringContaining(`the rule on line 6 ${deed}`)]);
});

test.each([
  ["a |\nb |\nc REJECT;", "", "", "each rule on lines 6 to 8 passes"],
  [
    "a ;\nb ;",
    "#define YY_USER_ACTION if (x) yy_scan_string(s);",
    "",
    "each rule on lines 6 and 7 changes to",
  ],
  ["a next();", "#define YY_DECL int next(void)", "", "the rule on line 6 calls next from within"],
  ["a ;", "#define yywrap() !next_file()", "", "the scanner can go on to more input through yywrap"],
  ["a ;", "#define YY_BREAK", "", "the rule on line 6 runs on into the next action"],
  ["a ;", "#define ECHO return OTHER", "", "the default rule runs return (in ECHO) too"],
  ["a ;", "#define YY_USER_INIT BEGIN(A)", "", "the scanner runs BEGIN (in YY_USER_INIT) before any rule"],
  ["  if (first) return START;\na ;", "", "", "the scanner runs return before any rule"],
  ["a ;", "", "void parser_hint(void) { BEGIN(A); }", "parser_hint steers the scanner with BEGIN"],
  [
    "a ;",
    "",
    "int yywrap(void) { return !next_file(); }",
    "the scanner can go on to more input through yywrap",
  ],
  [
    "<A><<EOF>> BEGIN(B);\n<B><<EOF>> return T;",
    "",
    "",
    "the rule on line 6 goes on to another `<<EOF>>` rule",
  ],
])("%j with %j and %j is named", (rules, code, userCode, message) => {
  expect(warningsOf(converted(flexFile(rules, code, userCode)))).toEqual([expect.stringContaining(message)]);
});

test("a caller that only chooses the input is no matter", () => {
  const userCode = "int yywrap() { return 1; }\nint main() { yy_scan_string(s); while (yylex()); exit(0); }";
  expect(warningsOf(converted(flexFile("a ;", "", userCode)))).toEqual([]);
});

test.each([
  ["if X and then Y then F; end if; Enter (a); return T;", "SET_MODE (A); return;"],
  ["case X is when 1 | 2 => ENTER (A); when others => ENTER (A); end case;", "SET_MODE (A);"],
  ["L : loop exit L when X; end loop L; yyless (1);", "SHORTEN_TO (1);"],
  ["declare Input : T; procedure P is begin ENTER (B); end; begin F (Input); P; end;", "SET_MODE (B);"],
  ["declare type R is record X : T; end record; begin F (Input => 1); end; return Tokens.T;", "return;"],
  ["begin ENTER (A); F; exception when others => G; end;", "SET_MODE (A);"],
  ["case C is when'}' => ENTER (A); when others => ENTER (A); end case;", "SET_MODE (A);"],
  ["declare task T is entry E; end T; X : R := (A => 1); begin ENTER (A); end;", "SET_MODE (A);"],
  ['Put ("return"); goto Done; ENTER (A); <<Done>> null;', "null;"],
])("in Ada, %j is %j", (action, statements) => {
  const result = converted(adaFile(`ab { ${action} }`), "aflex");
  expect([statementsOf(result), warningsOf(result)]).toEqual([statements, []]);
});

test.each([
  ["if X then return T; end if;", "reaches its return only on some condition"],
  ["begin F; ENTER (A); exception when others => null; end;", "runs ENTER only on some condition"],
  ["for I in R loop ENTER (A); end loop;", "runs ENTER only on some condition"],
  ["if Options.A = 1 then ENTER (B); end if;", "runs ENTER only on some condition"],
  [
    "declare N : T := 0; procedure P is begin N := F; end; begin P; if N = 1 then ENTER (A); end if; end;",
    "runs ENTER only",
  ],
  ["declare K : T := Name; begin Look_Up (YYText, K); return K; end;", "chooses the kind"],
  ["Text_IO.Skip_Line (user_input_file);", "takes text from the input with Skip_Line"],
  ["Skip;", "takes text from the input with Input (in Skip)"],
  ["Put_Back ('x');", "puts text into the input with Unput (in Put_Back)"],
  ["raise Bad;", "can stop the scanner with raise"],
  ["select T.Go; else ENTER (A); end select;", "holds code at `select`"],
  ["return R : T do ENTER (A); end return;", "holds code at `R`"],
  ["ENTER (A) return T;", "holds code at `return`"],
  ["ENTER (A); else ENTER (B);", "holds code at `else`"],
  ["if X then ENTER (A);", "holds code at `;`"],
])("in Ada, %j is named", (action, deed) => {
  const userCode = `package body X is
procedure Put_Back (C : Character) renames Unput;
procedure Skip is C : Character; begin C := X_IO.Input; end Skip;
##
end X;`;
  const warnings = warningsOf(converted(adaFile(`ab { ${action} }`, userCode), "aflex"));
  expect(warnings.filter((it) => it.startsWith("the rule"))).toEqual([
    expect.stringContaining(`the rule on line 4 ${deed}`),
  ]);
});

test("among 60 pieces of harmless code, the 60 that change tokens come first and are all shown", () => {
  const lines = (make) => Array.from({ length: 60 }, (_, n) => make(n)).join("\n");
  const rules = `${lines((n) => `a${n} count${n}++;`)}\n${lines((n) => `b${n} unput(${n});`)}`;
  const { diagnostics } = converted(`%%\n${rules}\n`);
  expect(diagnostics.map(({ code }) => code)).toEqual([
    ...Array(60).fill("tokens-differ"),
    "action-not-converted",
  ]);
  expect(diagnostics.at(-1)!.message).toBe(
    "this code is kept only as a comment, and so is code in 59 later actions",
  );
});

test.each([
  [
    "macros that multiply",
    "M40",
    Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join("\n"),
  ],
  ["deep brackets", `${"(".repeat(5000)}x${")".repeat(5000)};`, ""],
  ["a long chain", `x${" + x".repeat(5000)};`, ""],
  ["many ways", "if (x) yy_push_state(A); if (x) yy_push_state(B); ".repeat(30), ""],
])("%s draw a warning", (_, action, code) => {
  expect(warningsOf(converted(flexFile(`a { ${action} }`, code)))).toEqual([
    expect.stringContaining("cannot follow"),
  ]);
});

test("where flex's scanner is sure to stop, the caller gets a token", () => {
  const result = converted("%option nodefault\n%%\na return T;\nb exit(1);\n");
  expect(tokensOf(result, "ab?\n")).toBe("T:a B:b UNRECOGNIZED:? END_OF_LINE:\n");
});

test("an `<<EOF>>` rule that no start condition is left for is passed over", () => {
  const result = converted("%%\na ;\n<<EOF>> return T;\n<<EOF>> return U;\n");
  expect(tokensOf(result, "")).toBe("END_OF_INPUT:");
});

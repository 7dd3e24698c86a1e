// What `diff` calls the same, what it does not, and where it says that it does not know.
import { Compilation } from "@lexgen/compiler";
import { compile, diff, scan, UsageError } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import * as proving from "@lexgen/proving";

const lexicon = (patterns, actions, declarations = "") =>
  `lexicon L is ${declarations}\npatterns\n${patterns}\nactions\n${actions}\nend L;\n`;
const flex = (rules, definitions = "") =>
  compile(`${definitions}\n%%\n${rules}\n`, { fileName: "x.l", aflex: { dialect: "flex" } });

/** "same", "unknown", or the inputs that are shown. */
function verdictOf(old, newer, options = {}) {
  const { ok, same, differences, unknown, diagnostics } = diff(old, newer, options);
  if (!ok) return diagnostics.map(({ message }) => message).join("\n");
  return same
    ? "same"
    : unknown && differences.length === 0
      ? "unknown"
      : differences.map(({ input }) => input);
}

const WORDS = lexicon(`If ::= "if"; Name ::= 'a' .. 'z' {'a' .. 'z'};`, "when If | Name => return;");

describe("two lexicons", () => {
  test("are the same whatever their helpers, order and spelling", () => {
    const other = lexicon(
      `Name ::= Letter {Letter}; Letter ::= /[a-z]/; If ::= 'i' 'f';`,
      "when Name => return; when If => return;",
    );
    expect(diff(WORDS, other)).toMatchObject({
      ok: true,
      same: true,
      differences: [],
      uncompared: [],
      notes: [],
    });
  });

  test("differ on a shortest input, with the tokens that scan shows", () => {
    const other = WORDS.replace('"if"', '"if" | "then"');
    const [difference, ...rest] = diff(WORDS, other).differences;
    expect([difference.input, rest]).toEqual(["then", []]);
    expect([difference.old, difference.new]).toEqual(
      [WORDS, other].map((it) => scan(it, "then", { all: true }).tokens),
    );
    expect(difference.at.new).toMatchObject({ kind: "If", place: { file: "<new>", line: 3 } });
    expect(verdictOf(WORDS, other, { ignoreKinds: true })).toBe("same");
  });

  test("may differ in skipped text alone", () => {
    const blanks = (pattern) =>
      lexicon(`A ::= 'a'; Blank ::= ${pattern};`, "when A => return; when Blank => null;");
    expect(diff(blanks("' '"), blanks("' ' {' '}"))).toMatchObject({
      same: false,
      skippedOnly: true,
      differences: [{ input: "  ", skippedOnly: true }],
    });
    // The shortest input hides that a longer one loses a token.
    const { skippedOnly, differences } = diff(blanks("' '"), blanks("' ' {' '} | \"   a\""));
    expect([skippedOnly, differences[0]]).toMatchObject([false, { input: "   a", skippedOnly: false }]);
  });

  test("differ on a character whose class begins among the surrogates", () => {
    const upTo = (last) => lexicon(`A ::= U+0000 .. U+${last} | U+10000 .. U+10FFFF;`, "when A => return;");
    expect(verdictOf(upTo("D7FF"), upTo("FFFF"))).toEqual(["\ue000"]);
  });

  test("differ where only one has `^` match after a CR", () => {
    const text = lexicon("A ::= ^ 'a'; Other ::= all;", "when A | Other => return;");
    expect(verdictOf(text, text.replace("patterns", "patterns pragma Line_Ends (ASCII.LF);"))).toEqual([
      expect.stringMatching(/^[\v\f\r]a$/),
    ]);
  });

  test("that only count lines differently are the same, with a note", () => {
    const text = lexicon("Other ::= all;", "when Other => return;");
    expect(diff(text, text.replace("patterns", "patterns pragma Line_Ends (ASCII.LF);"))).toMatchObject({
      same: true,
      notes: [expect.stringContaining("count lines differently")],
    });
  });

  test("differ in an action at the end of the input", () => {
    expect(verdictOf(WORDS, WORDS.replace("end L", "when END_OF_INPUT => return; end L"))).toEqual([""]);
  });

  test("differ once more at the end, where text is kept", () => {
    const text = lexicon("pragma Shape_Tokens; A ::= 'a';", "when A => KEEP_TEXT;");
    expect(verdictOf(text, text.replace("end L", "when END_OF_INPUT => return; end L"))).toEqual(["", "a"]);
  });

  test("with errors are not compared", () => {
    expect(diff(WORDS, "lexicon")).toMatchObject({ ok: false, same: false, differences: [] });
    expect(() => diff(WORDS, WORDS, { inputEncoding: "utf-16" })).toThrow(UsageError);
  });
});

describe("modes", () => {
  const nesting = (modes, open = "PUSH_MODE (Note);", close = "POP_MODE;") =>
    lexicon(
      `pragma Modes (${modes}); Open ::= '('; Close ::= ')'; Quote ::= '"'; A ::= 'a';`,
      `when Open in Code | Note => ${open} when Close in Note => ${close}
       when Quote in Code => PUSH_MODE (Text); when Quote in Text => POP_MODE; when A in Code | Text => return;`,
    );
  const NESTING = nesting("Code, Note, Text");

  test("may be renamed and reordered", () => {
    const other = nesting("Code, Text, Note").replaceAll("Note", "Remark").replaceAll("Code", "Main");
    expect(verdictOf(NESTING, other)).toBe("same");
  });

  test("that are never reached do not count", () => {
    expect(
      verdictOf(NESTING, nesting("Code, Note, Text, Idle").replace("when A in", "when A in Idle |")),
    ).toBe("same");
  });

  test("differ where one nests and the other does not", () => {
    expect(verdictOf(NESTING, nesting("Code, Note, Text", "SET_MODE (Note);", "SET_MODE (Code);"))).toContain(
      "(()a",
    );
  });

  test("differ in one that only a late way into a known mode returns to", () => {
    const text = lexicon(
      `pragma Modes (M, Inner, After); A ::= 'a'; Long ::= "bbbb"; Close ::= ')'; X ::= 'x';`,
      `when A => PUSH_MODE (Inner); when Long => SET_MODE (After); PUSH_MODE (Inner);
       when Close in Inner => POP_MODE; when X in After => return;`,
    );
    expect(verdictOf(text, text.replace("return;", "null;"))).toEqual(["bbbb)x"]);
  });

  test("are the same where only one needs a stack", () => {
    const other = NESTING.replace("PUSH_MODE (Text)", "SET_MODE (Text)").replace(
      "Text => POP_MODE",
      "Text => SET_MODE (Code)",
    );
    expect(verdictOf(NESTING, other)).toBe("same");
  });

  test("are not known to be the same where the stacks drift apart", () => {
    const twice = nesting("Code, Note, Text", "PUSH_MODE (Note); PUSH_MODE (Note);", "POP_MODE; POP_MODE;");
    expect(diff(NESTING, twice)).toMatchObject({
      same: false,
      differences: [],
      unknown: expect.stringContaining("more than 8 modes"),
    });
  });
});

describe("at a limit, diff does not know", () => {
  const cycle = (length) =>
    lexicon(
      `pragma Modes (${Array.from({ length }, (_, n) => `M${n}`)}); A ::= 'a';`,
      Array.from({ length }, (_, n) => `when A in M${n} => SET_MODE (M${(n + 1) % length}); return;`).join(
        "\n",
      ),
    );

  test("on states", () => {
    expect(verdictOf(cycle(11), cycle(13))).toBe("same");
    expect(diff(cycle(11), cycle(13), { maxStates: 100 })).toMatchObject({
      same: false,
      unknown: "the comparison needs more than the limit of 100 states; --max-states raises it",
    });
  });

  test("on work, and it tells of its progress until then", () => {
    const machines = [cycle(41), cycle(43)].map((text) => new Compilation(text, shippedLexer).machine);
    const told = [];
    const { same, unknown } = proving.diff(
      ...machines,
      {},
      { mostSteps: 300_000, onProgress: (pairs) => told.push(pairs) },
    );
    expect([same, unknown]).toEqual([false, expect.stringContaining("needs more work")]);
    expect(told[1]).toBeGreaterThan(told[0]);
  });

  test("but shows what it has found", () => {
    const { differences, unknown } = diff(cycle(11), cycle(13).replace("'a'", "'a' | 'b'"), {
      maxStates: 100,
    });
    expect([differences[0].input, unknown]).toEqual([
      "b",
      expect.stringContaining("the limit of 100 states"),
    ]);
  });
});

describe("copied code", () => {
  const valued = (code, declarations = "") =>
    lexicon("A ::= 'a'; B ::= 'b';", `when A => %{\n  ${code}\n%}\nwhen B => return;`, declarations);

  test("that differs is named, at its first line that is not blank", () => {
    const { same, uncompared } = diff(valued("return 1;"), valued("return 2;"));
    expect([same, uncompared]).toEqual([
      true,
      [
        { file: "<old>", line: 6, sourceLine: "  return 1;" },
        { file: "<new>", line: 6, sourceLine: "  return 2;" },
      ],
    ]);
  });

  test("in Ada may change its layout, comments and letter case", () => {
    const ada = (code) => lexicon("A ::= 'a';", `when A => ${code} return;`);
    expect(diff(ada("Count := 1;"), ada("COUNT:= -- one\n1;"))).toMatchObject({ same: true, uncompared: [] });
    expect(diff(ada("Put ('a');"), ada("Put ('A');")).uncompared).toHaveLength(2);
  });

  const STEERING = valued("if (n++ > 0) return;", "%{ let n = 0; %}");

  test("that may steer is the same only where it is the same text for the same matches", () => {
    expect(verdictOf(STEERING, STEERING.replace("'a'", "/[a]/"))).toBe("same");
    expect(diff(STEERING, STEERING.replace("> 0", "> 1")).unknown).toBe(
      'copied code may change the tokens, and they have other matches or actions at "a"',
    );
    expect(verdictOf(STEERING, STEERING.replace("n = 0", "n = 1"))).toBe("unknown");
    expect(diff(STEERING, STEERING.replace("'b'", "'c'")).notes).toEqual([
      expect.stringContaining("may change the tokens"),
    ]);
  });

  const BY_KIND = lexicon("A ::= 'a'; B ::= 'b';", 'when A | B => %{ if (scanner.kind === "A") return; %}');
  const BY_LINE = lexicon("A ::= all;", "when A => %{ if (scanner.line > 1) return; %}");
  const TO_MODE = lexicon(
    "pragma Modes (M, N); A ::= 'a'; B ::= 'b';",
    'when A => %{ scanner.pushMode("N"); %} when B in N => return;',
  );
  const READS_ON = lexicon("A ::= 'a';", "when A => CHAR_ADVANCE; return;");

  test.each([
    ["sees kinds", BY_KIND, BY_KIND.replace("'a'; B ::= 'b'", "'b'; B ::= 'a'")],
    ["sees lines", BY_LINE, BY_LINE.replace("patterns", "patterns pragma Line_Ends (ASCII.LF);")],
    ["alone leads to a mode", TO_MODE, TO_MODE.replace("'b'", "'c'")],
    ["moves the scanner", READS_ON, READS_ON.replace("CHAR_ADVANCE;", "")],
  ])("that %s leaves it unknown", (_, old, newer) => {
    expect([verdictOf(old, old), verdictOf(old, newer, { ignoreKinds: true })]).toEqual(["same", "unknown"]);
  });
});

describe("two .l files", () => {
  test("may differ in layout, comments and the names of start conditions", () => {
    const old = flex('"(" { BEGIN A; n++; }\n<A>x+ return X;', "%x A\n%{\n/* one */ int n;\n%}");
    const newer = flex(
      "\n<A>xx* { return  X; /* two */ }\n[(] BEGIN A; n ++;",
      "%x A\n /* three\n  */\n int n;",
    );
    expect(diff(old, newer)).toMatchObject({ same: true, uncompared: [], notes: [] });
    expect(verdictOf(old, flex('"(" BEGIN B;\n<B>x+ return X;', "%x B"))).toBe("same");
  });

  test("that run the same code on other text are told so", () => {
    const { same, uncompared, notes } = diff(
      flex("if return IF;\n[a-z]+ return ID;"),
      flex("[a-z]+ return ID;\nif return IF;"),
    );
    expect([same, uncompared.map(({ sourceLine }) => sourceLine), notes]).toEqual([
      true,
      ["if return IF;", "[a-z]+ return ID;"],
      ['they run other code at "if"'],
    ]);
  });

  test("differ on bytes that share a class with what is no byte", () => {
    expect(
      diff(flex("[ -\\377] return A;"), flex("[ -\\377] return A;\n[^\\n -\\377] return A;")).differences,
    ).toMatchObject([{ input: "\0" }]);
  });

  test.each([
    ["REJECT", ["ab REJECT;\na return A;"], ["ab REJECT;\nab return B;\na return A;"]],
    [
      "a goto",
      ["a { if (n) goto on; return A; }\na on: n = 0;"],
      ["a { if (n) goto on; return A; }\na on: n = 1;"],
    ],
    [
      "the number of a condition",
      ["a if (n) BEGIN 1;\n<A>b return B;", "%x A B"],
      ["a if (n) BEGIN 1;\n<A>b return B;", "%x B A"],
    ],
    ["braces", ["a { if (n) { n = 0; return A; } }"], ["a { if (n)   n = 0; return A;   }"]],
    ["an option", ["a if (yylineno > 1) return A;", "%option yylineno"], ["a if (yylineno > 1) return A;"]],
    ["an empty token", ['""/a if (n) BEGIN A;', "%x A"], ['""/a if (!n) BEGIN A;', "%x A"]],
  ])("are not known to be the same where %s may part them", (_, old, newer) => {
    expect([verdictOf(flex(...old), flex(...old)), verdictOf(flex(...old), flex(...newer))]).toEqual([
      "same",
      "unknown",
    ]);
  });
});

describe("a .l file and a lexicon", () => {
  const text = (pattern) => lexicon(`A ::= ${pattern};`, "when A => return;");

  test("are compared with no regard to kinds, and what was followed is not listed as code", () => {
    const { same, uncompared } = diff(flex("if return IF;\n[a-z]+ { n++; return ID; }\n\\r\\n ;"), WORDS);
    expect([same, uncompared.map(({ line }) => line)]).toEqual([true, [4]]);
  });

  test("read Latin-1, unless one spells UTF-8", () => {
    expect(diff(flex(".|\\n return A;"), text("all"))).toMatchObject({
      same: true,
      notes: expect.arrayContaining([expect.stringContaining("latin-1")]),
    });
    expect(verdictOf(flex(".|\\n return A;"), text("all"), { inputEncoding: "utf-8" })).toEqual(["¡"]);
    const wide = lexicon("A ::= '€'; Other ::= all - '€';", "when A => return; when Other => null;");
    const rules = '"€" return A;\n[\\0-\\177]|[\\300-\\377][\\200-\\277]+ ;';
    expect(verdictOf(flex(rules), wide)).toBe("same");
    expect(verdictOf(flex(rules.replace("€", "₭")), wide).sort()).toEqual(["€", "₭"]);
  });
});

// Parts in `test` and `diff`.
import * as lexgen from "@lexgen/lexgen";
import { lexgen as command, read, scratch } from "../../support/machine";

const lexicon = (patterns, actions = "when T => return;") =>
  `lexicon L is patterns pragma Parts (A, B);\n${patterns}\nactions ${actions} when others => null; end;`;
const GREEDY = lexicon("T ::= A B; A ::= /a+/; B ::= /a*b/;");
const MODEST = lexicon("T ::= A B; A ::= /a/; B ::= /a*b/;");

describe("a recording", () => {
  const { tokens } = lexgen.record(GREEDY, " aab");
  const check = (source) => lexgen.test(source, { inputs: [{ name: "x", text: " aab", tokens }] });

  test("holds the parts of each token", () => {
    expect(tokens.split("\n").slice(1)).toEqual([
      '1:2     T                   "aab"',
      '  +0      A                   "aa"',
      '  +2      B                   "b"',
      "",
    ]);
    expect(check(GREEDY)).toMatchObject({ ok: true, passed: 1 });
  });

  test("holds them under --run too", () => {
    const cwd = scratch({ "a.lexicon": GREEDY.replace("return;", "%{ return; %}"), x: " aab" });
    expect(command(["test", "a.lexicon", "x", "--run", "--update"], { cwd }).status).toBe(0);
    expect(read(cwd, "x.tokens")).toBe(tokens.replace("test", "test --run"));
  });

  test.each([
    [
      MODEST,
      'T "aab" with the part A "a" at +0, but line 2 of x.tokens has T "aab" with the part A "aa" at +0',
    ],
    [
      GREEDY.replace("(A, B)", "(A)"),
      'T "aab" with no more parts, but line 2 of x.tokens has T "aab" with the part B "b" at +2',
    ],
  ])("shows the first that differs", (source, words) => {
    expect(check(source).diagnostics[0].message).toBe(`the lexicon gives ${words}`);
  });
});

test("an action that only reads parts is no obstacle to a test", () => {
  const action = `when T => %{ return [scanner.part("A"), scanner.parts()]; %}`;
  const source = lexicon(
    `T ::= A B; A ::= 'a'; B ::= 'b'; pragma Shape_Tokens; pragma Expect ("ab", T);`,
    action,
  );
  expect(lexgen.test(source)).toMatchObject({ passed: 1, notRun: 0 });
});

describe("diff", () => {
  function verdictOf(old, newer, options) {
    const { same, differences, unknown } = lexgen.diff(old, newer, options);
    return same ? "same" : (unknown ?? differences.map(({ input }) => input));
  }

  test("shows a shortest input that is cut otherwise", () => {
    const cwd = scratch({ "a.lexicon": GREEDY, "b.lexicon": MODEST });
    const { status, stdout } = command(["diff", "a.lexicon", "b.lexicon"], { cwd });
    expect([status, stdout.split("\n").filter((line) => !line.includes(".lexicon:2"))]).toEqual([
      1,
      [
        'The parts of T, on "aab"',
        '  old: T "aab" (A "aa" at 0, B "b" at 2)',
        '  new: T "aab" (A "a" at 0, B "ab" at 1)',
        "",
        "1 difference.",
        "",
      ],
    ]);
  });

  test("proves another spelling the same", () => {
    expect(verdictOf(GREEDY, lexicon("T ::= /(?<A>aa*)(?<B>b)/;"))).toBe("same");
  });

  test("minds only texts with which the token wins", () => {
    const rival = (source) => source.replace("\nactions when T", " U ::= /aa+b/;\nactions when T | U");
    expect(verdictOf(rival(GREEDY), rival(MODEST))).toBe("same");
  });

  test("finds its way to another mode, and past a tail", () => {
    const moved = (source) =>
      source
        .replace("T ::= A B;", "pragma Modes (M, N); U ::= '('; T ::= A B # '!';")
        .replace("when T", "when U => SET_MODE (N); when T in N");
    expect(verdictOf(moved(GREEDY), moved(MODEST))).toEqual(["(aab!"]);
  });

  test("tells alternatives apart by their tails", () => {
    const tails = (first, second) => lexicon(`T ::= A # '${first}' | B # '${second}'; A ::= 'x'; B ::= 'x';`);
    expect(verdictOf(tails(":", "="), tails(":", "="))).toBe("same");
    expect(verdictOf(tails(":", "="), tails("=", ":"))).toEqual(["x:"]);
  });

  test("does not know where shaping makes the same tokens of other matches", () => {
    const whole = lexicon("pragma Shape_Tokens; T ::= A B; A ::= 'a'; B ::= 'b';");
    const renamed = lexicon(
      "pragma Shape_Tokens; T ::= 'c'; U ::= A B; A ::= 'a'; B ::= 'b';",
      "when U => SET_KIND (T); return;",
    );
    expect(verdictOf(whole, whole)).toBe("same");
    expect(verdictOf(whole, renamed)).toBe(
      "their tokens are the same, but the parts of T and U could not be compared",
    );
  });

  test("compares a part whose name has changed only in letter case", () => {
    const year = (pragma, pattern) => lexicon(`T ::= /${pattern}/;`).replace("A, B", pragma);
    expect(verdictOf(year("year", "(?<year>a)a"), year("Year", "a(?<year>a)"))).toEqual(["aa"]);
  });

  test("does not know where code may read a part that only one has", () => {
    const counting = GREEDY.replace("return;", "%{ return scanner.parts().length; %}");
    expect(verdictOf(counting, counting)).toBe("same");
    expect(verdictOf(counting, counting.replace("A, B", "A"))).toBe(
      "they name other parts, and copied code may read those",
    );
  });

  test("says that it cannot see an edit of a file that both include", () => {
    const source = `lexicon L is patterns pragma Include ("c.lexicon"); T ::= C.A; actions when T => return; end;`;
    const { notes } = lexgen.diff(source, source, {
      readInclude: () => "lexicon C is patterns A ::= 'a'; end;",
    });
    expect(notes).toEqual(["both include c.lexicon, so no edit there is compared"]);
  });

  test("says when it has not come to the parts", () => {
    const note = "parts are compared only once the tokens and their kinds are the same";
    expect(lexgen.diff(GREEDY, MODEST, { ignoreKinds: true }).notes).toEqual([note]);
    expect(lexgen.diff(GREEDY, MODEST.replace("a*b", "a*c")).notes).toEqual([note]);
  });
});

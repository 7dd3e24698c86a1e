// Which tests need the lexicon's code, and how they are run with it.
import { steeringActions } from "@lexgen/compiler";
import { loadScanner } from "../../support/generated";
import { tried } from "../../support/own-tests";

/** The action under test is that of A. */
const lexicon = (action, { declarations = "", context = "", tests = "" } = {}) => `${context}
lexicon L is ${declarations} patterns pragma Modes (Code, Other); pragma Shape_Tokens;
  A ::= 'a'; B ::= 'b'; C ::= 'c'; ${tests}
actions
  when A => ${action}
  when B in all => return;
  when C => %{ return text.length; %}
  when others => null;
end L;`;

const steering = (text) => [...steeringActions(tried(text).lexicon)].map(({ kinds }) => kinds[0]);
const SWITCH = '%{ function turn() { scanner.mode = "Other"; } %}';
const ADA_SWITCH = "procedure Turn is begin SET_MODE (Other); end; procedure Outer is begin Turn; end;";
const PLAIN_BODY = `procedure GET_CHARACTER (EOS : out BOOLEAN; NEXT : out CHARACTER) is begin EOS := TRUE; end;
  function Make (Text : STRING) return TOKEN is begin return 1; end;`;

test.each(
  [
    ["%{ return Number(text); %}"],
    ["%{ count++; %} SET_MODE (Other); return;", { declarations: "%{ let count = 0; %}" }],
    ["%{ if (line > 1) return 1; %} return;"],
    ["%{ return scanner.peek(); %}"],
    ["%{ return twice(text); %}", { context: "%{ const twice = (it: string) => it + it; %}" }],
    ["%{ return 1; %}", { declarations: SWITCH }],
    ["Count := Count + 1; return;"],
    ["return Integer'Value (CURRENT_SYMBOL);"],
    ["NEXT := Make (CURRENT_SYMBOL); return;", { declarations: PLAIN_BODY + ADA_SWITCH }],
  ].map(([action, around]) => ({ action, around })),
)("$action changes no token", ({ action, around }) => {
  expect(steering(lexicon(action, around))).toEqual([]);
});

test.each(
  [
    ["%{ if (line > 1) return; %}"],
    ["%{ if (line > 1) return; %} SET_MODE (Other); return;"],
    ["%{ scanner.advance(); return; %}"],
    ["%{ const { nextKind } = scanner; %}"],
    ['%{ scanner.pushMode("Other"); %}'],
    ['%{ scanner.insertToken("B"); %}'],
    ["%{ Object(scanner).advance(); %}"],
    ['%{ eval("1"); %}'],
    ["%{ return (; %}"],
    ['%{ throw new Error("no"); %}'],
    ["%{ turn(); %}", { declarations: SWITCH }],
    [
      "%{ check(); %}",
      { declarations: "%{ const check = () => fail(); %}", context: "%{ function fail() { throw 1; } %}" },
    ],
    ["if Ready then return; end if;"],
    ["if Ready then KEEP_TEXT; end if;"],
    ["raise Constraint_Error;"],
    ["EOS := TRUE; return;"],
    ["ADVANCE (Done, NEXT); return;"],
    ["Outer; return;", { declarations: ADA_SWITCH }],
    ["NEXT := Make; return;", { declarations: "function Make return TOKEN is separate;" }],
    ["Turn;", { declarations: `package body P is ${ADA_SWITCH} end P; use P;` }],
  ].map(([action, around]) => ({ action, around })),
)("$action may change tokens", ({ action, around }) => {
  expect(steering(lexicon(action, around))).toEqual(["A"]);
});

test.each(['%{ scanner.mode = "Other"; %}', `${SWITCH} %{ [1].forEach(() => turn()); %}`])(
  "%s may change every token",
  (declarations) => {
    expect(steering(lexicon("return;", { declarations }))).toEqual(["A", "B", "C", "UNRECOGNIZED"]);
  },
);

describe("a test that meets such code", () => {
  const tests = 'pragma Expect ("bc", B, C); pragma Expect ("ab", B); pragma Matches (A, "a");';
  const text = lexicon('%{ if (line === 2) throw new Error("too late"); if (column > 1) return; %}', {
    tests,
  });

  test("is not run, and the others are", () => {
    expect(tried(text)).toMatchObject({
      tally: { passed: 2, failed: 0, notRun: 1 },
      said: [
        'test-not-run at «"ab"»: this test is not run, as the code of the action on line 5 may change its tokens | `lexgen test --run` runs it, with the lexicon\'s TypeScript',
      ],
    });
  });

  test("is told that nothing runs Ada", () => {
    expect(tried(lexicon("if Ready then return; end if;", { tests })).said).toEqual([
      expect.stringMatching(
        /^test-not-run .* cannot run a lexicon whose actions hold Ada, even under --run$/,
      ),
    ]);
  });

  test("passes or fails by the real scanner, which may throw", () => {
    const more = `${tests} pragma Expect ("ba", B); pragma Expect (ASCII.LF "a");`;
    expect(tried(text.replace(tests, more), { scanWithCode: loadScanner(text).tokenize })).toMatchObject({
      tally: { passed: 3, failed: 2, notRun: 0 },
      said: [
        'test-failed at «)»: scanning "ba" gives 1 token more than the test lists: A "a" | A is defined on line 3; if the scan is right, list `B, A`',
        'test-failed at «ASCII.LF "a"»: scanning ASCII.LF "a" fails: too late',
      ],
    });
  });

  test("is not the only one that the real scanner is given", () => {
    const scanWithCode = jest.fn(() => []);
    expect(tried(text, { scanWithCode }).tally).toEqual({ passed: 1, failed: 2, notRun: 0 });
    expect(scanWithCode.mock.calls).toEqual([["bc"], ["ab"]]);
  });
});

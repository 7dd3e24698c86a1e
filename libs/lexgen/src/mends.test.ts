// A message names the true cause, and its mend works.
import { compile, generate, scan } from "./index";

const lexicon = (patterns, actions) =>
  `lexicon L is patterns ${patterns}\nactions ${actions} when others => null; end L;`;

describe("a token that never wins", () => {
  const LEX = "pragma Lex_Matching;";
  const text = (patterns, order) => lexicon(patterns, `when ${order} => return;`);
  const helps = (...parts) =>
    compile(text(...parts)).diagnostics.flatMap(({ code, help }) => (code === "never-wins" ? help : []));
  const winner = (patterns, order, input) => scan(text(patterns, order), input).tokens[0].kind;

  test.each([
    [`A ::= "as |"; B ::= /[a-z]+/ # ' ';`, "A | B", "as |", "a `#` wins"],
    [`A ::= "as"; B ::= 'a' # 's';`, "A | B", "as", "a `#` wins"],
    ["A ::= /a|b/; B ::= 'a'; C ::= 'b';", "A | B | C", "a", "a narrower token wins"],
    ["A ::= /a|b|d/; B ::= /a|c/; D ::= /a|b/; E ::= 'd';", "A | B | D | E", "a", "this token drops out"],
  ])("is sent to Lex_Matching where the order does not count: %s", (patterns, order, input, cause) => {
    expect(helps(patterns, order)).toEqual([expect.stringMatching(`^${cause}.*Lex_Matching`)]);
    expect(winner(LEX + patterns, order, input)).toBe("A");
  });

  test.each([
    `A ::= "ab"; B ::= 'a' 'b';`,
    "A ::= 'a' # 'b'; B ::= /[a-z]/ # 'b';",
    `${LEX} A ::= "ab"; B ::= /[a-z]/ # 'b';`,
  ])("is told to come first where that is the mend: %s", (patterns) => {
    expect(helps(patterns, "B | A")).toEqual([expect.stringContaining("name this token first")]);
    expect(winner(patterns, "A | B", "ab")).toBe("A");
  });
});

describe("an ADVANCE that leaves NEXT unset", () => {
  function warnings(actions, target) {
    const { ok, diagnostics } = generate(lexicon("A ::= 'a'; B ::= 'b';", actions), { target });
    expect(ok).toBe(true);
    return diagnostics.filter(({ code }) => code === "unset-next");
  }

  test("is one warning, which points to the targets that make tokens", () => {
    const actions = "when A => return; when B => return;";
    expect(warnings(actions)).toMatchObject([
      { severity: "warning", column: 19, help: expect.stringMatching(/ada2012.*typescript/) },
    ]);
    expect(warnings(actions, "ada2012")).toEqual([]);
  });

  test("is shown at the action that forgets it", () => {
    expect(warnings("when A => NEXT := 1; return;\nwhen B => if X then return; end if;")).toMatchObject([
      { line: 3 },
    ]);
  });

  test.each([
    "when A | B => Put (1);",
    "when A | B => next := 1; return; when END_OF_INPUT => EOS := TRUE; return;",
    "when A => NEXT := 1; when B => return;",
    "when A | B => Make (NEXT); return;",
  ])("is not seen in %s", (actions) => {
    expect(warnings(actions)).toEqual([]);
  });
});

describe("a `%}` within code", () => {
  const PLACES = {
    module: (code) => `%{ ${code} %}\n${lexicon("A ::= 'a';", "when A => %{ return; %}")}`,
    state: (code) => lexicon("A ::= 'a';", "when A => return;").replace(" is ", ` is %{ ${code} %} `),
    action: (code) => lexicon("A ::= 'a'; B ::= 'b';", `when A => %{ ${code} %}\nwhen B => %{ return; %}`),
  };

  test.each([
    ['f(text === "%}");', "string"],
    ["f('%}');", "string"],
    ['f("%}" || "%{");', "string"],
    ['if (a) { f("%} end", "\\%}"); }', "string", "string"],
    ["f(`a\n%}${b}%}`);", "template", "template"],
    ["f(a / 2, /%}/);", "regular expression"],
    ["/* %} */ f();", "comment"],
    ["if (a) { // up to %}\n f(); }", "line comment"],
    ['f(); // "%}"', "line comment"],
  ])("is named in %j", (code, ...places) => {
    for (const text of Object.values(PLACES).map((around) => around(code))) {
      const { diagnostics } = compile(text);
      expect(diagnostics.map(({ message }) => message.replace(/.* in a /, ""))).toEqual(places);
      const [{ line, column }] = diagnostics;
      expect(text.split("\n")[line - 1].slice(column - 1)).toMatch(/^%}/);
    }
  });

  test.each(['"%}"', "`%}`", "String.raw`%}`", '/%}/u.exec("%" + "}")[0]'])(
    "has a mend that keeps %s",
    (value) => {
      const text = PLACES.action(`return ${value};`);
      const [, mend] = /`(.*)`/.exec(compile(text).diagnostics[0].help);
      const mended = value.replace("%}", () => mend);
      expect(compile(PLACES.action(`return ${mended};`)).diagnostics).toEqual([]);
      expect(new Function(`return ${mended};`)()).toBe("%}");
    },
  );

  test.each(["return; // the end", "return; // the end %} -- of code, up to", 'return "open;'])(
    "is not seen in %j",
    (code) => {
      expect(compile(PLACES.action(code)).diagnostics).toEqual([]);
    },
  );
});

test.each([
  ["when A => %{ return 1; when B => %{ return 2; %}", "this `%{` has no `%}` before the next"],
  ["when A | B => %{ return 1; %} %}", "this `%}` closes no `%{`"],
])("the odd mark is named in %s", (actions, words) => {
  const { diagnostics } = compile(lexicon("A ::= 'a' B; B ::= 'b';", actions));
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(words) }]);
});

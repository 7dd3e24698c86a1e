import { buildGraphs, Compilation } from "@lexgen/compiler";
import { shippedLexer } from "./shipped-lexer";

const compile = (patterns, token) =>
  new Compilation(
    `lexicon L is patterns ${patterns} actions when ${token} => return; when others => null; end;`,
    shippedLexer,
  );
const draw = ({ machine }, pattern, maxStates?) =>
  buildGraphs(machine, { stage: "minimal", pattern, maxStates })[0];

test("drawing a helper that could be no token leaves the lexicon without errors", () => {
  const compilation = compile(`Stop ::= ';' | END_OF_INPUT; Word ::= 'a' # Stop;`, "Word");
  draw(compilation, "Stop");
  expect(compilation.diagnostics).toEqual([]);
});

test("helpers that are drawn do not add up to the limit on tokens", () => {
  const names = ["A", "B", "C", "D"];
  const large = names.map((name) => `${name} ::= 'a' * 1000 * 400;`).join(" ");
  const { lexicon } = compile(`${large} Word ::= 'w';`, "Word").machine;
  expect(names.map((_, id) => lexicon.asToken(id).alternatives.length)).toEqual([1, 1, 1, 1]);
});

test.each(["BIG", "USER"])("drawing %s, too large, tells of the limit and leaves no error", (name) => {
  const compilation = new Compilation("BIG (a{2000}){2000}\nUSER {BIG}b\n%%\nb ECHO;\n", shippedLexer, {
    fileName: "a.l",
  });
  expect(() => draw(compilation, name)).toThrow("needs more work than the limit");
  expect(compilation.diagnostics).toEqual([]);
});

test("names what is missing in the words of the language", () => {
  const file = new Compilation("%%\nb ECHO;\n", shippedLexer, { fileName: "a.l" });
  expect(() => draw(file, "Nothing")).toThrow("the file has no rule or definition called Nothing");
  expect(() => draw(compile("A ::= 'a';", "A"), "Nothing")).toThrow(
    "the lexicon has no pattern called Nothing",
  );
});

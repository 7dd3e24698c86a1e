import { ANTLR, runStage, runStages } from "./stages";

const lexicon = ({ name = "L", pragmas = "", pattern = "A", literal = "'a'", action = "return;" }) =>
  `lexicon ${name} is patterns ${pragmas} ${pattern} ::= ${literal}; actions when ${pattern} => ${action} when others => null; end;`;

/** An edited scanner can do as much: take any text for one token of any kind. */
const readerThat = (change) => ({ name: "scanner 1", lexer: (text) => ANTLR.lexer(text).map(change) });
const errorsOf = (text, reader = ANTLR) => {
  try {
    runStage(1, reader, text, "x").lexer("a");
    return [];
  } catch (error) {
    return error.diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code);
  }
};

const MARK = "globalThis.hasRun = 1";
afterEach(() => expect(globalThis.hasRun).toBeUndefined());

test.each([
  `%{ ${MARK} %} ${lexicon({})}`,
  lexicon({}).replace("patterns", `%{ ${MARK} %} patterns`),
  lexicon({ action: `%{ ${MARK} %} return;` }),
])("a stage refuses the code in %s", (text) => {
  expect(errorsOf(text)).toEqual(["code-in-bootstrap"]);
});

test("a stage refuses code that only its own reader takes for code", () => {
  const reader = readerThat((it) =>
    it.text === "Odd" ? { ...it, kind: "Code", text: `%{ ${MARK} %}` } : it,
  );
  expect(errorsOf(`Odd ${lexicon({})}`, reader)).toEqual(["code-in-bootstrap"]);
});

test.each([
  { name: "Odd" },
  { pattern: "Odd" },
  { pragmas: "pragma Modes (Odd);" },
  { pragmas: "pragma Shape_Tokens (Odd);", action: "INSERT_TOKEN (Odd); return;" },
])("a stage refuses a name that is no plain name, in %j", (parts) => {
  const readerOf = (kind) =>
    readerThat((it) => (it.text === "Odd" ? { ...it, kind, text: `x\n${MARK}//` } : it));
  expect(errorsOf(lexicon(parts))).toEqual([]);
  expect(errorsOf(lexicon(parts), readerOf("Name"))).toContain("stray-character");
  // The parser checks the letters of a Name, but not of a keyword that stands for one.
  expect(errorsOf(lexicon(parts), readerOf("Abstract_Word"))).toEqual(["name-in-bootstrap"]);
});

test.each(['"', "\\", "*/", "`", "${", "\u2028", "\u2029"])("a literal with %j stays text", (sign) => {
  const word = `${sign};${MARK};//`;
  const text = lexicon({ literal: `"${word.replaceAll('"', '""')}"` });
  expect(runStage(0, ANTLR, text, "x").lexer(word)).toMatchObject([{ kind: "A", text: word }]);
});

test("a scanner that floods its stage with tokens fails it", () => {
  const action = `${"INSERT_TOKEN (Mark); ".repeat(150)} return;`;
  const text = lexicon({ pragmas: "pragma Shape_Tokens (Mark);", literal: "all", action });
  expect(() => [...runStages(text, "x")]).toThrow(
    "In stage 1, reading with scanner 1 breaks off: the scanner gives more than 200,000 tokens.",
  );
});

import { fileStem, libraryUnitName, shieldedFromAncestors } from "./unit-names";

function unit(fullName) {
  const parts = fullName.split(".");
  return { name: parts.pop(), ancestors: parts.map((name) => ({ name })) };
}

test("a file is named as GNAT looks for it", () => {
  expect(["P.Lexer", "S.A.Lexer", "Is_A.S"].map(fileStem)).toEqual(["p-lexer", "s~a-lexer", "is_a-s"]);
});

test.each([
  ["Lexer", "Lexer"],
  ["Text_IO", "Text_IO_Lexicon"],
  ["P.Text_IO", "Text_IO"],
  ["P.Until", "Until_Lexicon"],
])("the package of %s is called %s", (name, expected) => {
  expect(libraryUnitName(unit(name), { note() {} })).toBe(expected);
});

describe("in a child unit", () => {
  const shielded = (code, name = "P.Lexer") => shieldedFromAncestors(code, unit(name), "Standard");

  test.each([
    ["X : String (1 .. Natural'Last);", "X : Standard.String (1 .. Standard.Natural'Last);"],
    [`C in '"' | ASCII.LF | '"'`, `C in '"' | Standard.ASCII.LF | '"'`],
    ["1..INTEGER'LAST", "1..Standard.INTEGER'LAST"],
  ])("%s takes its names from Standard", (code, expected) => expect(shielded(code)).toBe(expected));

  test.each([
    "with Ada.Streams;",
    'Put ("String"); -- String',
    "when Kinds.String => True",
    "pragma Import (Ada, Stored);",
    "type Token_Kind is\n  (String, Integer);",
  ])("%j stays as it is", (code) => expect(shielded(code)).toBe(code));

  test("True is hidden only by a part of the name", () => {
    expect(shielded("True", "P.True")).toBe("Standard.True");
  });

  test("and in no other", () => expect(shielded("String", "Lexer")).toBe("String"));
});

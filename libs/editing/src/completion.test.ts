import { PRAGMAS } from "@lexgen/model/pragmas";
import { STATEMENTS } from "@lexgen/model/statements";
import { completionsAt, Outline } from "./index";

const atEnd = (text, language = "lexicon") => completionsAt(new Outline(text, language), text.length);
const builtIns = (text) => atEnd(text).items.filter(({ sort }) => sort === "builtIn");
const listed = (rows) =>
  rows.map(({ name, description }) => ({ text: name, sort: "builtIn", detail: description }));

test("every pragma is offered, with what it does", () => {
  expect(builtIns("lexicon L is patterns pragma ")).toEqual(listed(PRAGMAS));
});

test.each([
  ["", []],
  ["pragma Modes (M);", STATEMENTS.filter(({ shapes }) => !shapes)],
  ["pragma Shape_Tokens;", STATEMENTS.filter(({ shapes }) => shapes)],
])("the statements on offer are those that %j brings", (pragma, rows) => {
  expect(builtIns(`lexicon L is patterns ${pragma} A ::= 'a'; actions when A => `)).toEqual(listed(rows));
});

test("a directive is completed after a byte-order mark too", () => {
  const { start, items } = atEnd("\ufeff%op", "aflex");
  expect([start, items[2].text]).toEqual([1, "%option"]);
});

test("aflex's directives are not offered in flex's file", () => {
  expect(atEnd("%option noyywrap\n%{\n#include <a.h>\n%}\n%", "aflex").items.map(({ text }) => text)).toEqual(
    ["%s", "%x", "%option"],
  );
});

test("the parts are offered where TypeScript asks for one", () => {
  const before = `lexicon L is patterns pragma Parts (whole, Year); Whole ::= 'a'; T ::= Whole /(?<year>1)/;
    actions when T => %{ scanner.part("`;
  const { items } = completionsAt(new Outline(`${before}") %} end;`, "lexicon"), before.length);
  expect(items.map(({ text }) => text)).toEqual(["Whole", "Year"]);
});

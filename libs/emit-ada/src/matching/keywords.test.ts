import { keywordTable } from "./keywords";

const tableOf = (texts, foldsCase = false) =>
  keywordTable({ foldsCase, words: texts.map((text, number) => ({ text, outcome: { number } })) });
const piecesOf = (...texts) =>
  tableOf(texts).pieces.map(({ comment, tag, leadsTo }) => [comment, tag, leadsTo]);

test("a piece holds its first byte lowest", () => {
  expect(tableOf(["if"]).pieces[0].bytes).toBe("16#0000000000006669#");
});

test("a word of eight bytes is one piece, and one of nine is two", () => {
  expect(piecesOf("function", "procedure")).toEqual([
    ["function", 8, 0],
    ["procedur...", 9, -2],
    ["procedure", -2, 1],
  ]);
});

test("words share a first piece only if they are as long", () => {
  expect(piecesOf("current_date", "current_time", "current_timestamp")).toEqual([
    ["current_...", 12, -1],
    ["current_date", -1, 0],
    ["current_time", -1, 1],
    ["current_...", 17, -4],
    ["current_timestam...", -4, -5],
    ["current_timestamp", -5, 2],
  ]);
});

test("first and last characters have a bit for each length, modulo 32, in both cases if those fold", () => {
  const { starts, ends } = tableOf(["if", `i${"_".repeat(30)}`, `a${"_".repeat(32)}`], true);
  expect(starts).toEqual(["'i' | 'I' => 16#80000004#", "'a' | 'A' => 16#2#"]);
  expect(ends).toEqual(["'f' | 'F' => 16#4#", "'_' => 16#80000002#"]);
});

import { codeTokens, cutAda } from "./cutting";

const texts = (text) => codeTokens(text).map((token) => token.text);

test.each([
  ["Character'('a')", ["Character", "'", "(", "'a'", ")"]],
  ["Character '(''')", ["Character", "'", "(", "'''", ")"]],
  ["T'Base'('(')", ["T", "'", "Base", "'", "(", "'('", ")"]],
  ["when'('|')'=>", ["when", "'('", "|", "')'", "=>"]],
  [`C in'"'|'-'--'`, ["C", "in", `'"'`, "|", "'-'"]],
  ["A'First..F (X)'Last", ["A", "'", "First", "..", "F", "(", "X", ")", "'", "Last"]],
  [`('["03C0"]','a')`, ["(", `'["03C0"]'`, ",", "'a'", ")"]],
  ["'😀'", ["'😀'"]],
  [`"a""--b" & ""`, [`"a""--b"`, "&", `""`]],
  [`"open\nX"`, [`"`, "open", "X", `"`]],
  ["1..2_000 1.5E-3 16#F.E#e+1 2#1#-1", ["1", "..", "2_000", "1.5E-3", "16#F.E#e+1", "2#1#", "-", "1"]],
  ["<<L>> X:=Y**2/=Z<>", ["<<", "L", ">>", "X", ":=", "Y", "**", "2", "/=", "Z", "<>"]],
  ["Größe_2 Gr\xc3\xb6\xc3\x9fe", ["Größe_2", "Gr\xc3\xb6\xc3\x9fe"]],
  ["A -- B\rC -- D\fE -- \u2028F", ["A", "C", "E"]],
])("cuts %j", (text, words) => {
  expect(texts(text)).toEqual(words);
});

test("only a name has its key in capitals", () => {
  expect(codeTokens(`if 'a' "b" 1e1 ;`).map(({ kind, key }) => `${kind} ${key}`)).toEqual([
    "name IF",
    "character 'a'",
    `string "b"`,
    "number 1e1",
    "sign ;",
  ]);
});

test("starts at an offset, and gives each line feed by itself", () => {
  expect(Array.from(cutAda("X; \n\n--c", 1), ({ kind, start, end }) => [kind, start, end])).toEqual([
    ["sign", 1, 2],
    ["blank", 2, 3],
    ["blank", 3, 4],
    ["blank", 4, 5],
    ["comment", 5, 8],
  ]);
});

test("gives back every text of four awkward characters", () => {
  const signs = [..."'\"(-a1#.\n\0", "\ud83d"];
  const all = [1, 2, 3].reduce((texts) => texts.flatMap((text) => signs.map((sign) => text + sign)), signs);
  expect(all.filter((text) => Array.from(cutAda(text), (token) => token.text).join("") !== text)).toEqual([]);
});

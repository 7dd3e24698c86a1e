import { CharSet } from "@lexgen/automaton";
import { foldCase, propertySet } from "./index";

test("properties go by long and short names, in any case", () => {
  expect(propertySet("lu").key).toBe(propertySet("Uppercase_Letter").key);
  expect(propertySet("Grek").key).toBe(propertySet("GREEK").key);
  expect(propertySet("ASCII_Hex_Digit").ranges).toEqual([
    [0x30, 0x39],
    [0x41, 0x46],
    [0x61, 0x66],
  ]);
  expect(propertySet("Any").ranges).toEqual([[0, 0x10ffff]]);
  expect(propertySet("constructor")).toBeUndefined();
});

test.each([
  ["k", "Kk"],
  ["\u212a", "\u212a"],
  ["ς", "Σςσ"],
  ["ÿ", "ÿŸ"],
  ["ß", "ßẞ"],
  ["i", "Ii"],
  ["𐐀", "𐐀𐐨"],
  ["[", "["],
])("%s folds to %s", (character, cases) => {
  expect(foldCase(CharSet.of(character.codePointAt(0))).key).toBe(
    CharSet.of(...[...cases].map((one) => one.codePointAt(0))).key,
  );
});

import { CharSet } from "@lexgen/automaton";
import { foldCase, propertyNames, propertySet } from "./index";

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

test.each(
  Object.entries({
    PCM: "Prepended_Concatenation_Mark",
    MCM: "Modifier_Combining_Mark",
    CE: "Composition_Exclusion",
    Comp_Ex: "Full_Composition_Exclusion",
    Gr_Link: "Grapheme_Link",
    IDSU: "IDS_Unary_Operator",
    OAlpha: "Other_Alphabetic",
    ODI: "Other_Default_Ignorable_Code_Point",
    OIDS: "Other_ID_Start",
    XO_NFKD: "Expands_On_NFKD",
    space: "White_Space",
    Qaai: "Inherited",
    Zzzz: "Unknown",
    Berf: "Beria_Erfe",
    Sc: "Currency_Symbol",
    Cf: "Format",
  }),
)("%s is short for %s", (short, long) => {
  expect(propertySet(long).isEmpty).toBe(false);
  expect(propertySet(short).key).toBe(propertySet(long).key);
});

test("the script Hrkt is known, and empty", () => {
  expect(propertySet("Hrkt").isEmpty).toBe(true);
});

test("no two names differ only in case", () => {
  const names = propertyNames().map((name) => name.toLowerCase());
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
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

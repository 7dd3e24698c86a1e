import { testOf } from "./spelling";

const setOf = (...pairs) => ({ number: 7, symbols: pairs.map(([first, last = first]) => ({ first, last })) });

test.each([
  [setOf([0x30, 0x39]), "Input (P) in '0' .. '9'", "Input (P) in '0' .. '9'"],
  [setOf([9], [0x27]), "Input (P) in ASCII.HT | '''", "Input (P) = ASCII.HT or else Input (P) = '''"],
  [setOf([0x30, 0x39], [0x5f]), "Byte_Set_7 (Input (P))", "Byte_Set_7 (Input (P))"],
  [setOf([0, 0xff]), "True", "True"],
])("tests a byte, also in Ada 95, case %#", (set, test, testIn95) => {
  expect([testOf(set, false), testOf(set, false, true)]).toEqual([test, testIn95]);
});

test("tests a decoded character by its symbol", () => {
  expect(testOf(setOf([0x61], [130]), true)).toBe("Wide.Class in 'a' | Symbol'Val (130)");
});

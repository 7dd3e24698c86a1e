import { wordTests } from "./word-tests";

function testsOf(...pairs) {
  const { isNegated, tests } = wordTests({ ranges: pairs.map(([first, last]) => ({ first, last })) });
  const spelled = tests.map(({ first, last, foldsCase }) => `${first}..${last}${foldsCase ? " folded" : ""}`);
  return `${isNegated ? "not " : ""}${spelled.join(", ")}`;
}

test("one test serves both cases of the same letters, and only of letters", () => {
  expect(testsOf([0x41, 0x46], [0x61, 0x66])).toBe("'a'..'f' folded");
  expect(testsOf([0x41, 0x46], [0x61, 0x67])).toBe("'A'..'F', 'a'..'g'");
  expect(testsOf([0x40, 0x46], [0x60, 0x66])).toBe("'@'..'F', '`'..'f'");
});

test("tests for what is outside if that takes fewer", () => {
  expect(testsOf([0, 0x21], [0x23, 0x10ffff])).toBe(`not '"'..'"'`);
});

test("no test spans both halves of Character, and every byte still has some", () => {
  expect(testsOf([0, 0xff])).toBe("ASCII.NUL..ASCII.DEL, Character'Val (128)..Character'Val (255)");
});

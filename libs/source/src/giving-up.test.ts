import { attempt, resultOrFault } from "./giving-up";

test("only an error of the given class gives the work up", () => {
  const fail = () => "x".repeat(-1);
  expect(attempt(RangeError, () => 0)).toBe(0);
  expect(attempt(RangeError, fail)).toBeUndefined();
  expect(resultOrFault(RangeError, fail)).toBeInstanceOf(RangeError);
  expect(() => attempt(SyntaxError, fail)).toThrow(RangeError);
});

import fc from "fast-check";
import { Alphabet, CharSet, MAX_CODE_POINT } from "./index";

const POINTS = [0, 1, 2, 0x7e, 0x7f, 0x80, 0xff, 0x100, 0xffff, 0x10000, MAX_CODE_POINT - 1, MAX_CODE_POINT];
const point = fc.constantFrom(...POINTS);
const ranges = fc.array(
  fc.tuple(point, point).map((ends) => ends.sort((a, b) => a - b)),
  { maxLength: 4 },
);
const holds = (list, code) => list.some(([first, last]) => first <= code && code <= last);

test("set operations agree with membership", () => {
  const property = fc.property(ranges, ranges, point, (a, b, code) => {
    const [left, right] = [CharSet.from(a), CharSet.from(b)];
    expect(
      [left.union(right), left.intersect(right), left.minus(right), left.complement()].map((set) =>
        set.has(code),
      ),
    ).toEqual([
      holds(a, code) || holds(b, code),
      holds(a, code) && holds(b, code),
      holds(a, code) && !holds(b, code),
      !holds(a, code),
    ]);
    expect(left.complement().complement().key).toBe(left.key);
  });
  fc.assert(property, { seed: 1989, numRuns: 1000 });
});

test("an alphabet has the fewest classes from which every set can be put together", () => {
  const property = fc.property(fc.array(ranges.map(CharSet.from)), (sets) => {
    const alphabet = new Alphabet(sets);
    for (const set of sets) expect(alphabet.setOf(alphabet.classesIn(set)).key).toBe(set.key);
    expect(new Set(alphabet.classes.map(({ min }) => sets.map((set) => set.has(min)).join())).size).toBe(
      alphabet.size,
    );
    for (const code of POINTS) expect(alphabet.classes[alphabet.classOf(code)].has(code)).toBe(true);
  });
  fc.assert(property, { seed: 1989, numRuns: 300 });
});

import { perfectHash } from "./perfect-hash";

const keysOf = (count) =>
  Array.from({ length: count }, (_, at) => ({ bytes: BigInt(at >> 1) << 40n, tag: at % 2 ? -at : 3 }));

test.each([1, 2, 7, 58, 1000])(
  "gives each of %i keys the slot that a scanner works out, and no other's",
  (count) => {
    const keys = keysOf(count);
    const { bytesFactor, tagFactor, slotBits, bucketBits, displacements, slots } = perfectHash(keys);
    const found = keys.map(({ bytes, tag }) => {
      const hash = BigInt.asUintN(64, bytes * bytesFactor + BigInt.asUintN(64, BigInt(tag)) * tagFactor);
      const bucket = BigInt.asUintN(bucketBits, hash >> BigInt(64 - slotBits - bucketBits));
      return Number(hash >> BigInt(64 - slotBits)) ^ displacements[Number(bucket)];
    });
    expect(slots).toEqual(found);
    expect(new Set(slots).size).toBe(count);
    expect(Math.max(...slots)).toBeLessThan(2 ** slotBits);
    expect(2 ** slotBits).toBeLessThanOrEqual(Math.max(4, 5 * count));
  },
);

test("the same keys give the same hash", () => {
  expect(perfectHash(keysOf(58))).toEqual(perfectHash(keysOf(58)));
});

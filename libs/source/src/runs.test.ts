import { runsOf } from "./runs";

test("a list is parted where an item does not go on", () => {
  const follows = (item, before) => item === before + 1;
  expect(runsOf([1, 2, 3, 5, 7, 8], follows)).toEqual([[1, 2, 3], [5], [7, 8]]);
  expect(runsOf([], follows)).toEqual([]);
});

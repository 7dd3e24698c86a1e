import { runsFromTable } from "./engine";

test.each([
  ["auto", 30, 200, false],
  ["auto", 31, 200, true],
  ["auto", 31, 2 ** 20, false],
  ["code", 31, 200, false],
  ["tables", 1, 200, true],
])("engine %s, with %d states of one edge and %d symbols", (engine, count, symbolCount, isTable) => {
  const states = Array(count).fill({ edges: [{}] });
  expect(runsFromTable({ options: { engine }, states, symbolCount })).toBe(isTable);
});

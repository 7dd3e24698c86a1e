import { bottomUp, describeCycle } from "./uses";

test("each comes once, after what it uses, and only if a root leads to it", () => {
  const uses = { A: ["B", "C"], B: ["C"], C: [], D: ["A"] };
  expect(bottomUp(["A", "B"], (name) => uses[name])).toEqual(["C", "B", "A"]);
});

test("a cycle is told at the use that closes it, without the way that led there", () => {
  const uses = { A: ["B"], B: ["C"], C: ["D", "B"], D: [] };
  const told = [];
  bottomUp(
    ["A"],
    (name) => uses[name],
    (user, place, cycle) => told.push([user, place, describeCycle(cycle())]),
  );
  expect(told).toEqual([["C", 1, "B is recursive: B -> C -> B"]]);
});

test("a chain may be longer than the call stack", () => {
  expect(bottomUp([100_000], (number) => (number > 0 ? [number - 1] : []))[0]).toBe(0);
});

import { handlerOf } from "./handlers";

const SHAPING = { shaping: {} };
const YIELDS = { mayYield: true, returns: true };
const END = { isEndOfInput: true };
const doing = (...ops) => ({ statements: ops.map((op) => ({ op })) });
const decided = (handler, data = {}, isTokenSet = true) =>
  handlerOf({ statements: [], ...handler }, { options: {}, ...data }, ["A", "B"], isTokenSet);

test.each([
  ["is set before the switch", YIELDS, {}, undefined],
  ["is set again after a split", { ...YIELDS, split: {} }, {}, "match"],
  ["only gets a new end where text may be kept", { ...YIELDS, split: {} }, SHAPING, "newEnd"],
  ["is placed before a push that may overflow", doing("pushMode"), {}, "place"],
  ["is placed to be kept", doing("keepText"), SHAPING, "place"],
  ["loses its kept text with a skipped match", {}, SHAPING, "dropped"],
  ["is left to `endTokens` at the end", END, SHAPING, undefined],
])("the token %s", (_, handler, data, token) => {
  expect(decided(handler, data).token).toBe(token);
});

test("a handler sets the token itself where `advance` may not", () => {
  expect(decided(YIELDS, {}, false).token).toBe("match");
});

test("scanning goes on after an action at the end of the input, which runs once", () => {
  expect(decided(END, { hasEndAction: true })).toMatchObject({ runsOnce: true, sequel: "goesOn" });
  expect(decided(END, { hasEndAction: false })).toMatchObject({ runsOnce: false, sequel: "ends" });
  expect(decided(YIELDS).sequel).toBeUndefined();
});

test("SET_KIND is spelled only where code can see the kind", () => {
  const setKind = { op: "setKind", kind: "B" };
  expect(decided({ statements: [setKind] }, SHAPING).statements).toEqual([]);
  expect(decided({ statements: [setKind, { op: "code" }] }, SHAPING).statements[0].outcome).toBe(1);
});

import { asBytes, bytesOf } from "./bytes";
import { firstByteTables, singlesAmong } from "./singles";

const bytes = (text) => asBytes([...Buffer.from(text)]);
const spelled = (set) => String.fromCharCode(...bytesOf(set));

/** Each token is a character, the number of its handler, and the characters on which it goes on. */
function singlesOf(...tokens) {
  const states = tokens.map(([, handler, next, more], number) => ({
    number,
    outcome: { handler },
    edges: next ? [{ set: bytes(next), to: 99 }] : [],
    ...more,
  }));
  const edges = tokens.map(([first], to) => ({ set: bytes(first), to }));
  return singlesAmong(edges, 0, states);
}

test("takes the characters of the handler that has most, grouped by what may follow them", () => {
  const singles = singlesOf(["#", 2], ["(", 1], ["<", 1, "<="], [")", 1], ["!", 1, "="]);
  expect(singles.handler).toBe(1);
  expect(singles.leaders.map(spelled)).toEqual(["()", "<", "!"]);
  expect(singles.followers.map((it) => [spelled(it), it.groups])).toEqual([
    ["<", [1]],
    ["=", [1, 2]],
  ]);
});

test.each([
  ["has another handler", [")", 2]],
  ["is no token alone", [")", 1, "=", { outcome: undefined }]],
  ["is another token at the end of the input", [")", 1, "", { outcomeAtEnd: {} }]],
  ["may repeat", [")", 1, "", { edges: [{ set: bytes(")"), to: 1 }] }]],
  ["starts a name", ["_", 1, "abcdefghijklmnopq"]],
])("makes no table for two characters if one %s", (_, token) => {
  expect(singlesOf(["(", 1], token)).toBeUndefined();
});

test("leaves out the characters for whose group there is no bit", () => {
  const firsts = Array.from({ length: 33 }, (_, at) => ({ set: asBytes([at]), outcome: {}, next: [at] }));
  expect(firstByteTables(firsts).entries.flatMap(bytesOf)).toEqual([...Array(32).keys()]);
});

test("has no `others` where every byte may follow", () => {
  const hasOthers = (count) =>
    firstByteTables([{ set: bytes("\\"), outcome: {}, next: [...Array(count).keys()] }]).hasOthers;
  expect([hasOthers(255), hasOthers(256)]).toEqual([true, false]);
});

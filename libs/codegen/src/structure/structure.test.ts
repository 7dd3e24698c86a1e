import { Alphabet, CharSet, DEAD, Dfa, LINE_ENDS, minimize } from "@lexgen/automaton";
import fc from "fast-check";
import { ENCODINGS } from "../plan/encodings";
import { SetTable } from "../plan/set-table";
import { Structure } from "./structure";
import { untangle } from "./untangle";

/** The codes 0, 1 and 2 are the classes 0, 1 and 2. */
const alphabet = new Alphabet([CharSet.of(0), CharSet.of(1), CharSet.of(2)]);
const [A, B] = [{ outcome: "A" }, { outcome: "B" }];
const dfaOf = (rows, labels) =>
  new Dfa(
    alphabet,
    rows.map((row) => [...row, DEAD]),
    labels,
    [0],
  );

function structureOf(dfa, options = {}) {
  const encoding = ENCODINGS["latin-1"];
  return new Structure(dfa, new SetTable([], LINE_ENDS, alphabet, encoding), encoding, options);
}

const regionsOf = ({ parts }) => parts.flatMap(({ regions }) => regions);

function longestMatch(dfa, input) {
  let match = { end: 0 };
  for (let at = 0, state = 0; at < input.length && state !== DEAD;) {
    state = dfa.next(state, input[at++]);
    if (dfa.labels[state]) match = { outcome: dfa.labels[state].outcome, end: at };
  }
  return match;
}

/** Does what a target's templates do. A list of steps gives the step that left it, if one did. */
function run(structure, input) {
  const match = { end: 0 };
  let at = 0;
  const isNext = ({ symbols }) => symbols.some(({ first, last }) => first <= input[at] && input[at] <= last);
  const all = (steps) => steps.reduce((exit, step) => exit ?? one(step), undefined);
  const one = (step) => {
    let exit;
    switch (step.op) {
      case "branch":
        return all(step.arms.find(({ test }) => isNext(test))?.body ?? step.otherwise);
      case "advance":
        if (step.outcome) match.outcome = step.outcome;
        return void at++;
      case "run":
        while (isNext(step.set)) at++;
        return undefined;
      case "mark":
        return void (match.end = at);
      case "loop":
        do exit = all(step.body);
        while (!exit || (exit.op === "continue" && exit.state === step.state));
        return exit;
      case "block":
        exit = all(step.body);
        return exit?.op === "break" && exit.state === step.state ? undefined : exit;
      default:
        return step.isImplied ? undefined : step;
    }
  };
  let exit = { op: "jump", region: structure.regionOf(0) };
  while (exit?.op === "jump") exit = all(regionsOf(structure)[exit.region - 1].body);
  expect(exit?.op ?? "stop").toBe("stop");
  return match;
}

const randomDfa = fc.integer({ min: 2, max: 12 }).chain((size) => {
  const each = (item) => fc.array(item, { minLength: size, maxLength: size });
  const target = fc.oneof(fc.constant(DEAD), fc.nat(size - 1));
  return fc
    .tuple(each(fc.tuple(target, target, target)), each(fc.constantFrom(undefined, A, B)))
    .map(([rows, labels]) => minimize(dfaOf(rows, labels.with(0, undefined))));
});

test.each([undefined, "whole", "partial"])(
  "nested code finds what its automaton does, with runs %s",
  (runs) => {
    const inputs = fc.array(fc.array(fc.nat(2), { maxLength: 12 }), { minLength: 10 });
    const property = fc.property(randomDfa, inputs, (dfa, inputs) => {
      const structure = structureOf(untangle(dfa), { runs });
      for (const input of inputs) expect(run(structure, input)).toEqual(longestMatch(dfa, input));
    });
    fc.assert(property, { numRuns: 100, seed: 1 });
  },
);

test("a loop with two ways in needs a jump, unless a state is copied", () => {
  const tangled = dfaOf(
    [
      [1, 2, DEAD],
      [DEAD, DEAD, 2],
      [DEAD, DEAD, 1],
    ],
    [undefined, A, B],
  );
  expect(regionsOf(structureOf(tangled)).length).toBeGreaterThan(1);
  expect(regionsOf(structureOf(untangle(tangled)))).toHaveLength(1);
});

test("only a loop that accepts nothing is remembered", () => {
  const dfa = dfaOf(
    [
      [1, DEAD, DEAD],
      [1, 2, DEAD],
      [DEAD, 2, 3],
      [DEAD, DEAD, DEAD],
    ],
    [undefined, A, undefined, B],
  );
  expect([...structureOf(dfa, { remember: true }).slots.keys()]).toEqual([2]);
  expect(structureOf(dfa).slots.size).toBe(0);
});

test("a long automaton is cut into parts, and a shorter one only into regions", () => {
  const chain = (length) =>
    dfaOf(
      Array.from({ length: length + 1 }, (_, state) => [state < length ? state + 1 : DEAD, DEAD, DEAD]),
      [...Array(length), A],
    );
  const [short, long] = [300, 3000].map((length) => structureOf(chain(length)));
  expect([short.parts.length, regionsOf(short).length > 1, long.parts.length > 1]).toEqual([1, true, true]);
  expect(run(long, Array(3001).fill(0))).toEqual({ outcome: "A", end: 3000 });
});

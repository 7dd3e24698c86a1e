import fc from "fast-check";
import { Alphabet, CharSet, DEAD, Dfa, minimize, reachable } from "./index";

const alphabet = new Alphabet([CharSet.of(0), CharSet.of(1)]);

const randomDfa = fc.integer({ min: 1, max: 14 }).chain((size) => {
  const each = (item) => fc.array(item, { minLength: size, maxLength: size });
  const target = fc.oneof(fc.constant(DEAD), fc.nat(size - 1));
  return fc
    .tuple(each(fc.tuple(target, target, target)), each(fc.constantFrom(undefined, undefined, "a", "b")))
    .map(([rows, labels]) => new Dfa(alphabet, rows, labels, [0]));
});

/** Moore's slow, plain refinement: a number for each state, and for DEAD, that equal states share. */
function equivalence({ rows, labels }) {
  const states = [DEAD, ...rows.keys()];
  let blocks = new Map(states.map((state) => [state, labels[state]]));
  for (let round = 0; round <= rows.length; round++) {
    const signatures = states.map((state) =>
      [state, ...(rows[state] ?? [DEAD, DEAD, DEAD])].map((to) => blocks.get(to)).join(),
    );
    blocks = new Map(states.map((state, index) => [state, signatures.indexOf(signatures[index])]));
  }
  return blocks;
}

test("Hopcroft's minimization keeps the language, with as few states as Moore's", () => {
  const property = fc.property(randomDfa, (dfa) => {
    const minimal = minimize(dfa);
    const both = Dfa.sideBySide([dfa, minimal]);
    const blocks = equivalence(both);
    expect(blocks.get(both.starts[0])).toBe(blocks.get(both.starts[1]));
    const needed = new Set(
      [...reachable([0], (state) => dfa.successors(state))].map((state) => blocks.get(state)),
    );
    needed.delete(blocks.get(DEAD));
    expect(minimal.size).toBe(Math.max(1, needed.size));
  });
  fc.assert(property, { seed: 1989, numRuns: 1000 });
});

// The probes alone, with no random run, must expose each fault that `diff` calls a difference.
import { Compilation } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { diff, interpreted, Samples } from "@lexgen/proving";
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { read } from "../../support/machine";
import { FAULTS, withFault } from "../../support/planted-faults";
import { randomLexicon, SEED } from "../../support/random-lexicon";

const SCALE = Number(process.env.LEXGEN_SCALE ?? 1);

function areAlike(one, other) {
  const isAlike = ({ kind, end, start, isSkipped }, at) => {
    const twin = other.tokens[at];
    return kind === twin.kind && start === twin.start && end === twin.end && isSkipped === twin.isSkipped;
  };
  return (
    !one.error === !other.error && one.tokens.length === other.tokens.length && one.tokens.every(isAlike)
  );
}

/** Gives how many were exposed. */
function expectExposed(lexicon, machine, texts, count, random, { ascii } = {}) {
  const scans = texts.map(interpreted(machine));
  let exposed = 0;
  for (let round = 0; round < count; round++) {
    const { faulty, description } = withFault(machine, FAULTS[round % FAULTS.length], random) ?? {};
    if (!faulty) continue;
    const scan = interpreted(faulty);
    if (texts.some((text, at) => !areAlike(scans[at], scan(text)))) exposed++;
    else {
      const missed = diff(machine, faulty, { maxStates: 5000 })
        .differences.map(({ input }) => input)
        .filter((input) => !ascii || /^[\0-\x7f]*$/.test(input));
      expect({ lexicon, description, missed }).toEqual({ lexicon, description, missed: [] });
    }
  }
  return exposed;
}

test.each(
  [
    ["expression.lexicon", 300],
    ["fortran-do.lexicon", 300],
    ["json.lexicon", 300],
    ["calculator/calc_lex.l", 100],
    ["interpolation.lexicon", 60],
    ["lua.lexicon", 60],
    // Its samples try the ends of Unicode's ranges in some states only, unless they are let grow.
    ["ada2012.lexicon", 45, { ascii: true }],
  ].map(([name, count, options = {}]) => [name, count, options]),
)("faults in %s", (name, count, options) => {
  const { machine } = new Compilation(read("examples", name), shippedLexer, { fileName: name });
  const { texts, notes } = new Samples(machine, { count: 0, ...options });
  expect(notes).toEqual([]);
  expect(expectExposed(name, machine, texts, SCALE * count, randomFrom(SEED), options)).toBeGreaterThan(
    count / 2,
  );
});

test.each(["1989", "latin-1", "operators", "separated keywords"])(
  "faults in random lexicons: %s",
  (features) => {
    const random = randomFrom(SEED);
    let exposed = 0;
    for (const { lexicon } of fc.sample(randomLexicon(features), { seed: SEED, numRuns: 15 * SCALE })) {
      const { machine } = new Compilation(lexicon, shippedLexer);
      if (!machine) continue;
      const { texts, notes } = new Samples(machine, { count: 0 });
      // Where the samples say that they leave something out, they promise nothing.
      if (notes.length === 0) exposed += expectExposed(lexicon, machine, texts, 30, random);
    }
    expect(exposed).toBeGreaterThan(100);
  },
);

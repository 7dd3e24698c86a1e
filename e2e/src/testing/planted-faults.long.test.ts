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

/** Gives the number of faults that the texts expose, and those that `diff` alone does. */
function plant(machine, texts, count, random) {
  const scans = texts.map(interpreted(machine));
  const result = { exposed: 0, missed: [] };
  for (let round = 0; round < count; round++) {
    const { faulty, description } = withFault(machine, FAULTS[round % FAULTS.length], random) ?? {};
    if (!faulty) continue;
    const scan = interpreted(faulty);
    if (texts.some((text, at) => !areAlike(scans[at], scan(text)))) result.exposed++;
    else {
      const [first] = diff(machine, faulty, { maxStates: 5000 }).differences;
      if (first) result.missed.push({ description, input: first.input });
    }
  }
  return result;
}

test.each([
  ["expression.lexicon", 300, false],
  ["fortran-do.lexicon", 300, false],
  ["json.lexicon", 300, false],
  ["calculator/calc_lex.l", 100, false],
  ["interpolation.lexicon", 60, false],
  ["lua.lexicon", 60, false],
  // Beyond ASCII, these samples are thinned out unless they are let grow.
  ["ada2012.lexicon", 45, true],
  ["python.lexicon", 45, true],
])("faults in %s", (name, count, ascii) => {
  const { machine } = new Compilation(read("examples", name), shippedLexer, { fileName: name });
  const { texts, notes } = new Samples(machine, { count: 0, ascii });
  const { exposed, missed } = plant(machine, texts, SCALE * count, randomFrom(SEED));
  expect([...notes, ...missed.filter(({ input }) => !ascii || /^[\0-\x7f]*$/.test(input))]).toEqual([]);
  expect(exposed).toBeGreaterThan(count / 2);
});

/** Leaves out the lexicons whose samples say that they lack something. */
function plantInRandom(features, isWanted, numRuns) {
  const random = randomFrom(SEED);
  const total = { exposed: 0, missed: [] };
  for (const { lexicon } of fc.sample(randomLexicon(features).filter(isWanted), { seed: SEED, numRuns })) {
    const { machine } = new Compilation(lexicon, shippedLexer);
    const { texts, notes } = machine ? new Samples(machine, { count: 0 }) : {};
    if (!machine || notes.length > 0) continue;
    const { exposed, missed } = plant(machine, texts, 30, random);
    total.exposed += exposed;
    total.missed.push(...missed.map((it) => ({ ...it, lexicon })));
  }
  return total;
}

const looksAhead = ({ lexicon }) => lexicon.includes(" # ");

test.each(["1989", "latin-1", "wide", "separated keywords"])("faults in random lexicons: %s", (features) => {
  const { exposed, missed } = plantInRandom(features, (it) => !looksAhead(it), 15 * SCALE);
  expect(missed).toEqual([]);
  expect(exposed).toBeGreaterThan(100);
});

// Here two matches can give the same tokens on the probe's text, and others on a longer one.
test.each(["1989", "shaped latin-1"])(
  "with look-ahead or kept text, hardly any fault hides: %s",
  (features) => {
    const { exposed, missed } = plantInRandom(features, looksAhead, 30 * SCALE);
    expect(missed.slice(Math.floor(exposed / 50))).toEqual([]);
    expect(exposed).toBeGreaterThan(100);
  },
);

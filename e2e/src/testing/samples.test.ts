import { CharSet, DEAD } from "@lexgen/automaton";
import { Compilation, Interpreter } from "@lexgen/compiler";
import { samples, scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { CALC } from "../../support/calc";
import { read } from "../../support/machine";

const SURROGATES = CharSet.range(0xd800, 0xdfff);

/** Each step that the matcher makes on the texts, and each state in which it stops with what it falls back to. */
function stepsOn(machine, texts) {
  const steps = new Set();
  for (const input of texts) {
    const follow = ({ mode, start, isAtLineStart }) => {
      const dfa = machine.automata[mode].minimal;
      let [state, token] = [dfa.starts.at(isAtLineStart ? -1 : 0), undefined];
      for (let at = start; at < input.length;) {
        const code = input.codePointAt(at);
        if (dfa.next(state, code) === DEAD) break;
        steps.add(`${mode}: ${state} on ${code}`);
        state = dfa.next(state, code);
        token = dfa.labels[state]?.outcome?.token ?? token;
        at += code > 0xffff ? 2 : 1;
      }
      steps.add(`${mode}: ${state} back to ${token}`);
    };
    new Interpreter(machine, () => {}, follow).end(input);
  }
  return steps;
}

function allSteps({ automata }, allowed) {
  return automata.flatMap(({ minimal: dfa }, mode) => {
    const places = new Map(dfa.starts.map((state) => [`${state}`, [state]]));
    const steps = new Set();
    for (const [state, token] of places.values()) {
      for (const { set, to } of dfa.edges(state)) {
        for (const code of set.intersect(allowed).ranges.flat()) steps.add(`${mode}: ${state} on ${code}`);
        const next = dfa.labels[to]?.outcome?.token ?? token;
        places.set(`${to} ${next}`, [to, next]);
        steps.add(`${mode}: ${to} back to ${next}`);
      }
    }
    return [...steps];
  });
}

test.each([
  "expression.lexicon",
  "fortran-do.lexicon",
  "json.lexicon",
  "interpolation.lexicon",
  "calculator/calc_lex.l",
])("the samples of %s take every edge at each end of its ranges, and every way of backing up", (name) => {
  const [text, fileName] = [read("examples", name), name];
  const { machine } = new Compilation(text, shippedLexer, { fileName });
  const made = samples(text, { fileName, count: 0 });
  const taken = stepsOn(machine, made.samples);
  const wanted = allSteps(machine, name.endsWith(".l") ? CharSet.range(0, 0xff) : SURROGATES.complement());
  expect(wanted.filter((step) => !taken.has(step))).toEqual([]);
  expect(wanted.length).toBeGreaterThan(40);
  expect(made.notes).toEqual([]);
  expect(made.samples.length).toBeLessThan(40);
});

test("they are the same on every run, and the seed changes the random runs alone", () => {
  const probes = samples(CALC, { count: 0 }).samples;
  const [first, again, other] = [1, 1, 2].map((seed) => samples(CALC, { count: 6, seed }).samples);
  expect(again).toEqual(first);
  expect(first).toHaveLength(probes.length + 6);
  expect(first.filter((text) => other.includes(text))).toEqual(probes);
});

test("--ascii keeps to ASCII, and no sample holds half a pair", () => {
  expect(samples(CALC, { ascii: true }).samples.join("")).toMatch(/^[\0-\x7f]+$/);
  expect(samples(CALC).samples.join("")).toMatch(/^(?=[^]*\u{10ffff})\P{Surrogate}+$/u);
});

test("every token that can be is tried in a sample with no stray character", () => {
  const text = read("examples/json.lexicon");
  const scans = samples(text, { count: 0 }).samples.map((it) =>
    scan(text, it).tokens.map(({ kind }) => kind),
  );
  expect(new Set(scans.filter((kinds) => !kinds.includes("UNRECOGNIZED")).flat()).size).toBe(12);
});

test("they say what they leave out to stay short", () => {
  const text =
    'lexicon L is patterns K ::= "abc" | "bca"; N ::= Unicode.Ll {Unicode.Ll}; actions when K | N => return; end;';
  const [whole, thin] = [undefined, 100].map((maxProbes) => samples(text, { maxProbes, count: 0 }));
  expect(whole.notes).toEqual([]);
  expect(thin.notes).toEqual([expect.stringMatching(/beyond ASCII.*--max-probes raises the limit of 100$/)]);
  expect(thin.samples.join("").length).toBeLessThan(whole.samples.join("").length / 3);
  expect(new Set(thin.samples.join(""))).toEqual(new Set(whole.samples.join("")));
});

// `diff` against brute force, on random lexicons and slightly changed copies of them.
import { Interpreter, ScannerFault, Compilation } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { diff } from "@lexgen/proving";
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { randomLexicon, SEED } from "../../support/random-lexicon";

const COUNT = Number(process.env.LEXGEN_DIFF_CASES ?? 60);
const CHARACTERS = [..."abcAz0é\n\r"];

/** Each is a search and what may take its place. Many change nothing that can be seen. */
const CHANGES = [
  [/'[a-c]'/g, ["'a'", "'b'", "'c'"]],
  [/\bM[012]\)/g, ["M0)", "M1)", "M2)"]],
  [/SET_MODE|PUSH_MODE/g, ["SET_MODE", "PUSH_MODE"]],
  [/POP_MODE;/g, ["SET_MODE (M0);", "POP_MODE; POP_MODE;", ""]],
  [/return;|null;/g, ["return;", "null;"]],
  [/KEEP_TEXT;/g, [""]],
  [/(?<=SHORTEN_TO \()\d+/g, ["0", "1", "2", "3"]],
  [/INSERT_TOKEN/g, ["SET_KIND"]],
  [/\^ /g, [""]],
  [/ # /g, [" ", " # all ", " # [all] "]],
  [/(?<=::= [^#\n]*);/g, [" # all;", " # (all | END_OF_INPUT);", " | 'a';", " 'b';"]],
  [/(?<=patterns)/g, [" pragma Lex_Matching;", " pragma Line_Ends (ASCII.LF);"]],
];

function changed(text, random) {
  const pick = (items) => items[random(items.length)];
  const [search, choices] = pick(CHANGES.filter(([it]) => text.match(it)));
  const { 0: found, index } = pick([...text.matchAll(search)]);
  return text.slice(0, index) + pick(choices) + text.slice(index + found.length);
}

function* textsUpTo(length, front = "") {
  yield front;
  if (length > 0) for (const character of CHARACTERS) yield* textsUpTo(length - 1, front + character);
}

/** What `scan --all` shows. It gives up early on a scanner that goes round, which would take long to say so. */
function shown(machine, input) {
  const tokens = [];
  let empty = 0;
  const sink = ({ kind, text, start }, isSkipped) => tokens.push({ kind, text, start, isSkipped });
  const onMatch = ({ token, start }) => {
    empty = token.end > start ? 0 : empty + 1;
    if (empty > 200) throw new ScannerFault();
  };
  try {
    new Interpreter(machine, sink, onMatch).end(input);
    return tokens;
  } catch (error) {
    if (!(error instanceof ScannerFault)) throw error;
    return [...tokens.slice(0, tokens.findLastIndex(({ text }) => text) + 1), { kind: null, fails: true }];
  }
}

const areEqual = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const yielded = (tokens) => tokens.filter(({ isSkipped }) => !isSkipped);

test.each(["latin-1", "wide", "shaped latin-1", "shaped wide", "shaped separated keywords"])(
  "%s",
  (features) => {
    const random = randomFrom(SEED);
    const verdicts = { same: 0, different: 0, unknown: 0 };
    for (const { lexicon, inputs } of fc.sample(randomLexicon(features), { seed: SEED, numRuns: COUNT })) {
      const texts = [lexicon, changed(lexicon, random)];
      const machines = texts.map((text) => new Compilation(text, shippedLexer).machine);
      if (!machines.every(Boolean)) continue;
      const { same, differences, skippedOnly, unknown } = diff(...machines);
      verdicts[same ? "same" : differences.length > 0 ? "different" : "unknown"]++;
      const outputs = (input) => machines.map((machine) => shown(machine, input));
      const faults = differences
        .filter(({ input }) => areEqual(...outputs(input)))
        .map((it) => ["unconfirmed", it.input]);

      for (const input of [...textsUpTo(3), ...inputs]) {
        const [old, newer] = outputs(input);
        const at = [...old, {}].findIndex((token, index) => !areEqual(token, newer[index] ?? {}));
        if (at < 0 || unknown) continue;
        const kinds = [old[at]?.kind ?? null, newer[at]?.kind ?? null];
        const isAsShort = (it) => [...it.input].length <= [...input].length;
        const isListed = differences.some(
          (it) => areEqual([it.at.old.kind, it.at.new.kind], kinds) && isAsShort(it),
        );
        // A scanner that fails has shown empty tokens that are left out here.
        const fails = [...old, ...newer].some((token) => token.fails);
        if (fails ? !differences.some(isAsShort) : !isListed) faults.push(["missed", input, ...kinds]);
        if (skippedOnly && !fails && !areEqual(yielded(old), yielded(newer))) faults.push(["yielded", input]);
      }
      if (unknown?.includes("`scan`")) faults.push(["doubted"]);
      expect({ texts, faults: faults.slice(0, 3) }).toEqual({ texts, faults: [] });
    }
    if (process.env.LEXGEN_DIFF_CASES) console.log(verdicts);
    expect(Math.min(verdicts.same, verdicts.different)).toBeGreaterThan(COUNT / 10);
    expect(verdicts.unknown).toBeLessThan(COUNT / 10);
  },
);

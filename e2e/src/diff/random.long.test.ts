// `diff` against brute force, on random lexicons and `.l` files, and slightly changed copies of them.
import { Compilation, Interpreter, ScannerFault } from "@lexgen/compiler";
import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { diff } from "@lexgen/proving";
import { utf8Bytes } from "@lexgen/source";
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { pick, several } from "../../support/random";
import { randomFlexFiles } from "../../support/random-flex";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { randomScanners, spellRules } from "../../support/random-rules";

const COUNT = Number(process.env.LEXGEN_DIFF_CASES ?? 30);
/** A few pairs with both stacks and look-ahead would take seconds. */
const MAX_STATES = 3000;

/** Each is a search and what may take its place. Many change nothing that can be seen. */
const LEXICON_CHANGES = [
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
  [/(?<=::= [^#\n]*);/g, [" # all;", " # (all | END_OF_INPUT);", " | 'a';", " 'b';", " END_OF_INPUT;"]],
  [/END_OF_INPUT(?=[)\];])/g, ["'a'", "[END_OF_INPUT]"]],
  [/(?<=^patterns)/gm, [" pragma Lex_Matching;", " pragma Line_Ends (ASCII.LF);"]],
];
const FLEX_CHANGES = [
  [/(?<![\w\\:%])[abc](?![a-z])/g, ["a", "b", "c"]],
  [/[+*](?!>)/g, ["+", "*", "?"]],
  [/(?<=\()(INITIAL|SHARED|APART)/g, ["INITIAL", "SHARED", "APART"]],
  [/BEGIN|yy_push_state/g, ["BEGIN", "yy_push_state"]],
  [/return \w+;|yymore\(\);|yy_pop_state\(\);/g, [";", "return T;"]],
  [/(?<=^|>)\^|\$(?= )/gm, [""]],
  [/(?<=^%)[sx]/gm, ["s", "x"]],
];

function changed(text, changes, random) {
  const [search, choices] = pick(
    random,
    changes.filter(([it]) => text.match(it)),
  );
  const { 0: found, index } = pick(random, [...text.matchAll(search)]);
  return text.slice(0, index) + pick(random, choices) + text.slice(index + found.length);
}

/** All short texts, and some longer ones. */
function textsOf(characters, random) {
  const pairs = characters.flatMap((first) => characters.map((second) => first + second));
  const longer = several(random, 150, 150, () =>
    several(random, 3, 6, () => pick(random, characters)).join(""),
  );
  return ["", ...characters, ...pairs, ...longer];
}

/** What `scan --all` shows. It gives up early on a scanner that goes round, which would take long to say so. */
function shown(machine, input, isUtf8) {
  const tokens = [];
  const encoded = (text) => (isUtf8 ? utf8Bytes(text) : text);
  const { bytes } = machine.lexicon.origin;
  const placeOf = (offset) => (bytes ? offset : encoded(input.slice(0, offset)).length);
  let empty = 0;
  const sink = ({ kind, start, end }, isSkipped) =>
    tokens.push({ kind, start: placeOf(start), end: placeOf(end), isSkipped });
  const onMatch = ({ token, start }) => {
    empty = token.end > start ? 0 : empty + 1;
    if (empty > 200) throw new ScannerFault();
  };
  try {
    new Interpreter(machine, sink, onMatch).end(bytes ? encoded(input) : input);
    return tokens;
  } catch (error) {
    if (!(error instanceof ScannerFault)) throw error;
    const last = tokens.findLastIndex(({ start, end }) => end > start);
    return [...tokens.slice(0, last + 1), { kind: null, fails: true }];
  }
}

const yielded = (tokens) => tokens.filter(({ isSkipped }) => !isSkipped);

/** What is wrong with the comparison of two machines. */
function faultsOf({ differences, skippedOnly, unknown }, machines, inputs, { inputEncoding, ignoreKinds }) {
  const hasBytes = machines.some(({ lexicon }) => lexicon.origin.bytes);
  const gistOf = (value) =>
    JSON.stringify(value, (key, it) => (key === "kind" && (hasBytes || ignoreKinds) ? undefined : it));
  const areAlike = (one, other) => gistOf(one) === gistOf(other);
  const outputs = (input, isUtf8) => machines.map((machine) => shown(machine, input, isUtf8));
  const isSavedAsUtf8 = ({ encoding }) => hasBytes && encoding !== "latin-1";
  const lengthOf = (input, isUtf8) => (isUtf8 ? utf8Bytes(input) : [...input]).length;

  const faults = differences
    .filter((it) => areAlike(...outputs(it.input, isSavedAsUtf8(it))))
    .map((it) => ["unconfirmed", it.input]);
  if (unknown) return unknown.includes("`scan`") ? [...faults, ["doubted"]] : faults;
  for (const input of inputs) {
    const isUtf8 = inputEncoding === "utf-8";
    const [old, newer] = outputs(input, isUtf8);
    const at = [...old, {}].findIndex((token, index) => !areAlike(token, newer[index] ?? {}));
    if (at < 0) continue;
    const kinds = [old[at]?.kind ?? null, newer[at]?.kind ?? null];
    const asShort = differences.filter(
      (it) => lengthOf(it.input, isSavedAsUtf8(it)) <= lengthOf(input, isUtf8),
    );
    // A scanner that fails has shown empty tokens that are left out here.
    const fails = [...old, ...newer].some((token) => token.fails);
    if (!asShort.some((it) => fails || (it.at.old.kind === kinds[0] && it.at.new.kind === kinds[1])))
      faults.push(["missed", input, ...kinds]);
    if (skippedOnly && !fails && !areAlike(yielded(old), yielded(newer))) faults.push(["yielded", input]);
  }
  return faults;
}

function expectRight(pairs, characters, options = {}) {
  const random = randomFrom(SEED);
  const verdicts = { same: 0, different: 0, unknown: 0 };
  for (const { texts, inputs } of pairs) {
    const machines = texts.map(
      (text) => new Compilation(text, shippedLexer, { aflex: { dialect: "flex" } }).machine,
    );
    if (!machines.every(Boolean)) continue;
    const comparison = diff(...machines, { ...options, maxStates: MAX_STATES });
    verdicts[comparison.same ? "same" : comparison.differences.length > 0 ? "different" : "unknown"]++;
    const faults = faultsOf(comparison, machines, [...textsOf([...characters], random), ...inputs], options);
    expect({ texts, faults: faults.slice(0, 3) }).toEqual({ texts, faults: [] });
  }
  expect(Math.min(verdicts.same, verdicts.different)).toBeGreaterThan(0);
  expect(verdicts.unknown).toBeLessThan(COUNT / 5);
}

/** The same scanner, with other numbers for its modes. */
const withIdleMode = (text) => text.replace(/(?<=pragma Modes \(\w+),/, ", Idle,");

test.each([
  ["latin-1", {}],
  ["wide", { ignoreKinds: true }],
  ["shaped latin-1", { ignoreKinds: true }],
  ["shaped wide", {}],
  ["shaped separated keywords", {}],
])("lexicons: %s, %j", (features, options) => {
  const random = randomFrom(SEED);
  const pairs = fc
    .sample(randomLexicon(features), { seed: SEED, numRuns: COUNT })
    .map(({ lexicon, inputs }) => {
      const copy = changed(lexicon, LEXICON_CHANGES, random);
      return { texts: [lexicon, random(2) ? copy : withIdleMode(copy)], inputs };
    });
  expectRight(pairs, "abcAz0é\n\r", options);
});

test("lexicons of single letters, which differ only deep in their stacks or in what they keep", () => {
  const random = randomFrom(SEED);
  const mode = () => `M${random(4)}`;
  const change = () =>
    pick(random, [
      `PUSH_MODE (${mode()});`,
      `PUSH_MODE (${mode()});`,
      "POP_MODE;",
      "POP_MODE;",
      `SET_MODE (${mode()});`,
      "",
    ]);
  const action = () =>
    `${change()} ${pick(random, ["return;", "return;", "return;", "null;", "KEEP_TEXT;"])}`;
  const inputs = [""];
  for (const input of inputs) if (input.length < 5) inputs.push(`${input}a`, `${input}b`, `${input}c`);
  const pairs = several(random, 2 * COUNT, 2 * COUNT, () => {
    const actions = [0, 1, 2, 3].flatMap((own) =>
      [..."ABC"].map((it) => `when ${it} in M${own} => ${action()}`),
    );
    const text = `lexicon L is patterns pragma Modes (M0, M1, M2, M3); pragma Shape_Tokens;
      A ::= 'a'; B ::= 'b'; C ::= 'c'; actions ${actions.join("\n")} end L;`;
    return { texts: [text, changed(text, LEXICON_CHANGES.slice(1, 6), random)], inputs };
  });
  expectRight(pairs, "abc");
});

describe("flex files", () => {
  const BYTES = "abcAB- \n\r\xe9\x85";
  // In a file that has both yymore and yyless, `scan` could not follow them.
  const actionsBy =
    (random, shaping = pick(random, ["yymore();", "yyless(1); return T;"])) =>
    (_, enters) =>
      [
        enters ? pick(random, [`BEGIN(${enters});`, `yy_push_state(${enters});`, "yy_pop_state();"]) : "",
        pick(random, ["return T;", "return T;", "return T;", ";", ";", shaping]),
      ].join(" ");
  const files = (random) => [
    ...randomFlexFiles(Math.ceil(COUNT / 3)),
    ...randomScanners(COUNT).map((it) => ({
      text: `%option stack\n${spellRules(it, actionsBy(random))}`,
      inputs: it.inputs,
    })),
  ];

  test("against each other", () => {
    const random = randomFrom(SEED);
    const pairs = files(random).map(({ text, inputs }) => ({
      texts: [text, changed(text, FLEX_CHANGES, random)],
      inputs,
    }));
    expectRight(pairs, BYTES);
  });

  test.each([
    ["latin-1", BYTES],
    ["utf-8", `${BYTES}€😀`],
  ])("against lexicons that read %s", (inputEncoding, characters) => {
    const random = randomFrom(SEED);
    const pairs = files(random).map(({ text: drawn, inputs }) => {
      // Without this rule, a byte that is skipped alone would part all of them in UTF-8.
      const whole = inputEncoding === "utf-8" && random(2) ? "%%\n<*>[\\200-\\377]+ ;" : "%%";
      const text = drawn.replace("%%", whole);
      const { lexicon = "" } = convert(text, shippedLexer, { dialect: "flex" });
      const texts = [text, random(2) || !lexicon ? lexicon : changed(lexicon, LEXICON_CHANGES, random)];
      return { texts: random(2) ? texts : texts.toReversed(), inputs };
    });
    expectRight(pairs, characters, { inputEncoding });
  });
});

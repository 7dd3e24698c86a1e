import { chars, CharSet, choice, LINE_ENDS, repeat, sequence } from "@lexgen/automaton";
import { buildMachine } from "@lexgen/model";
import { Problems, SourceText } from "@lexgen/source";
import { buildPlan } from "./build-plan";

const span = { start: 0, end: 0 };
const noAda = { ...span, text: "", words: [] };
const named = (text) => ({ ...span, kind: "Name", text });

const oneOf = (characters) => chars(CharSet.of(...[...characters].map((it) => it.codePointAt(0))));
const text = (characters) => sequence([...characters].map(oneOf));
const anyCase = (word) => sequence([...word].map((it) => oneOf(it + it.toUpperCase())));
const some = (item) => repeat(item, 1, Infinity);
const NAME = some(chars(CharSet.range(0x41, 0x5a).union(CharSet.range(0x61, 0x7a))));
const RETURN = { kind: "return" };

/** Each token is `{ head, tail, does }`, and has an action of its own. */
function planOf(tokens, { encoding = "utf-16", ...options } = {}) {
  const entries = Object.entries(tokens);
  const actions = entries.map(([name, { does = [RETURN] }], index) => {
    return { index, span, kinds: [name], body: noAda, statements: does.map((it) => ({ ...it, span })) };
  });
  const mode = {
    name: "Main",
    tokens: entries.map(([, { head, tail }], id) => ({
      id,
      alternatives: [{ head, tail, atLineStart: false }],
    })),
    actions: new Map(actions.map((action) => [action.kinds[0], action])),
  };
  const lexicon = {
    source: new SourceText("", "l.lexicon"),
    heading: { name: named("L"), context: noAda, declarations: noAda, moduleCode: [], stateCode: [] },
    patterns: Object.keys(tokens).map(named),
    modes: [mode],
    actions,
    matching: "lexicon",
    lineEnds: LINE_ENDS,
  };
  return buildPlan(buildMachine(lexicon, undefined, new Problems()), encoding, options);
}

const outcomeOf = (plan, kind) => plan.outcomes.find((it) => it.kind === kind);

describe("statements", () => {
  const planned = (does, options?) => planOf({ A: { head: text("a"), does } }, options).actions[0].statements;

  test("name their modes and kinds, and give their numbers", () => {
    const does = [
      { kind: "pushMode", mode: 0 },
      { kind: "setKind", name: "END_OF_LINE" },
      { kind: "shortenTo", length: 2 },
    ];
    expect(planned(does)).toEqual([
      { op: "pushMode", mode: "Main", modeNumber: 0 },
      { op: "setKind", kind: "END_OF_LINE", kindNumber: 2 },
      { op: "shortenTo", length: 2 },
    ]);
  });

  test("end at the first return, and leave out what does nothing", () => {
    expect(planned([{ kind: "null" }, { kind: "assignNext" }, RETURN, { kind: "popMode" }])).toEqual([
      { op: "return" },
    ]);
  });

  test("are one step where they hold Ada and the emitter plans it", () => {
    const does = [{ kind: "popMode" }, { kind: "ada", code: noAda }];
    expect(planned(does, { plansAda: true })).toEqual([{ op: "ada", action: 1 }]);
  });
});

describe("outcomes", () => {
  const plan = planOf({
    Blank: { head: text(" "), does: [] },
    A: { head: text("a") },
    Pop: { head: text("}"), does: [{ kind: "popMode" }] },
    Lines: { head: text("x\ny") },
    Insert: { head: text("i"), does: [{ kind: "insertToken", name: "A" }] },
    B: { head: text("b") },
  });
  const kinds = (test) => plan.outcomes.filter(test).map(({ kind }) => kind);

  test("that may yield come first", () => {
    expect(kinds((it) => it.mayYield).sort()).toEqual(["A", "B", "Insert", "Lines"]);
    expect(kinds((it) => it.mayYield)).toEqual(kinds((it) => it.number < 4));
  });

  test("are ignored only if nothing is to be done", () => {
    expect(kinds((it) => it.isIgnored)).toEqual(["Blank", "UNRECOGNIZED"]);
  });

  test("share a handler unless one may hold a line end", () => {
    expect(kinds((it) => it.handler === outcomeOf(plan, "A").handler)).toEqual(["A", "B"]);
    expect(kinds((it) => it.mayHoldLineEnd)).toEqual(["Lines", "END_OF_LINE"]);
  });

  test("leave out a token that the encoding cannot hold", () => {
    const tokens = { A: { head: text("a") }, Euro: { head: text("€") } };
    expect(outcomeOf(planOf(tokens, { encoding: "latin-1" }), "Euro")).toBeUndefined();
    expect(outcomeOf(planOf(tokens, { encoding: "utf-8" }), "Euro")).toBeDefined();
  });
});

describe("splits", () => {
  const splitOf = (head, tail, encoding?) => planOf({ A: { head, tail } }, { encoding }).splits[0];

  test.each([
    ["utf-8", 4],
    ["utf-16", 2],
    ["utf-32", 1],
  ])("count a fixed tail in units of %s", (encoding, length) => {
    expect(splitOf(NAME, text("😀"), encoding)).toMatchObject({ method: "fixedTail", length });
  });

  test("count the head where the width of the tail varies in the encoding", () => {
    expect(splitOf(text("ab"), oneOf("(é"), "latin-1")).toMatchObject({ method: "fixedTail", length: 1 });
    expect(splitOf(text("ab"), oneOf("(é"), "utf-8")).toMatchObject({ method: "fixedHead", length: 2 });
  });

  test("search where both parts vary", () => {
    const { splits, searchStates, acceptingTails } = planOf({ A: { head: NAME, tail: some(text("(")) } });
    expect(splits).toEqual([{ number: 1, method: "search", head: 1, tails: { first: 3, last: 4 } }]);
    expect(searchStates.map(({ spawns }) => spawns)).toEqual([[], [3], [], []]);
    expect(acceptingTails).toEqual([4]);
  });

  test("are shared by tokens with the same method and length", () => {
    const plan = planOf({
      A: { head: NAME, tail: text("(") },
      B: { head: NAME, tail: text("[") },
      C: { head: NAME, tail: text("::") },
    });
    expect(outcomeOf(plan, "A").split).toBe(outcomeOf(plan, "B").split);
    expect(plan.splits.map(({ length }) => length).sort()).toEqual([1, 2]);
  });
});

describe("words", () => {
  const WORDS = "begin case do else end for if is loop of then while".split(" ");
  const withKeywords = (words, spell = text, options = { looksUpWords: true }) =>
    planOf({ Name: { head: NAME }, Keyword: { head: choice(words.map(spell)) } }, options);

  test("leave the automaton for a table", () => {
    const { wordTables, states } = withKeywords(WORDS);
    expect(wordTables).toMatchObject([{ foldsCase: false, otherwise: { kind: "Name" } }]);
    expect(wordTables[0].words.map((it) => [it.text, it.outcome.kind])).toEqual(
      WORDS.map((it) => [it, "Keyword"]),
    );
    expect(states.map(({ outcome }) => outcome?.wordTable)).toEqual([undefined, wordTables[0]]);
  });

  test("are listed once, in lower case, where they ignore case", () => {
    const [{ foldsCase, words }] = withKeywords(WORDS, anyCase).wordTables;
    expect([foldsCase, words.map((it) => it.text)]).toEqual([true, WORDS]);
  });

  test("stay where they are few, or the emitter looks none up", () => {
    expect(withKeywords(WORDS.slice(1)).wordTables).toEqual([]);
    expect(withKeywords(WORDS, text, {}).wordTables).toEqual([]);
  });

  test("stay where no wider token matches them", () => {
    expect(withKeywords(WORDS.map((word) => `#${word}`)).wordTables).toEqual([]);
  });
});

// What an editor needs: `readTo`, `sameState`, and going on from a state in a text that has changed.
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { loadScanner } from "../../support/generated";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { LAYOUT, layoutText } from "../../support/shaping-lexicons";

/** Each token with the state after it; first comes the state at the start. */
function scanAll(scanner, meddle = () => {}) {
  const steps = [{ state: scanner.save() }];
  for (meddle(steps); scanner.advance(); meddle(steps))
    steps.push({ token: scanner.token(), state: scanner.save() });
  return steps;
}

/** Holds an editor's scan of a changed text to a whole one. Gives how many tokens each of them read. */
function expectEditToAgree({ Scanner, sameState, tokenize }, before, { start, end, text }, random) {
  const after = before.slice(0, start) + text + before.slice(end);
  const shift = after.length - before.length;
  const scanner = new Scanner(before);
  const old = scanAll(scanner, () => random(3) || scanner.peek());
  const kept = old.filter(({ state }) => state.readTo <= start);
  scanner.reset(after, kept.at(-1)?.state);
  const fresh = [];
  let rest = [];
  while (scanner.advance()) {
    fresh.push(scanner.token());
    const state = scanner.save();
    const isSame = (step) => step.state.offset === state.offset - shift && sameState(step.state, state);
    const index = state.offset < end + shift ? -1 : old.findIndex(isSame);
    if (index < 0) continue;
    const lines = state.line - old[index].state.line;
    rest = old.slice(index + 1).map(({ token }) => ({
      ...token,
      start: token.start + shift,
      end: token.end + shift,
      line: token.line + lines,
    }));
    break;
  }
  const whole = tokenize(after);
  const front = [...kept.slice(1).map(({ token }) => token), ...fresh];
  // An editor works out the columns of the tokens that it moves.
  const moved = rest.map((token, index) => ({ ...token, column: whole[front.length + index]?.column }));
  expect({ before, after, tokens: [...front, ...moved] }).toEqual({ before, after, tokens: whole });
  return [fresh.length, whole.length];
}

function randomEdit(before, text, random) {
  const start = random(before.length + 1);
  return { start, end: Math.min(before.length, start + random(4)), text };
}

describe.each(["code", "tables"])("%s", (engine) => {
  const layout = loadScanner(LAYOUT, { engine });

  test("after an edit, a short scan gives the tokens of a whole one", () => {
    const random = randomFrom(SEED);
    const counts = Array.from({ length: 150 }, () => {
      const before = layoutText(random, 150);
      // These two can turn an attempt that failed, or a match that had no tail, into a token.
      const text = ["]", "("][random(4)] ?? layoutText(random, random(3));
      return expectEditToAgree(layout, before, randomEdit(before, text, random), random);
    });
    const [read, all] = [0, 1].map((index) => counts.reduce((sum, count) => sum + count[index], 0));
    expect(read).toBeLessThan(all / 5);
  });

  test("and so it does in random lexicons", () => {
    const random = randomFrom(SEED);
    const jobs = ["wide", "shaped wide"].flatMap((features) =>
      fc.sample(randomLexicon(features), { seed: SEED + engine.length, numRuns: 5 }),
    );
    for (const { lexicon, inputs } of jobs) {
      const module = loadScanner(lexicon, { engine });
      const before = inputs.join("");
      for (let run = 0; run < 8; run++) {
        const text = before.slice(random(before.length)).slice(0, random(4));
        expectEditToAgree(module, before, randomEdit(before, text, random), random);
      }
    }
  });

  test("readTo takes in tails, failed attempts, whole characters and the end", () => {
    const readTos = (text) => scanAll(new layout.Scanner(text)).map(({ state }) => state.readTo);
    expect(readTos("a  ()  )")).toEqual([1, 5, 5, 6, 9, 9]);
    expect(readTos("[a a)b)😀")).toEqual([1, 5, 5, 5, 6, 7, 9, 10, 10]);
  });

  test("readTo is the same after any peeks and restores", () => {
    const random = randomFrom(SEED);
    for (let run = 0; run < 30; run++) {
      const text = `a\ud83d\ud83d ${layoutText(random, 100)}`;
      const scanner = new layout.Scanner(text);
      const wander = (steps) => {
        scanner.restore(steps[random(steps.length)].state);
        for (let count = random(9); count > 0; count--) scanner.advance();
        scanner.restore(steps.at(-1).state);
        scanner.peek();
      };
      const readTos = (steps) => steps.map(({ state }) => state.readTo);
      expect(readTos(scanAll(scanner, wander))).toEqual(readTos(scanAll(new layout.Scanner(text))));
    }
  });
});

describe("sameState", () => {
  /** Compares the states after the last tokens of two texts, in two scanners. */
  function comparer(declarations, action, first = "A ::= 'a';") {
    const { Scanner, sameState } = loadScanner(`lexicon L is %{ ${declarations} %} patterns ${first}
      actions when A => %{ ${action} %} return; when others => return; end;`);
    const stateAfter = (text) => scanAll(new Scanner(text)).at(-1).state;
    return (a, b) => sameState(stateAfter(a), stateAfter(b));
  }

  test.each([
    ["let n = NaN; const f = () => n;", "n = 1;"],
    ["const m = new Map([[1, [0]]]);", "m.get(1)[0] = 1;"],
    ["const s = new Set();", "s.add(undefined);"],
    ["const b = new Uint8Array(2);", "b[1] = 1;"],
    ["const d = new Date(0);", "d.setTime(1);"],
    ["let r = /a/;", "r = /b/;"],
    ["class P {} class Q {} let o = new P();", "o = new Q();"],
    ["const ring = { n: 0 }; ring.next = ring;", "ring.n = 1;"],
    ["let x = [], y = [];", "y = x;"],
    ["let f = Math.min;", "f = Math.max;"],
    [
      "class H { #n = 0; n = (n = this.#n) => (this.#n = n); } const h = new H();" +
        "function onSave() { const n = h.n(); return Object.assign(() => h.n(n), { state: [n] }); }",
      "h.n(1);",
    ],
  ])("sees into %s", (declarations, action) => {
    const same = comparer(declarations, action);
    const pairs = [same("b", "\nbb"), same("a", "baa"), same("a", "b"), same("b", "a")];
    expect(pairs).toEqual([true, true, false, false]);
  });

  test("says no when onSave does not show its state", () => {
    expect(comparer("function onSave() { return () => {}; }", "")("b", "b")).toBe(false);
  });

  test("minds the column only as far as the lexicon does", () => {
    const ways = [comparer("", ""), comparer("", "", "A ::= ^ 'a' | 'c' ASCII.LF;"), comparer("", "column;")];
    expect(ways.map((same) => same("b", "bb"))).toEqual([true, true, false]);
    expect(ways[1]("b", "c\n")).toBe(false);
  });
});

import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { loadScanner } from "../../support/generated";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { LAYOUT, layoutText } from "../../support/shaping-lexicons";

const STATEFUL = `%{
  const OUTSIDE = { name: "outside" };
  class Tally { total = 0; add(n: number) { return (this.total += n); } }
  function counter() { let n = 0; return { next: () => ++n, get: () => n, set: (to: number) => (n = to) }; }
%}
lexicon Stateful is %{
  let count = 0, { context } = { context: OUTSIDE };
  if (count === 0) { var hoisted = ""; }
  const stack: { at: number }[] = [], alias = stack, seen = new Map<string, number[]>(), tally = new Tally();
  const flags: Record<string, boolean> = {}, bytes = new Uint8Array(2), letters = new Set<string>();
  const hidden = counter();
  function onSave() { const n = hidden.get(); return () => hidden.set(n); }
%}
patterns
  pragma Modes (Plain, Inner);
  Word ::= 'a' .. 'c' {'a' .. 'c'}; Open ::= '('; Close ::= ')'; Hash ::= ^ '#';
actions
  when Word in all => %{
    seen.set(text[0], seen.get(text[0]) ?? []).get(text[0]).push(line);
    if (!delete flags[text[0]] || count % 3) flags[text[0]] = true;
    hoisted = text[0] + hoisted.slice(0, 2);
    letters.add(text[0]);
    return JSON.stringify([++count, alias, seen.get(text[0]), flags, hoisted, tally.add(text.length), ++bytes[1],
      [...letters], hidden.next(), context === OUTSIDE, scanner.mode, start]);
  %}
  when Open in all => PUSH_MODE (Inner); %{ stack.push({ at: start }); context = { name: "inside" }; %}
  when Close in all => POP_MODE; %{ stack.pop(); if (stack[0]) stack[0].at++; else context = OUTSIDE; %}
  when Hash | END_OF_INPUT in all => return;
  when others in all => null;
end;`;
const { Scanner, tokenize } = loadScanner(STATEFUL);
const cursor = (scanner) => ({ ...scanner.token(), mode: scanner.mode });

/** Lets two scanners jump among each other's states, and holds both to a plain scan. */
function expectJumpsToAgree(Scanner, text, random, jumps) {
  const plain = new Scanner(text);
  const views = [cursor(plain)];
  while (plain.advance()) views.push(cursor(plain));
  const walkers = [0, 1].map(() => ({ scanner: new Scanner(text), index: 0 }));
  const states = [{ state: walkers[0].scanner.save(), index: 0 }];
  for (let jump = 0; jump < jumps; jump++) {
    const walker = walkers[random(2)];
    const { scanner } = walker;
    const { state, index } = states[random(2) ? random(states.length) : states.length - 1];
    const way = random(4);
    if (way === 0) scanner.restore(state);
    if (way === 1) scanner.reset(text, state);
    if (way < 2) walker.index = index;
    else if (random(10) === 0) {
      scanner.reset(text);
      walker.index = 0;
    }
    const seen = [cursor(scanner)];
    for (let steps = random(12); steps > 0 && walker.index + seen.length < views.length; steps--) {
      if (random(2)) {
        expect(scanner.peek()).toBe(views[walker.index + seen.length].kind);
        expect(cursor(scanner)).toEqual(seen.at(-1));
      }
      scanner.advance();
      seen.push(cursor(scanner));
    }
    expect(seen).toEqual(views.slice(walker.index, walker.index + seen.length));
    walker.index += seen.length - 1;
    states.push({ state: scanner.save(), index: walker.index });
  }
}

test("any saved state gives the tokens of a plain scan, with modes and variables", () => {
  const random = randomFrom(SEED);
  const pieces = ["a", "bc", "c ", " ", "(", ")", "\r", "\n", "#", "😀", " ".repeat(9000)];
  for (let run = 0; run < 30; run++) {
    const text = Array.from({ length: 80 }, () => pieces[random(pieces.length)]).join("");
    expectJumpsToAgree(Scanner, (run % 2 ? "\ufeff" : "") + text, random, 60);
  }
});

describe.each(["code", "tables"])("%s", (engine) => {
  test("and so it does with shaping and look-ahead", () => {
    const { Scanner } = loadScanner(LAYOUT, { engine });
    const random = randomFrom(SEED);
    for (let run = 0; run < 15; run++) {
      const parts = [0, 1, 2].map(() => layoutText(random, 40));
      expectJumpsToAgree(Scanner, parts.join(" ".repeat(random(2000))), random, 40);
    }
  });

  test.each(["wide", "shaped wide"])("and in random lexicons: %s", (features) => {
    const random = randomFrom(SEED);
    for (const { lexicon, inputs } of fc.sample(randomLexicon(features), {
      seed: SEED + engine.length,
      numRuns: 5,
    }))
      expectJumpsToAgree(loadScanner(lexicon, { engine }).Scanner, inputs.join(""), random, 30);
  });
});

test("going back forgets the visits that led to a token", () => {
  const { Scanner } = loadScanner(`lexicon L is patterns
    Long ::= 'x' {'a' | 'b'} 'c'; Short ::= 'a' {'a'} 'b' 'b';
    actions when Long | Short => return; when others => return; end;`);
  expectJumpsToAgree(Scanner, `x${"aaaabbaab".repeat(20)}`, randomFrom(SEED), 200);
});

describe("reset", () => {
  function after(text, count) {
    const scanner = new Scanner(text);
    while (count-- > 0) scanner.advance();
    return scanner;
  }

  test("goes on in an edited text", () => {
    const scanner = after("a (b c", 2);
    scanner.reset("a (b ) a\nb", scanner.save());
    expect([...scanner]).toEqual(tokenize("a (b ) a\nb").slice(2));
  });

  test("takes a state to another offset and line", () => {
    const scanner = after("a (b", 2);
    const state = scanner.save();
    scanner.reset("#", state, 0, 7);
    expect([...scanner][0]).toMatchObject({ kind: "Hash", line: 7, column: 1, start: 0 });
    scanner.reset("a\nccc #b", state, 6, 2);
    expect([[...scanner][0], scanner.mode]).toMatchObject([{ text: "b", line: 2, column: 6 }, "Inner"]);
  });

  test("refuses a state that does not fit, and stays as it was", () => {
    const scanner = after("aaa b", 1);
    expect(() => scanner.reset("a", scanner.save())).toThrow("offset 3 is not in the text");
    expect(() => scanner.restore({ offset: 0, line: 1, column: 1 })).toThrow("did not come from `save`");
    expect([...scanner]).toEqual(tokenize("aaa b").slice(1));
  });
});

test("a state cannot be changed", () => {
  expect(Object.isFrozen(new Scanner("a").save())).toBe(true);
});

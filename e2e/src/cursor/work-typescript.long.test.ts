// However a TypeScript cursor is used, its work grows in step with the input. Work is counted, not timed.
import { lexiconOf, VARIANTS } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { GROWING_INPUTS } from "../../support/cursor/work-inputs";
import { loadScanner } from "../../support/generated";

/** Each moves on by one token, and says whether it did. */
const STEPS = {
  advance: (scanner) => scanner.advance(),
  "peek, then advance": (scanner) => scanner.peek() !== undefined && scanner.advance(),
  "peek and advance": (scanner) => (scanner.peek(), scanner.advance()),
  "advance, go back and advance": (scanner) => {
    const state = scanner.save();
    scanner.advance();
    if (state.offset >= scanner.sourceOffset) scanner.restore(state);
    return scanner.advance();
  },
  "advance and rescan": (scanner) =>
    scanner.advance() && (scanner.kind !== "Name" || !scanner.rescan || scanner.rescan("Operand")),
};

/** Counts each symbol that is made or read, and each unit of text that is joined to other text. */
function counted(Class) {
  const work = { count: 0 };
  let symbols;
  class Counted extends Class {
    moveWindow(leastLength) {
      this.symbols = symbols ?? this.symbols;
      super.moveWindow(leastLength);
      symbols = this.symbols;
      work.count += this.windowLength;
      this.symbols = new Proxy(symbols, { get: (target, key) => (work.count++, target[key]) });
    }

    takeWaiting() {
      const isTaken = super.takeWaiting();
      if (isTaken) work.count += this.source.length;
      return isTaken;
    }
  }
  return { Counted, work };
}

function workFor(Class, text, step) {
  const { Counted, work } = counted(Class);
  const isStream = "write" in Class.prototype;
  const scanner = new Counted(isStream ? "" : text);
  const drain = () => {
    while (step(scanner));
  };
  for (let at = 0; isStream && at < text.length; at += 100) {
    scanner.write(text.slice(at, at + 100));
    drain();
  }
  scanner.close?.();
  drain();
  expect([scanner.advance(), scanner.end]).toEqual([false, text.length]);
  return work.count / text.length;
}

describe.each([
  ["plain", "code"],
  ["modes and shaping", "tables"],
  ["everything", "code"],
])("%s, with the engine %s", (variant, engine) => {
  const features = VARIANTS[variant].filter((feature) => feature !== "lineEnds");
  const module = loadScanner(spellLexicon(lexiconOf(features), "typescript"), { engine });

  test.each(Object.keys(GROWING_INPUTS))("%s", (input) => {
    const grown = ["Scanner", "ChunkScanner"].flatMap((name) =>
      Object.entries(STEPS).map(([way, step]) => {
        const [small, large] = [4_000, 20_000].map((length) =>
          workFor(module[name], GROWING_INPUTS[input](length), step),
        );
        return { name, way, small, large };
      }),
    );
    expect(grown.filter(({ small, large }) => !(small >= 1 && large < 2 * small))).toEqual([]);
  });
});

// Seeded runs of edits, against `tokenize` on the whole text.
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lexiconOf, randomText, VARIANTS } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { GROWING_INPUTS } from "../../support/cursor/work-inputs";
import { typeCheck } from "../../support/generated";
import { read, ROOT, scratch } from "../../support/machine";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { LAYOUT, layoutText } from "../../support/shaping-lexicons";
import { expectEditsToAgree, loadTokenList, randomEdits } from "../../support/token-list";
import { typescriptOf } from "../../support/typescript-module";

const SCALE = Number(process.env.LEXGEN_LIST_SCALE ?? 1);
const ODD = ["\r", "\n", "\r\n", "\ufeff", "\ud83d", "\ude00", "\u2028", "\f"];

/** A short stretch of a text, or a character that is apt to go wrong. */
const piecesOf = (random, source) => () =>
  random(5) === 0 ? ODD[random(ODD.length)] : source.slice(random(source.length)).slice(0, 1 + random(8));

describe.each(["code", "tables"])("with the engine %s", (engine) => {
  test.each(Object.keys(VARIANTS))("%s", (variant) => {
    const module = loadTokenList(spellLexicon(lexiconOf(VARIANTS[variant]), "typescript"), {
      engine,
      isShrunk: true,
    });
    const random = randomFrom(SEED);
    const counts = {};
    for (let run = 0; run < 20 * SCALE; run++) {
      const source = randomText(random).replace(/(.{1,8}?)\1{6,}/gs, "$1$1");
      expectEditsToAgree(
        module,
        source.replaceAll("!", ""),
        40,
        randomEdits(random, piecesOf(random, source)),
        random,
        counts,
      );
    }
    expect(counts.added).toBeLessThan(counts.tokens / 2);
    expect("thrown" in counts).toBe(VARIANTS[variant].includes("code"));
  });

  test("a lexicon of indentation, with variables and values", () => {
    const module = loadTokenList(LAYOUT, { engine, isShrunk: true });
    const random = randomFrom(SEED);
    const edits = randomEdits(random, () => ["]", "("][random(6)] ?? layoutText(random, 1 + random(2)));
    for (let run = 0; run < 10 * SCALE; run++)
      expectEditsToAgree(module, layoutText(random, 100), 40, edits, random, {});
  });

  test.each(["wide", "shaped wide", "keywords", "operators", "shaped separated keywords"])(
    "random lexicons: %s",
    (features) => {
      const random = randomFrom(SEED);
      for (const { lexicon, inputs } of fc.sample(randomLexicon(features), {
        seed: SEED + engine.length,
        numRuns: 8 * SCALE,
      })) {
        const text = inputs.join("").slice(0, 300);
        const module = loadTokenList(lexicon, { engine, isShrunk: true });
        expectEditsToAgree(module, text, 40, randomEdits(random, piecesOf(random, text)), random, {});
      }
    },
  );
});

test.each(readdirSync(join(ROOT, "examples/inputs")))(
  "a long text like %s, with the list as it is shipped",
  (name) => {
    const source = read("examples/inputs", name);
    const module = loadTokenList(read("examples", name.replace(".txt", ".lexicon")));
    const random = randomFrom(SEED);
    const edits = randomEdits(random, piecesOf(random, source));
    expectEditsToAgree(
      module,
      source.repeat(Math.ceil(40_000 / source.length)),
      25 * SCALE,
      edits,
      random,
      {},
    );
  },
);

test.each(["plain", "modes and shaping", "code and shaping"])(
  "the work of a list, and of an edit that changes all that follows, grows in step with the text: %s",
  (variant) => {
    const { Scanner, TokenList } = loadTokenList(spellLexicon(lexiconOf(VARIANTS[variant]), "typescript"));
    const { moveWindow } = Scanner.prototype;
    let work = 0;
    // Counts each symbol that is made or read.
    Scanner.prototype.moveWindow = function (leastLength) {
      this.symbols = this.plainSymbols ?? this.symbols;
      moveWindow.call(this, leastLength);
      work += this.windowLength;
      this.plainSymbols = this.symbols;
      this.symbols = new Proxy(this.symbols, { get: (target, key) => (work++, target[key]) });
    };
    const workFor = (text) => {
      work = 0;
      const list = new TokenList(text);
      for (const opening of ["/*", "`", "a "]) list.edit(0, 0, opening);
      return work / text.length;
    };
    const grown = Object.entries(GROWING_INPUTS).map(([input, textOf]) => ({
      input,
      small: workFor(textOf(8_000)),
      large: workFor(textOf(48_000)),
    }));
    expect(grown.filter(({ small, large }) => !(small >= 1 && large < 2 * small))).toEqual([]);
  },
);

test("each of these modules compiles under tsc's further checks", () => {
  const files = [
    ...Object.values(VARIANTS).map((it) => spellLexicon(lexiconOf(it), "typescript")),
    LAYOUT,
  ].map((lexicon, index) => [`variant${index}.ts`, typescriptOf(lexicon, { tokenList: true })]);
  const checks = {
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    target: "es2018",
    lib: ["es2018"],
  };
  expect(typeCheck(scratch(Object.fromEntries(files)), checks)).toBe("");
});

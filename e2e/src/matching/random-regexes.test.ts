// JavaScript's own engine is the reference for what a `/.../` literal matches.
import { compile, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { propertyNames, propertySet, scriptExtensionsSet } from "@lexgen/unicode";
import { SEED, several, words } from "../../support/random";
import { unless } from "../../support/skipping";

/** All have had their properties for many versions of Unicode, so the version that Node has does not count. */
const CHARACTERS = [
  ..."abkKsSiI\u212a\u017f\u0131\u0130ßẞσςΣµéÉ𐐀𐐨😀09_-/. \t\n\r\v\xa0\u2028\ufeff\x85\u30fcあ٣",
];
const SINGLES = words`a b k K s S i ß σ Σ µ é 𐐀 😀 0 _ \/ \. \t \n \r \v \cJ \x4b \u017F \u212a \u{10428} \uD83D\uDE00`;
const SETS = words`\d \D \w \W \s \S \p{L} \p{Lu} \P{Lu} \P{Ll} \p{gc=Nd} \p{ASCII} \P{ASCII} \p{Script=Greek} \P{sc=Latn}
  \p{scx=Hira} \p{Script_Extensions=Katakana} \p{White_Space} \p{Uppercase} \p{Any}`;
const RANGES = words`a-k A-Z 0-9 \0-\x20 à-ÿ α-ω \u0100-\u{10400} \- . /`;
const COUNTS = words`* + ? {2} {0} {1,} {0,2} {2,3}`;
const random = randomFrom(SEED);
const pick = (items) => items[random(items.length)];
const some = (least, most, make) => several(random, least, most, make);

/** Each part comes with a way to draw texts that it is likely to match. */
function atom(flags) {
  const members = () => some(0, 3, () => pick(pick([SINGLES, SETS, RANGES]))).join("");
  const source = pick([pick(SINGLES), pick(SINGLES), pick(SETS), `[${members()}]`, `[^${members()}]`, "."]);
  const regex = new RegExp(source, `u${flags}`);
  const fitting = CHARACTERS.filter((character) => regex.test(character));
  return { source, draw: () => pick(fitting.length > 0 && random(6) > 0 ? fitting : CHARACTERS) };
}

let groups = 0;

function element(flags, depth) {
  const isGroup = depth > 0 && random(3) === 0;
  const { source, draw } = isGroup ? choice(flags, depth - 1) : atom(flags);
  const whole = isGroup ? `${pick(["(", "(?:", `(?<g${groups++}>`])}${source})` : source;
  if (random(3) > 0) return { source: whole, draw };
  return { source: whole + pick(COUNTS), draw: () => some(0, 3, draw).join("") };
}

function choice(flags, depth) {
  const alternatives = some(1, 2, () => some(random(8) > 0 ? 1 : 0, 3, () => element(flags, depth)));
  return {
    source: alternatives.map((parts) => parts.map(({ source }) => source).join("")).join("|"),
    draw: () =>
      pick(alternatives)
        .map(({ draw }) => draw())
        .join(""),
  };
}

/** Each text stands between marks that the regular expression cannot pass. Undefined if it needs too many states. */
function wholeMatches(literal, texts) {
  const lexicon = `lexicon L is patterns A ::= '<' (${literal} - ({all} '>' {all})) '>';
    Other ::= '<' ... '>'; actions when A | Other => return; when others => null; end L;`;
  const { tokens, diagnostics } = scan(lexicon, texts.map((text) => `<${text}>`).join(""), {
    maxStates: 5000,
  });
  if (diagnostics.some(({ code }) => code === "limit")) return undefined;
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return texts.filter((_, index) => tokens[index].kind === "A");
}

test("random regular expressions match the whole texts that JavaScript's do", () => {
  let [matched, drawn, tooLarge] = [0, 0, 0];
  for (let round = 0; round < 160; round++) {
    const flags = ["", "i", "s", "is"][round % 4];
    const { source, draw } = choice(flags, 2);
    const texts = [...CHARACTERS, ...some(40, 40, draw).filter((text) => text.length < 12)];
    const reference = new RegExp(`^(?:${source})$`, `u${flags}`);
    const literal = `/${source || "(?:)"}/${flags}`;
    const expected = texts.filter((text) => reference.test(text));
    const actual = wholeMatches(literal, texts);
    // Nested counts can make a DFA explode.
    if (actual) expect([literal, actual]).toEqual([literal, expected]);
    else tooLarge++;
    matched += expected.length;
    drawn += texts.length;
  }
  expect(tooLarge).toBeLessThan(6);
  expect(matched / drawn).toBeGreaterThan(0.2);
  expect(matched / drawn).toBeLessThan(0.8);
});

test.each(["", "i"])("each set, and its negation, is JavaScript's under the flags %j", (flags) => {
  const spaces = [..."\f\u1680\u180e\u2000\u200a\u200b\u2029\u202f\u205f\u3000"];
  const texts = [...CHARACTERS, ...spaces];
  for (const source of SETS.flatMap((set) => [set, `[^${set}]`])) {
    const reference = new RegExp(source, `u${flags}`);
    expect([source, wholeMatches(`/${source}/${flags}`, texts)]).toEqual([
      source,
      texts.filter((text) => reference.test(text)),
    ]);
  }
});

describe("the properties that JavaScript takes", () => {
  const isTaken = ({ source }) => {
    try {
      return Boolean(new RegExp(source, "u"));
    } catch {
      return false;
    }
  };
  const known = propertyNames()
    // V8 takes this alias of White_Space, and regexpp does not.
    .filter((name) => name !== "WSpace")
    .flatMap((name) => [
      { source: `\\p{${name}}`, name, setOf: propertySet },
      { source: `\\p{sc=${name}}`, name, setOf: propertySet },
      { source: `\\p{scx=${name}}`, name, setOf: scriptExtensionsSet },
    ])
    .filter(isTaken);

  /** For each property, the code points on both sides of its edges, and those of them that Node sees otherwise. */
  function edges(isCompared = () => true) {
    return known.map(({ source, name, setOf }) => {
      const [regex, set] = [new RegExp(source, "u"), setOf(name)];
      const codes = set.ranges
        .flatMap(([first, last]) => [first - 1, first, last, last + 1])
        .filter((code) => code >= 0 && code <= 0x10ffff && isCompared(code));
      const wrong = codes.filter((code) => regex.test(String.fromCodePoint(code)) !== set.has(code));
      return { source, count: codes.length, wrong };
    });
  }

  test("can be written", () => {
    expect(known.length).toBeGreaterThan(700);
    const all = `/[${known.map(({ source }) => source).join("")}]/`;
    const lexicon = `lexicon L is patterns A ::= ${all}; actions when A => return; when others => null; end L;`;
    expect(compile(lexicon).diagnostics).toEqual([]);
  });

  // From Unicode 15.1 to 17.0, 0.7% of these edges moved.
  test("mean the same in ASCII, and nearly so beyond, in any version of Unicode", () => {
    // New characters do not count.
    const unassigned = propertySet("Cn");
    const found = edges((code) => /\p{Cn}/u.test(String.fromCodePoint(code)) === unassigned.has(code));
    expect(found.filter(({ wrong }) => wrong.some((code) => code < 0x80))).toEqual([]);
    const count = found.reduce((sum, { count }) => sum + count, 0);
    expect(count).toBeGreaterThan(100_000);
    expect(found.flatMap(({ wrong }) => wrong).length).toBeLessThan(0.02 * count);
  });

  const { unicode } = process.versions;
  unless(
    unicode !== "17.0" && `this Node has Unicode ${unicode}`,
    test,
    "mean just the same in Unicode 17.0",
    () => {
      expect(edges().filter(({ wrong }) => wrong.length > 0)).toEqual([]);
    },
  );
});

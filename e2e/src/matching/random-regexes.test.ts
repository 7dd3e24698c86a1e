// JavaScript's own engine is the reference for what a `/.../` literal matches.
import { compile, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { propertyNames, propertySet, scriptExtensionsSet } from "@lexgen/unicode";
import { SEED } from "../../support/random-lexicon";

const words = (text) => text.raw[0].trim().split(/\s+/);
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
const some = (least, most, make) => Array.from({ length: least + random(most - least + 1) }, make);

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

test("every property that JavaScript knows is known, and means the same where the versions agree", () => {
  const known = propertyNames()
    // V8 takes this alias of White_Space, and regexpp does not.
    .filter((name) => name !== "WSpace")
    .flatMap((name) => [
      [`\\p{${name}}`, () => propertySet(name)],
      [`\\p{sc=${name}}`, () => propertySet(name)],
      [`\\p{scx=${name}}`, () => scriptExtensionsSet(name)],
    ])
    .flatMap(([source, set]) => {
      try {
        return [{ source, regex: new RegExp(source, "u"), set: set() }];
      } catch {
        return [];
      }
    });
  expect(known.length).toBeGreaterThan(700);
  const all = `/[${known.map(({ source }) => source).join("")}]/`;
  const lexicon = `lexicon L is patterns A ::= ${all}; actions when A => return; when others => null; end L;`;
  expect(compile(lexicon).diagnostics).toEqual([]);

  for (const { source, regex, set } of process.versions.unicode === "17.0" ? known : []) {
    const edges = set.ranges.flatMap(([first, last]) => [Math.max(0, first - 1), first, last]);
    const wrong = edges.filter((code) => regex.test(String.fromCodePoint(code)) !== set.has(code));
    expect([source, wrong]).toEqual([source, []]);
  }
});

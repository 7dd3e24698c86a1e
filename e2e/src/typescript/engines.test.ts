// Nested code and tables, keywords, and the ways that text becomes symbols.
import { generate, scan } from "@lexgen/lexgen";
import { transformSync } from "esbuild";
import { loadScanner, typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { loadInSandbox, typescriptOf } from "../../support/typescript-module";

const example = (name) => read(`examples/${name}.lexicon`);
const numbered = (count, spell) => Array.from({ length: count }, (_, index) => spell(index));
const scrambled = (index) => `k${(Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(36)}`;

/** Each word is a kind of its own. A name is any printable text. */
function withKeywords(words, { pragma = "", action = () => "return;" } = {}) {
  return `lexicon L is patterns ${pragma}
    ${words.map((word, index) => `K${index} ::= "${word.replaceAll('"', '""')}";`).join("\n")}
    Name ::= Part {Part}; Part ::= '!' .. '~' | Unicode.Letter;
    actions ${words.map((_, index) => `when K${index} => ${action(index)}`).join("\n")}
    when Name => return; when others => null; end;`;
}

/** The word, and texts that differ from it by a little: in length, or in one bit of one character. */
function around(word) {
  const flipped = (at, bit) =>
    word.slice(0, at) + String.fromCharCode(word.charCodeAt(at) ^ bit) + word.slice(at + 1);
  const flips = [...word].flatMap((_, at) => [1, 32, 128].map((bit) => flipped(at, bit)));
  return [word, word.toUpperCase(), word.slice(1), `${word}s`, word + "x".repeat(128), ...flips];
}

const ODD_WORDS = ["a", "a_b", "a@b", "a[b", "a{b", 'a"b', "a\\b", "a1", "__proto__", "z".repeat(64)];
const KEYWORD_CASES = {
  "odd words": [[...ODD_WORDS, ...numbered(20, scrambled)]],
  "odd words in any case": [[...ODD_WORDS, ...numbered(20, scrambled)], { pragma: "pragma Ignore_Case;" }],
  "words that look alike": [numbered(100, (index) => `a${100 + index}xxxxx`)],
};
const CODED = withKeywords(numbered(200, scrambled), {
  action: (index) =>
    [`%{ return ${index}; %}`, `%{ if (line > 1) return "${index}"; %}`, "null;", "return;"][index % 4],
});

describe.each(["code", "tables"])("%s", (engine) => {
  test.each(Object.entries(KEYWORD_CASES))("looks up %s", (_, [words, settings]) => {
    const lexicon = withKeywords(words, settings);
    const input = words.flatMap(around).join(" ");
    expect(typescriptOf(lexicon, { engine })).toContain("outcomeOfWord(");
    expect(loadScanner(lexicon, { engine }).tokenize(input)).toEqual(scan(lexicon, input).tokens);
  });

  test("many actions share a few cases", () => {
    const line = [40, 41, 42, 43, 196, 197].map(scrambled).join(" ");
    const tokens = loadScanner(CODED, { engine }).tokenize(`${line}\n${line}`);
    expect(tokens.map(({ kind, value }) => [kind, value])).toEqual([
      ...[
        ["K40", 40],
        ["K43", undefined],
        ["K196", 196],
      ],
      ...[
        ["K40", 40],
        ["K41", "41"],
        ["K43", undefined],
        ["K196", 196],
        ["K197", "197"],
      ],
    ]);
    expect(typescriptOf(CODED, { engine }).match(/^ *case \d+:/gm).length).toBeLessThan(10);
  });

  test.each([
    ["'a' {'a'} 'b'", "a"],
    [`"ab" {"ab"} 'c'`, "ab"],
    ["'😀' {'😀'} 'b'", "😀"],
  ])("failed attempts at %s are not made twice", (pattern, piece) => {
    const lexicon = `lexicon L is patterns A ::= ${pattern}; actions when A => return; when others => null; end;`;
    const scanner = new (loadScanner(lexicon, { engine }).Scanner)(piece.repeat(2000));
    let reads = 0;
    scanner.moveWindow(4000);
    scanner.symbols = new Proxy(scanner.symbols, { get: (symbols, key) => (reads++, symbols[key]) });
    expect(scanner.advance()).toBe(false);
    expect(reads).toBeGreaterThan(2000);
    expect(reads).toBeLessThan(100_000);
  });
});

test("the look-ups and the shared cases compile", () => {
  const lexicons = [CODED, ...Object.values(KEYWORD_CASES).map((keywords) => withKeywords(...keywords))];
  const files = lexicons.map((lexicon, index) => [
    `s${index}.ts`,
    typescriptOf(lexicon, { engine: index % 2 ? "code" : "tables" }),
  ]);
  expect(typeCheck(scratch(Object.fromEntries(files)), { allowUnreachableCode: false })).toBe("");
});

test("a small automaton is code, and a large one a table", () => {
  const isTable = (name) => typescriptOf(example(name)).includes("runStateTable");
  expect(["expression", "ada2012"].map(isTable)).toEqual([false, true]);
  expect(() => generate(example("json"), { target: "typescript", options: { engine: "table" } })).toThrow(
    "auto, code or tables, not table",
  );
});

test.each([
  ["the Ada example without its parts", example("ada2012").replace(/pragma Parts.*/, ""), 25_000],
  ["the Ada example", example("ada2012"), 27_000],
  ["a lexicon of 700 keywords", withKeywords(numbered(700, scrambled)), 60_000],
])("%s minifies to little", (_, lexicon, most) => {
  expect(transformSync(typescriptOf(lexicon), { loader: "ts", minify: true }).code.length).toBeLessThan(most);
});

test.each([
  ["Buffer", { Buffer }],
  ["TextEncoder", { TextEncoder }],
  ["neither", {}],
])("characters beyond ASCII are found at any distance, with %s", (_, globals) => {
  const lexicon = example("ada2012");
  // The low byte of some of them is an ASCII letter, a quote or a line feed.
  const wide = ["é", "š", "Ģ", "Ċ", "名", "𝒳", "\u2028", "\ud800", "\u0080"];
  const input = numbered(400, (gap) => "ab ".repeat(gap).slice(0, gap) + wide[gap % wide.length]).join("");
  expect(loadInSandbox(typescriptOf(lexicon), globals).tokenize(input)).toEqual(scan(lexicon, input).tokens);
});

test("in a long input, texts that are shared are still the right ones", () => {
  const words = numbered(3000, (index) => scrambled(index % 1000).slice(0, 2 + (index % 7)));
  const input = `${words.join(" ")} --${"x".repeat(5_000_000)}`;
  const { tokenize } = loadScanner(example("ada2012"));
  expect(tokenize(input).map(({ text }) => text)).toEqual(words);
});

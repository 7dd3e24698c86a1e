import { scan } from "@lexgen/lexgen";
import { Readable } from "node:stream";
import { collect, loadScanner, typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const lexicon = (patterns, actions) =>
  `lexicon Test is patterns ${patterns} actions ${actions} when others => return; end;`;
const texts = (tokens) => tokens.map(({ text }) => text);

describe("the paper's sample", () => {
  const { tokenize, Scanner } = loadScanner(read("examples/expression.lexicon"));

  test("gives the tokens of its Appendix D", () => {
    const tokens = tokenize("-- a comment\n123.456E78 / -123.456E-78     -- another\n1.0 - sin(theta)");
    expect(texts(tokens)).toEqual([
      "123.456E78",
      "/",
      "-",
      "123.456E-78",
      "1.0",
      "-",
      "sin",
      "(",
      "theta",
      ")",
    ]);
    expect(tokens[6]).toStrictEqual({
      kind: "Identifier",
      text: "sin",
      line: 3,
      column: 7,
      start: 60,
      end: 63,
    });
  });

  test("works as a cursor and as an iterable", () => {
    const scanner = new Scanner("\ufeffa\n 12");
    expect(scanner.advance()).toBe(true);
    expect([scanner.kind, scanner.text, scanner.line, scanner.column, scanner.start, scanner.end]).toEqual([
      "Identifier",
      "a",
      1,
      1,
      1,
      2,
    ]);
    expect([...scanner]).toEqual([
      { kind: "Decimal_Literal", text: "12", line: 2, column: 2, start: 4, end: 6 },
    ]);
    expect([scanner.advance(), scanner.advance()]).toEqual([false, false]);
  });
});

describe("TypeScript in a lexicon", () => {
  const CALC = `%{
  const twice = (n: number) => 2 * n;
%}
lexicon Calc is %{
  let count = 0;
  const banner = \`two
  lines\`;
%}
patterns
  pragma Modes (Plain, Loud);
  Number ::= '0' .. '9' {'0' .. '9'};
  Word ::= 'a' .. 'z' {'a' .. 'z'};
  Plus ::= '+';
  Bang ::= '!';
  Banner ::= '?';
actions
  when Number => %{ return twice(Number(text)); %}
  when Word in all => %{
    if (text === "skip") count += line;
    else if (text === "bare") return;
    else return { word: text, count: ++count, loud: scanner.mode === "Loud" };
  %}
  when Plus => return;
  when Banner => %{ return banner; %}
  when Bang in all => %{ scanner.pushMode("Loud"); %}
  when others => null;
end Calc;`;

  test("runs in all three places, with state for each scanner", () => {
    const { tokenize } = loadScanner(CALC);
    const values = () =>
      tokenize("21 + a skip bare ? !b").map((token) => ("value" in token ? token.value : token.kind));
    const expected = [
      42,
      "Plus",
      { word: "a", count: 1, loud: false },
      "Word",
      "two\n  lines",
      { word: "b", count: 3, loud: true },
    ];
    expect([values(), values()]).toEqual([expected, expected]);
  });

  test("types `value` by kind, and lists exactly the kinds that can appear", () => {
    const use = `import { tokenize, type TokenKind } from "./calc";
      type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;
      export const kinds: Same<TokenKind, "Number" | "Word" | "Plus" | "Banner" | "Bang" | "UNRECOGNIZED"> = true;
      export const values = tokenize("").map((token) => {
        if (token.kind === "Number") return true satisfies Same<typeof token.value, number>;
        if (token.kind === "Word") return true satisfies Same<typeof token.value, { word: string; count: number; loud: boolean } | undefined>;
        if (token.kind === "Plus") return true satisfies Same<typeof token.value, undefined>;
        return false;
      });`;
    expect(typeCheck(scratch({ "calc.ts": typescriptOf(CALC), "use.ts": use }), { declaration: true })).toBe(
      "",
    );
    expect(() =>
      typeCheck(
        scratch({ "calc.ts": typescriptOf(CALC), "use.ts": use.replace("value, number>", "value, string>") }),
      ),
    ).toThrow("use.ts");
  });

  test("is copied as text, never read as a template", () => {
    const { tokenize } = loadScanner(
      lexicon("A ::= 'a';", 'when A => %{ return "{{name}} $& \\u2028 */ " + `${text}`; %}'),
    );
    expect(tokenize("a")[0].value).toBe("{{name}} $& \u2028 */ a");
  });

  test("type-checks when there is only state, or an action that never returns", () => {
    const stateOnly =
      "lexicon S is %{ let n = 0; n++; void n; %} patterns actions when others => return; end;";
    expect(
      typeCheck(
        scratch({
          "a.ts": typescriptOf(stateOnly),
          "b.ts": typescriptOf(lexicon("A ::= 'a';", "when A => %{ /* text */ %}")),
        }),
      ),
    ).toBe("");
  });
});

describe("streams", () => {
  const STRINGS = lexicon(
    `Text ::= '"' {all - '"'} '"'; Word ::= 'a' {'a'}; Blank ::= ' ' {' '};`,
    "when Text | Word => return; when Blank => null;",
  );
  const { tokenize, tokenizeStream } = loadScanner(STRINGS);

  test("may be Node streams or web streams", async () => {
    const input = '\ufeff"é€😀" aa\r\n?';
    const bytes = [...Buffer.from(input)].map((byte) => Uint8Array.of(byte));
    expect(texts(tokenize(input))).toEqual(['"é€😀"', "aa", "?"]);
    expect(await collect(tokenizeStream(Readable.from(bytes)))).toEqual(tokenize(input));
    expect(await collect(tokenizeStream(ReadableStream.from(bytes)))).toEqual(tokenize(input));
  });

  test("malformed bytes become U+FFFD, also at the very end", async () => {
    expect(
      texts(await collect(tokenizeStream([Uint8Array.of(0xff, 0xe2), "a", Uint8Array.of(0xe2, 0x82)]))),
    ).toEqual(["\ufffd", "\ufffd", "a", "\ufffd"]);
  });

  test("a token comes as soon as it is certain", async () => {
    const log = [];
    function* chunks() {
      for (const chunk of ['"x"', "a", "a ", "?"]) yield (log.push(`<${chunk}>`), chunk);
    }
    for await (const { text } of tokenizeStream(chunks())) log.push(text);
    expect(log).toEqual(['<"x">', '"x"', "<a>", "<a >", "aa", "<?>", "?"]);
  });

  test("a 10 MB token may come in 1 kB pieces", async () => {
    const tokens = await collect(tokenizeStream(['a"', ...Array(10_000).fill("x\n".repeat(500)), '"a']));
    expect(tokens.map(({ line, start, end }) => [line, start, end])).toEqual([
      [1, 0, 1],
      [1, 1, 10_000_003],
      [5_000_001, 10_000_003, 10_000_004],
    ]);
  });

  test("offsets and columns stay right past 2^31, in flat memory", async () => {
    const piece = `${" ".repeat(2 ** 20 - 1)}a`;
    let last;
    let mostUsed = 0;
    const before = process.memoryUsage.rss();
    for await (last of tokenizeStream(Array(2049).fill(piece)))
      mostUsed = Math.max(mostUsed, process.memoryUsage.rss() - before);
    expect(last).toMatchObject({ start: 2049 * 2 ** 20 - 1, column: 2049 * 2 ** 20, line: 1 });
    expect(mostUsed).toBeLessThan(500e6);
  });

  test("the edge of the scanner's window changes nothing", () => {
    for (let length = 32_762; length < 32_770; length++) {
      const input = `${" ".repeat(length)}😀\r\n"😀\r\n"aa${"é".repeat(40_000)}"`;
      expect(tokenize(input)).toEqual(scan(STRINGS, input).tokens);
    }
  });
});

test("the mode stack has a limit", () => {
  const nesting = lexicon("pragma Modes (Only); Open ::= '(';", "when Open => PUSH_MODE (Only);");
  expect(loadScanner(nesting).tokenize("(".repeat(10_000))).toEqual([]);
  expect(() => loadScanner(nesting).tokenize("(".repeat(10_001))).toThrow(
    "line 1: the mode stack is limited to 10000 modes",
  );
  expect(() => scan(nesting, "(".repeat(10_001))).toThrow(
    "line 1: the mode stack is limited to 10,000 modes",
  );
});

test("a lexicon may tell apart more characters than a byte can number", () => {
  const words = Array.from({ length: 300 }, (_, index) =>
    String.fromCodePoint(0x4e00 + index, 0x4e01 + index),
  );
  const many = lexicon(`Word ::= ${words.map((word) => `"${word}"`).join(" | ")};`, "when Word => return;");
  expect(texts(loadScanner(many).tokenize(`${words[299]}x${words[0]}`))).toEqual([words[299], "x", words[0]]);
  expect(typeCheck(scratch({ "many.ts": typescriptOf(many) }))).toBe("");
});

// A token that needs the end of the input reads far ahead, and fails from every place but the last.
import { loadScanner } from "../../support/generated";
import { expectSameAsScan, GENERATED } from "../../support/targets";

const LEXICON = `lexicon L is patterns
  Last ::= 'a' {'a' | END_OF_LINE} END_OF_INPUT; Comment ::= "/*" ... ("*/" | END_OF_INPUT); B ::= 'b';
  actions when Last | Comment | B => return; when others => null; end L;`;
const failing = (length) => `${"aaa\n".repeat(length / 4)}baa`;

test.each(["code", "tables"])("the engine %s reads each character only a few times", (engine) => {
  const { Scanner } = loadScanner(LEXICON, { engine });
  const { moveWindow } = Scanner.prototype;
  let reads = 0;
  Scanner.prototype.moveWindow = function (leastLength) {
    this.symbols = this.plainSymbols ?? this.symbols;
    moveWindow.call(this, leastLength);
    this.plainSymbols = this.symbols;
    this.symbols = new Proxy(this.symbols, { get: (target, key) => (reads++, target[key]) });
  };
  const text = failing(20_000);
  expect([...new Scanner(text)].map((token) => token.text)).toEqual(["b", "aa"]);
  expect(reads).toBeGreaterThan(text.length);
  expect(reads).toBeLessThan(20 * text.length);
});

test.each(GENERATED.filter(({ name }) => /^(typescript|ada2012, utf-8)/.test(name)))(
  "$name finds such tokens in text longer than its buffers",
  (target) => {
    const inputs = [failing(100_000), `b/*${"*\n".repeat(50_000)}`, `b${"a\r\n".repeat(40_000)}`];
    return expectSameAsScan(target, [{ lexicon: LEXICON, inputs }]);
  },
);

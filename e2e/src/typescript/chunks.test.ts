// The cursor that is fed chunks. Every conformance case and random lexicon also runs through it.
import { loadScanner } from "../../support/generated";
import { read } from "../../support/machine";
import { chunkTokens } from "../../support/targets";

const textsOf = (scanner) => [...scanner].map(({ text }) => text);

describe.each(["code", "tables"])("%s", (engine) => {
  const json = loadScanner(read("examples/json.lexicon"), { engine });
  const fedWith = (...chunks) => {
    const scanner = new json.ChunkScanner();
    for (const chunk of chunks) scanner.write(chunk);
    return scanner;
  };

  test("a token comes as soon as it is certain", () => {
    const scanner = fedWith();
    const after = (chunk) => (scanner.write(chunk), textsOf(scanner));
    expect(["", "[", "1", "2,", "😀"].map(after)).toEqual([[], ["["], [], ["12", ","], ["😀"]]);
    expect(after("3")).toEqual([]);
    scanner.close("4");
    expect([textsOf(scanner), scanner.advance()]).toEqual([["34"], false]);
    expect(() => scanner.write("5")).toThrow("closed");
  });

  test("a write leaves the current token as it is", () => {
    const scanner = fedWith("[12,");
    scanner.advance();
    scanner.advance();
    scanner.write("3]");
    expect(scanner.token()).toEqual(json.tokenize("[12,")[1]);
    expect(textsOf(scanner)).toEqual([",", "3", "]"]);
  });

  test("long tokens, and chunks longer than a window, come whole", () => {
    const input = `["${"é".repeat(50_000)}", ${"[1, true],\r\n".repeat(4000)}]`;
    const bytes = Buffer.from(input);
    for (const length of [7, 70_001]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / length) }, (_, index) =>
        bytes.subarray(index * length, (index + 1) * length),
      );
      expect(JSON.stringify(chunkTokens(json, chunks))).toBe(JSON.stringify(json.tokenize(input)));
    }
  });

  test("a character that is cut short becomes U+FFFD", () => {
    const cut = Uint8Array.of(0xe5, 0x90);
    const chunks = [cut, Buffer.from("1"), cut, "2", cut];
    expect(chunkTokens(json, chunks)).toEqual(json.tokenize("\ufffd1\ufffd2\ufffd"));
  });

  test("restores within the text in hand, and no further back", () => {
    const scanner = fedWith("[1,2");
    scanner.advance();
    const state = scanner.save();
    expect(textsOf(scanner)).toEqual(["1", ","]);
    scanner.restore(state);
    expect(textsOf(scanner)).toEqual(["1", ","]);
    scanner.write("]");
    expect(textsOf(scanner)).toEqual(["2", "]"]);
    expect(() => scanner.restore(state)).toThrow("is not in the text");
  });

  test("a reset starts another input", () => {
    const scanner = fedWith("\n[1", Uint8Array.of(0xc3));
    scanner.close();
    scanner.advance();
    scanner.reset("[2");
    scanner.close("3]");
    expect([...scanner]).toEqual(json.tokenize("[23]"));
  });
});

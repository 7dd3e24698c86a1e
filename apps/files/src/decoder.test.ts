import { Decoder } from "./decoder";

const TEXT = "plain text, then é € and 😀\n";
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

function decode(bytes, blockLength, encoding) {
  const decoder = new Decoder(encoding);
  let text = "";
  for (let at = 0; at < bytes.length; at += blockLength)
    text += decoder.decode(bytes.subarray(at, at + blockLength), false);
  return { text: text + decoder.decode(Buffer.alloc(0), true), isDamaged: decoder.isDamaged };
}

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", utf16be(`\ufeff${TEXT}`)],
  ["UTF-32LE", utf32le(`\ufeff${TEXT}`)],
  ["UTF-32BE", utf32le(`\ufeff${TEXT}`).swap32()],
])("reads %s wherever the blocks are cut", (_, bytes) => {
  for (const length of [1, 2, 3, 5, 1000])
    expect(decode(bytes, length)).toEqual({ text: TEXT, isDamaged: false });
});

test("recognizes UTF-16 with no mark, and Windows-1252", () => {
  expect(decode(utf16be(TEXT), 1000).text).toBe(TEXT);
  for (const length of [1, 1000])
    expect(decode(Buffer.from("caf\xe9 \x93\x80\x94 \xe9", "latin1"), length).text).toBe("café “€” é");
});

test("obeys a given encoding, and says when bytes do not fit it", () => {
  expect(decode(Buffer.from("é"), 1, "latin-1")).toEqual({ text: "Ã©", isDamaged: false });
  expect(decode(Buffer.from([0x61, 0xe9]), 1, "utf-8")).toEqual({ text: "a\ufffd", isDamaged: true });
});

import { lineEndBytes } from "./line-ends";

const rangesOf = (...codes) => codes.map((code) => ({ first: code, last: code }));

test("in Latin-1, every line end is one byte", () => {
  const ranges = rangesOf(10, 0x85);
  const choices = ["ASCII.LF", "Character'Val (133)"];
  expect(lineEndBytes({ set: { ranges, symbols: ranges, isWide: false } })).toMatchObject({
    single: choices,
    starts: choices,
    wide: { symbols: [] },
  });
});

test("in UTF-8, only a byte that may start a line end is decoded", () => {
  const set = { ranges: rangesOf(10, 0x85, 0x2028), symbols: rangesOf(10, 131), isWide: true };
  expect(lineEndBytes({ set })).toMatchObject({
    single: ["ASCII.LF"],
    starts: ["ASCII.LF", "Character'Val (194) .. Character'Val (226)"],
    wide: { symbols: rangesOf(131) },
  });
});

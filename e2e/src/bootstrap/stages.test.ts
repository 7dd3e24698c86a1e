import { compareLexers } from "@lexgen/bootstrap";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import fc from "fast-check";
import { read } from "../../support/machine";
import { TARGETS } from "../../support/targets";

const LEXICON = "grammars/lexicon.lexicon";

describe("the two lexers agree", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...`::= := : ; ' '' ''' '(' " "" % %{ %} { } -- - . .. ... U+ u+1F 1_0 _ / = => all ALL when Actions protected Name x é ‘ 😀`.split(
        " ",
      ),
    ),
    fc.constantFrom("patterns ", "pragma ", "patterns pragma ", "::= ;", "; pragma "),
    fc.constantFrom("::= /", "/", "/a/i", "/*", "*/", "*", "\\", "\\/", "[", "]", "[/]"),
    fc.constantFrom(
      " ",
      "\n",
      "\r",
      "\f",
      "\v",
      "\0",
      "\xa0",
      "\xbf",
      "\xc0",
      "\u212a",
      "\u017f",
      "\uffff",
      "\ud800",
      "\u{10ffff}",
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.string({ maxLength: 3 }),
  );
  const agree = (text) => expect(compareLexers(shippedLexer, text, "text")).toBeUndefined();

  test("on random text", () => {
    fc.assert(
      fc.property(
        fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join("")),
        agree,
      ),
      { seed: 1989, numRuns: 3000 },
    );
  });

  test("on damaged lexicons", () => {
    const lexicon = fc.constantFrom(
      ...[LEXICON, "examples/c.lexicon", "examples/ada2012.lexicon"].map((path) => read(path)),
    );
    const slips = fc.array(fc.tuple(fc.nat(4000), fc.nat(5), piece), { minLength: 1, maxLength: 20 });
    const damaged = fc
      .tuple(lexicon, slips)
      .map(([text, edits]) =>
        edits.reduce((so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut), text),
      );
    fc.assert(fc.property(damaged, agree), { seed: 1989, numRuns: 100 });
  });
});

test.each(TARGETS.filter(({ name }) => name.startsWith("ada")))(
  "as $name, the lexicon gives the same tokens for its own source",
  async (target) => {
    const source = read(LEXICON);
    expect(await target.run([{ lexicon: source, inputs: [source] }])).toEqual([
      [target.view(shippedLexer(source), source)],
    ]);
  },
);

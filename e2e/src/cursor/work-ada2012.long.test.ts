// However an `ada2012` scanner is used, its work grows in step with the input. Valgrind counts instructions.
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { lexiconOf } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { GROWING_INPUTS } from "../../support/cursor/work-inputs";
import { instructionsOf } from "../../support/instructions";

const ONE_ACTION_INSERTS_ALL = `lexicon L is patterns pragma Shape_Tokens (Gap); Run ::= 'a' {'a'};
  actions when Run => for Count in CURRENT_SYMBOL'Range loop INSERT_TOKEN (Gap); end loop; return;
  when others => null; end;`;

const COMMENT_NEEDS_ITS_END = String.raw`lexicon L is patterns Comment ::= /--[^\n]*\n/; Text ::= /"[^"\n]*"/;
  Name ::= /[a-z][a-z0-9_]*/; Digit ::= '0' .. '9'; actions when Comment => null; when others => return; end;`;

const LAST_ROW = `Rows.Put ("last 0 0 0" & Item.Stop'Img, "");`;
const PEEKING = `declare Other : Token; begin
  while Peek (Source, Other) and then Next (Source, Item) loop null; end loop; ${LAST_ROW} end;`;
const PLAIN = `while Next (Source, Item) loop null; end loop; ${LAST_ROW}`;
const EVERY_CALL = `declare Other : Token; State : Scanner_State; begin
  while Peek (Source, Other) loop
    State := Save (Source);
    exit when not Next (Source, Item);
    Restore (Source, State);
    exit when not Next (Source, Item);
    exit when Item.Kind in Kinds.Name | Kinds.Slash and then not Rescan (Source, Item, Modes.Code);
  end loop; ${LAST_ROW} end;`;

let everyCall, peeking, shortCuts;

beforeAll(() => {
  [everyCall, peeking, shortCuts] = buildAda2012Scanners(
    [
      spellLexicon(lexiconOf(["code", "modes", "shaping"]), "ada"),
      ONE_ACTION_INSERTS_ALL,
      COMMENT_NEEDS_ITS_END,
    ],
    { statements: (index) => [EVERY_CALL, PEEKING, PLAIN][index], flags: ["-O1"] },
  );
});

/** How many times the work of a text four times as long is. It is about 4 if linear, and 16 if quadratic. */
function growth(scan, textOf, most) {
  const [none, small, large] = [0, 10_000, 40_000].map((length) => {
    const text = length ? textOf(length) : "a";
    const { result, instructions } = instructionsOf((launcher) => scan([text], most, launcher));
    expect(result[0][0].end).toBeGreaterThan(text.length - 3);
    return instructions;
  });
  return (large - none) / (small - none);
}

describe.each([
  ["memory", 0],
  ["a stream", 10],
])("from %s", (_, most) => {
  test.each(Object.entries(GROWING_INPUTS))("%s", (_, textOf) => {
    expect(growth(everyCall, textOf, most)).toBeLessThan(6);
  });

  test.each(["--", "1_", '"a'])("short cuts that fail all along a line of %s", (piece) => {
    expect(growth(shortCuts, (length) => piece.repeat(length / 2), most)).toBeLessThan(6);
  });

  test("a peek before each of the tokens that one action inserts", () => {
    expect(growth(peeking, (length) => "a".repeat(length), most)).toBeLessThan(6);
  });
});

// What parts cost an `ada2012` scanner. Valgrind counts its instructions and its allocations.
import { join } from "node:path";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { instructionsOf } from "../../support/instructions";
import { read, scratch } from "../../support/machine";

/** Only the last character of a text says whether its escapes are `Escape` or `Raw`. */
const lexicon = (pragma, more = "", actions = "") => `lexicon L is patterns ${pragma}
  Text ::= '"' (Content '"' | {Raw | Plain} '!'); Content ::= {Escape | Plain};
  Escape ::= '%' all; Raw ::= '%' all; Plain ::= all - ('"' | '%' | '!');
  Number ::= Whole ['.' Whole]; Whole ::= '0' .. '9' {'0' .. '9'}; Name ::= 'a' .. 'z' {'a' .. 'z'}; Sign ::= '+' | ',';
  ${more} actions ${actions} when Text | Number | Name | Sign => return; when others => null; end;`;
const PARTS = "pragma Parts (Content, Escape, Raw, Whole);";
const SHAPING = [
  "pragma Shape_Tokens; Mark ::= '$'; Cut ::= '#' Whole;",
  "when Mark => KEEP_TEXT; when Cut => SHORTEN_TO (2); SET_KIND (Number); return;",
];
const NUMBERING = lexicon(PARTS)
  .replace("L is", "L is subtype Token_Value is Natural;")
  .replace(
    "when Text |",
    `when Text => declare Sum : Natural := 0; begin
       for N in 1 .. PART_COUNT loop Sum := Sum + PART_LAST (N) - PART_FIRST (N) + PART_COUNT / PART_COUNT; end loop;
       return Sum; end; when`,
  );

/** Prints a count as the line, and a sum as the end. */
const counting = (each) => `declare Count, Sum : Position := 0; begin
  while Next (Source, Item) loop ${each} end loop; Rows.Put ("total" & Count'Img & " 0 0" & Sum'Img, ""); end;`;
/** Many rounds, so that the reading of the input counts for little. */
const NEVER_ASKS = `for Round in 1 .. 30 loop Open (Source, Input);
  ${counting("Count := Count + 1; Sum := Sum + Item.Stop - Item.Start;")} end loop;`;
const ASKS = counting(`declare Cursor : Part_Cursor; Found : Part; begin
  Open_Parts (Source, Item, Cursor);
  while Next_Part (Source, Cursor, Found) loop
    Count := Count + 1; Sum := Sum + (Found.Stop - Found.Start) * Part_Name'Pos (Found.Name);
  end loop; end;`);

const CASES = {
  without: [lexicon(""), NEVER_ASKS],
  idle: [lexicon(PARTS), NEVER_ASKS],
  shapedWithout: [lexicon("", ...SHAPING), NEVER_ASKS],
  shapedIdle: [lexicon(PARTS, ...SHAPING), NEVER_ASKS],
  asking: [lexicon(PARTS), ASKS],
  numbering: [NUMBERING, counting("Count := Count + 1; Sum := Position (Item.Value);")],
};
let scanners;

beforeAll(() => {
  const cases = Object.values(CASES);
  const built = buildAda2012Scanners(
    cases.map(([text]) => text),
    { statements: (index) => cases[index][1], flags: ["-O2", "-gnatn"] },
  );
  scanners = Object.fromEntries(Object.keys(CASES).map((name, index) => [name, built[index]]));
});

const escapes = (count, last) => `"${"%éab€".repeat(count)}${last}`;

function work(name, text, most = 0) {
  const { result, instructions } = instructionsOf((launcher) => scanners[name]([text], most, launcher));
  return { total: result[0][0], instructions };
}

// Each of three shaping statements adds a component to the token, which has to be stored.
test.each([
  ["without", "idle", 1.001],
  ["shapedWithout", "shapedIdle", 1.05],
])("%s and %s: a scanner that is never asked does at most %d times the work", (without, idle, most) => {
  const text = 'name + 12.5, "a%"b" $other #123 '.repeat(1_000);
  const [plain, withParts] = [without, idle].map((name) => work(name, text));
  expect(withParts.total).toEqual(plain.total);
  expect(plain.total.line).toBeGreaterThan(6_000);
  expect(withParts.instructions / plain.instructions).toBeLessThan(most);
});

// Both lengths take three levels of outlooks. A token is scanned again after each of its first 64 reads, so those are short.
test.each([
  ["asking", 0],
  ["asking", 10],
  ["numbering", 0],
])("%s, with reads of %i: four times the token is four times the work", (name, most) => {
  const [small, large] = [10_000, 40_000].map((count) => work(name, escapes(count, '"'), most));
  expect(large.total.end).toBe(4 * small.total.end);
  expect(small.total.end).toBeGreaterThan(0);
  expect(large.instructions / small.instructions).toBeLessThan(4.4);
});

test.each([
  ['"', 0, 1, 3],
  ["!", 65_536, 0, 6],
])("a token of 17 MB that ends in %s is cut up on a stack of 128 kB", (last, most, outer, weight) => {
  const count = 2_200_000;
  const launcher = ["sh", "-c", 'ulimit -s 128 && exec "$0" "$@"'];
  const [[total]] = scanners.asking([escapes(count, last)], most, launcher);
  expect([total.line, total.end]).toEqual([count + outer, count * weight]);
});

test("asking allocates nothing", () => {
  const [idle, asking] = ["idle", "asking"].map((name) => {
    const log = join(scratch(), "log");
    scanners[name]([escapes(10_000, '"')], 0, ["valgrind", "--error-exitcode=1", `--log-file=${log}`]);
    return /total heap usage: (.*)/.exec(read(log))[1];
  });
  expect(asking).toBe(idle);
});

// Lexicons that scan alike do the same work, to within 5%. Valgrind counts instructions.
import { join } from "node:path";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { instructionsOf } from "../../support/instructions";
import { output, read } from "../../support/machine";
import { RESPELLED } from "../../support/respelled";

/** Only a checksum of the places is printed, so that the scan is what is counted. */
const SUM = `declare type Sum_Type is mod 2**31; Sum : Sum_Type := 0; begin
  while Next (Source, Item) loop
    Sum := 31 * Sum + Sum_Type'Mod (Item.Start + 3 * Item.Stop + 5 * Item.Line + 7 * Item.Column);
  end loop;
  Rows.Put ("sum 0 0 0" & Sum'Img, "");
end;`;
const NAMES = Object.keys(RESPELLED);
/** The harness takes more to read a text than a scanner takes for it, so that is counted by itself. */
const NO_SCAN = `Open (Source, Text_Access'(new String'(""))); ${SUM}`;

let results;

beforeAll(() => {
  const library = output("gcc", ["-print-file-name=adainclude"]).trim();
  const text = ["a-convec.adb", "a-textio.ads", "s-regpat.adb"]
    .map((file) => read(join(library, file)))
    .join("");
  const scanners = buildAda2012Scanners([...Object.values(RESPELLED), RESPELLED.usual], {
    statements: (index) => (index < NAMES.length ? SUM : NO_SCAN),
    flags: ["-O2", "-gnatn", "-gnatp"],
  });
  const counts = scanners.map((scanner) => instructionsOf((launcher) => scanner([text], 0, launcher)));
  const reading = counts.pop().instructions;
  results = Object.fromEntries(
    counts.map(({ result, instructions }, at) => [
      NAMES[at],
      { sum: result[0][0].end, work: instructions - reading },
    ]),
  );
});

test.each(NAMES.filter((name) => name !== "usual"))("%s", (name) => {
  expect(results[name].sum).toBe(results.usual.sum);
  expect(Math.abs(results[name].work / results.usual.work - 1)).toBeLessThan(0.05);
});

// Random sequences of all that an `ada2012` scanner can do, against a plain model.
import { randomFrom } from "@lexgen/tools/random";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { randomScript, scriptRunner } from "../../support/cursor/ada-scripts";
import { lexiconOf, VARIANTS } from "../../support/cursor/lexicons";
import { spellLexicon } from "../../support/cursor/spelling";
import { SEED } from "../../support/random";

const RUNS = 150;
/** The most bytes that a read gives; 0 is from memory. */
const READS = [0, 1, 7, 1000];

// An action in Ada cannot reach its scanner, so it never looks ahead.
const variants = Object.entries(VARIANTS).filter(([, features]) => !features.includes("looksAhead"));
const lexicons = variants.map(([, features]) => lexiconOf(features));
let scanners;

beforeAll(() => {
  scanners = buildAda2012Scanners(
    lexicons.map((lexicon) => spellLexicon(lexicon, "ada")),
    { statements: (index) => scriptRunner(lexicons[index]) },
  );
});

test.each(variants.map(([name], index) => [name, index]))("%s", (_, index) => {
  const random = randomFrom(SEED);
  const runs = Array.from({ length: RUNS }, () => randomScript(lexicons[index], random));
  const kinds = new Set(runs.flatMap(({ rows }) => rows.map(({ kind }) => kind)));
  expect([kinds.has("action"), kinds.has("overflow")]).toEqual(["code", "modes"].map(lexicons[index].has));

  for (const most of READS) {
    const found = scanners[index](
      runs.flatMap(({ text, script }) => [text, script]),
      most,
    );
    runs.forEach((run, number) => expect({ ...run, most, rows: found[number] }).toEqual({ ...run, most }));
  }
});

import fc from "fast-check";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { besideTsc, countsOf } from "../../support/beside-tsc";
import { read, ROOT } from "../../support/machine";
import { SEED } from "../../support/random-lexicon";
import { typescriptCode } from "../../support/random-typescript";

/** TypeScript sources from all over a folder. Long ones are left out for the sake of time. */
function sourcesIn(folder, count) {
  const all = readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /(?<!\.d|\.generated|\.test)\.ts$/.test(name) && !name.includes("generated"))
    .sort()
    .map((name) => read(folder, name))
    .filter((text) => text.length < 6000 && !text.includes("%}") && !text.startsWith("#!"));
  return all.filter((_, at) => (at * count) % all.length < count);
}

/** Gives the counts, once nothing differs and lexgen refuses only what tsc or the format does. */
function holdToTsc(codes) {
  const results = besideTsc(codes);
  const isWrong = ({ outcome, objects }) => outcome === "differs" || (outcome === "refused" && !objects);
  expect(
    results
      .filter(isWrong)
      .slice(0, 2)
      .map((it) => ({ ...it, code: codes[it.index] })),
  ).toEqual([]);
  return countsOf(results);
}

test.each([
  ["libs", 80],
  ["node_modules/chevrotain/src", 20],
  ["node_modules/@azure/msal-common/src", 60],
  ["node_modules/@azure/msal-browser/src", 80],
  ["node_modules/table/node_modules/ajv/lib", 60],
])("the sources in %s become what tsc makes of them", (folder, count) => {
  const { same, ran } = holdToTsc(sourcesIn(folder, count));
  expect(same + ran).toBe(2 * count);
});

test.each([
  ["plain types", true, 200],
  ["all of TypeScript", false, 100],
])("random code with %s becomes what tsc makes of it", (_, isPlain, numRuns) => {
  const { same, ran } = holdToTsc(fc.sample(typescriptCode({ isPlain }), { seed: SEED, numRuns }));
  // Each is tried in two formats, and some are not valid.
  expect(same + ran).toBeGreaterThan(1.25 * numRuns);
});

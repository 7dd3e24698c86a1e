import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildAda2012, buildSample, CHECKED, FAST } from "./ada-programs";
import { buildFlex, buildRe2c } from "./c-peers";
import { type Contender, race, raceInside } from "./race";
import { kindsOf } from "./rules";
import { BASELINE } from "./scanner-module";
import { folderWith } from "./shell";
import { spellingsOf } from "./spellings";
import { inputOf, type Workload } from "./workloads";

const MEGABYTES = 66;
const LISTING = "../shared/paper/appendix-b.adb";

/** Whole processes, reading their input included; and then the scan alone, by a clock inside the process. */
export function raceNative(workload: Workload): Map<string, number> {
  const { name, lexicon, rules, documents } = workload;
  const text = inputOf(documents(), MEGABYTES);
  const input = join(folderWith(`${name}-input`, { input: text }), "input");
  const contender = (title: string, program: string, ...args: string[]): Contender => ({
    name: title,
    command: [program, input, ...args],
  });

  const kinds = kindsOf(rules);
  const fast = buildAda2012(`${name}-ada2012`, lexicon, kinds, FAST);
  const re2c = buildRe2c(`${name}-re2c`, rules);
  const older = BASELINE ? [buildAda2012(`${name}-baseline`, lexicon, kinds, FAST, { dist: BASELINE })] : [];
  const contenders = [
    contender("ada2012", fast),
    ...older.map((program) => contender("baseline", program)),
    contender("ada2012, from a stream", fast, "stream"),
    contender("ada2012, checks on", buildAda2012(`${name}-ada2012-checked`, lexicon, kinds, CHECKED)),
    contender(
      "ada2012, not inlined",
      buildAda2012(`${name}-ada2012-called`, lexicon, kinds, FAST, { next: "Next" }),
    ),
    contender("re2c -b", re2c),
    contender("flex -Cf", buildFlex(`${name}-flex-full`, rules, ["-Cf", "-8"])),
    contender("flex", buildFlex(`${name}-flex`, rules, [])),
  ];
  if (lexicon.endsWith("expression.lexicon")) {
    contenders.push(
      contender("ada", buildSample(`${name}-ada`, kinds, FAST)),
      contender("ada, checks on", buildSample(`${name}-ada-checked`, kinds, CHECKED)),
    );
    if (existsSync(LISTING)) {
      const listing = contender("1989 listing", buildSample(`${name}-listing`, kinds, FAST, LISTING));
      // It calls a lone digit UNRECOGNIZED.
      contenders.push({ ...listing, misnamesTokens: true });
    } else console.error(`The 1989 listing is left out: it is not at ${LISTING}.`);
  }
  const alone = [
    contender("scan: ada2012", fast),
    ...older.map((program) => contender("scan: baseline", program)),
    ...spellingsOf(workload).map((it, at) =>
      contender(`scan: ${it.title}`, buildAda2012(`${name}-spelling-${at}`, it.lexicon, it.kinds, FAST)),
    ),
    contender("scan: re2c -b", re2c),
  ];
  return new Map([...race(contenders, text.length, 7), ...raceInside(alone, text.length, 21)]);
}

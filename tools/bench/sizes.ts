import { minifiedSize, mooArray, tokenize, WHOLE_MODULE } from "./js-programs";
import { keywordLexicon } from "./keywords";
import { BASELINE, scannerSource } from "./scanner-module";
import type { Workload } from "./workloads";

/** Rows of a table: minified bytes of the whole module, and of a program that only tokenizes. */
export function measureSizes(workloads: readonly Workload[]): string[][] {
  const rows = [...workloads, { name: "700 keywords", ...keywordLexicon(700) }].map(
    ({ name, lexicon, rules }) => {
      const scanner = scannerSource(lexicon);
      const whole = minifiedSize(WHOLE_MODULE, scanner);
      const used = minifiedSize(tokenize(scanner).source(""), scanner);
      const beside = (ours: number, theirs: number): string[] => [
        `${theirs}`,
        `${(ours / theirs).toFixed(2)}x`,
      ];
      return [
        name,
        `${whole}`,
        ...(BASELINE ? beside(whole, minifiedSize(WHOLE_MODULE, scannerSource(lexicon, BASELINE))) : []),
        `${used}`,
        ...beside(used, minifiedSize(mooArray(rules).source(""))),
      ];
    },
  );
  const baseline = BASELINE ? ["baseline", "module / baseline"] : [];
  return [
    ["Minified bytes", "module", ...baseline, "tokenize alone", "moo and rules", "tokenize / moo"],
    ...rows,
  ];
}

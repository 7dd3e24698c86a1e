// Runs the tests that stand in a lexicon.
import { steeringActions, type Token } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { PatternTester } from "./pattern-tests";
import { ScanTester } from "./scan-tests";

/** An `Expect` is one test, and so is each text of a `Matches` or a `Rejects`. */
export interface PragmaTally {
  passed: number;
  failed: number;
  notRun: number;
}

/**
 * Reports each failure as an error, and each test that is not run in a note. `scanWithCode` scans with the real
 * scanner, and may throw. Without it, none of the lexicon's code is run.
 */
export function runPragmas(
  machine: Machine,
  problems: Problems,
  scanWithCode?: (text: string) => Token[],
  onScanned?: (text: string) => void,
): PragmaTally {
  const tally = { passed: 0, failed: 0, notRun: 0 };
  const { tests } = machine.lexicon;
  if (tests.length === 0) return tally;
  const scans = new ScanTester(machine, steeringActions(machine.lexicon), problems, scanWithCode);
  const patterns = new PatternTester(machine, problems);
  for (const test of tests) {
    if (test.pragma === "Expect") {
      const verdict = scans.run(test);
      tally[verdict]++;
      if (verdict !== "notRun") onScanned?.(test.input.text);
    } else for (const text of test.texts) tally[patterns.run(test, text)]++;
  }
  return tally;
}

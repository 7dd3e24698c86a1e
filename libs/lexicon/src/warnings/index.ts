import type { Machine } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { warnOfIdleDifferences } from "./differences";
import { warnOfOddWinners } from "./folding";
import { warnOfShaping } from "./shaping";
import { warnOfGaps, warnOfOverruns, warnOfTokens } from "./tokens";

/** Warns of the slips that only a lexicon's automata show. */
export function warnOfLexicon(machine: Machine, problems: Problems): void {
  warnOfTokens(machine, problems);
  if (machine.lexicon.matching === "lexicon") warnOfOverruns(machine, problems);
  warnOfOddWinners(machine, problems);
  if (!machine.lexicon.library) warnOfGaps(machine, problems);
  if (machine.lexicon.shaping) warnOfShaping(machine, problems);
  warnOfIdleDifferences(machine, problems);
}

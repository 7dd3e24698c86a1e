import { AutomatonTooLarge } from "@lexgen/automaton";
import { resultOrFault } from "@lexgen/source";

/** False if the work has used up its budget. What it has done by then stays. */
export function isWithinLimits(work: () => void): boolean {
  return !(resultOrFault(AutomatonTooLarge, work) instanceof AutomatonTooLarge);
}

import { AutomatonTooLarge } from "@lexgen/automaton";

/** False if the work has used up its budget. What it has done by then stays. */
export function isWithinLimits(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof AutomatonTooLarge) return false;
    throw error;
  }
}

import type { PlanDfa } from "../plan/outcomes";
import type { PlanOutcome } from "../plan/plan";

/**
 * For each state, the best match that a scanner has found on reaching it: an outcome, "none", or
 * "varies" when that depends on the way in. A scanner need not record again what is already known.
 */
export function bestSoFar(dfa: PlanDfa): (PlanOutcome | "none" | "varies" | undefined)[] {
  const best: ReturnType<typeof bestSoFar> = dfa.labels.map((label) => label?.outcome);
  for (const start of dfa.starts) best[start] = "none";
  const changed = [...best.keys()].filter((state) => best[state]);
  for (const state of changed) {
    for (const { to } of dfa.edges(state)) {
      if (dfa.labels[to]?.outcome || best[to] === best[state] || best[to] === "varies") continue;
      best[to] = best[to] ? "varies" : best[state];
      changed.push(to);
    }
  }
  return best;
}

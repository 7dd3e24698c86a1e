import { Dfa } from "@lexgen/automaton";
import type { PlanDfa } from "../plan/outcomes";
import { Nesting } from "./nesting";

const MOST_ROUNDS = 12;
/** Larger automata are not read state by state, and a jump in them costs nothing to notice. */
const MOST_STATES = 150;

type Redirection = readonly [from: number, to: number];

/**
 * Minimization shares states so well that it gives loops a second way in, and such a loop cannot nest.
 * This undoes a little of that by copying states; it gives up rather than double the automaton.
 */
export function untangle(minimal: PlanDfa): PlanDfa {
  if (minimal.size > MOST_STATES) return minimal;
  const plain = withCopies(minimal, detours(minimal));
  let dfa = plain;
  for (let round = 0; round < MOST_ROUNDS && dfa.size <= 2 * minimal.size; round++) {
    const successors = dfa.rows.map((_, state) => dfa.successors(state));
    const { tangles } = new Nesting(
      { starts: dfa.starts, successors, weights: successors.map(() => 1) },
      Infinity,
    );
    if (tangles.length === 0) return dfa;
    dfa = withCopies(dfa, tangles);
  }
  return plain;
}

/** In `Digit {['_'] Digit}`, the state after the underscore is also the one before the first digit. */
function detours(dfa: PlanDfa): Redirection[] {
  const ways = dfa.rows.map(() => 0);
  for (const start of dfa.starts) ways[start]!++;
  dfa.rows.forEach((_, state) => dfa.successors(state).forEach((to) => ways[to]!++));
  return dfa.rows.flatMap((_, state): Redirection[] => {
    const [only, ...others] = dfa.successors(state);
    const isDetour =
      only !== undefined && only !== state && others.length === 0 && !dfa.labels[state] && ways[state]! > 1;
    return isDetour && dfa.successors(only).includes(state) && dfa.successors(only).includes(only)
      ? [[only, state]]
      : [];
  });
}

/** Leads each of the edges to a new copy of its target. */
function withCopies(dfa: PlanDfa, redirections: readonly Redirection[]): PlanDfa {
  if (redirections.length === 0) return dfa;
  const rows = [...dfa.rows];
  const labels = [...dfa.labels];
  const copies = new Map<number, number>();
  for (const [from, to] of redirections) {
    if (!copies.has(to)) {
      const copy = labels.push(labels[to]) - 1;
      rows.push(rows[to]!.map((next) => (next === to ? copy : next)));
      copies.set(to, copy);
    }
    rows[from] = rows[from]!.map((next) => (next === to ? copies.get(to)! : next));
  }
  return new Dfa(dfa.alphabet, rows, labels, dfa.starts);
}

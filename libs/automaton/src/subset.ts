import type { Alphabet } from "./alphabet";
import { AutomatonTooLarge, type Budget } from "./budget";
import { LF } from "./char-set";
import { cached } from "./collections";
import { DEAD, Dfa } from "./dfa";
import type { Nfa } from "./nfa";
import { Guard } from "./regex";

/** A rule that has matched, provided that its guard holds. */
export interface Match {
  readonly rule: number;
  readonly guard: Guard;
}

/** An NFA state and the guard in force on reaching it, packed as `state * 4 + guard`. */
type Item = number;

/**
 * The subset construction. A start is never shared with a later state, so a label on any other state
 * means a match of text that is not empty. Matches are in the order of their rules.
 *
 * When the budget runs out, `blame` learns which rule is the likely cause.
 */
export function determinize(
  nfa: Nfa,
  alphabet: Alphabet,
  budget: Budget,
  blame?: (rule: number, error: AutomatonTooLarge) => void,
): Dfa<readonly Match[]> {
  const close = closureOf(nfa, budget);
  const subsets: Item[][] = [];
  const numbers = new Map<string, number>();
  const add = (items: Item[]): number => {
    budget.addState(subsets.push(items), alphabet.size);
    return subsets.length - 1;
  };
  const stateAfter = (targets: number[]): number => {
    const items = close(targets);
    return items.length === 0 ? DEAD : cached(numbers, items.join(), () => add(items));
  };

  const lineFeed = alphabet.classOf(LF);
  const rowOf = (items: Item[]): number[] => {
    const targets = new Array<number[] | undefined>(alphabet.size);
    for (const item of items) {
      const guard = item & 3;
      if (guard === Guard.atEnd) continue;
      for (const { set, to } of nfa.states[item >> 2]!.edges) {
        const classes = alphabet.classesIn(set);
        budget.spend(classes.length);
        for (const index of classes) {
          if (guard === Guard.none || index !== lineFeed) (targets[index] ??= []).push(to);
        }
      }
    }
    const row = new Array<number>(alphabet.size).fill(DEAD);
    let last: number[] = [];
    let lastState = DEAD;
    for (let index = 0; index < row.length; index++) {
      const list = targets[index];
      if (!list) continue;
      // Neighbouring classes mostly behave alike.
      if (!sameNumbers(list, last)) lastState = stateAfter((last = list));
      row[index] = lastState;
    }
    return row;
  };

  try {
    const starts = nfa.starts.map((start) => add(close([start])));
    const rows: number[][] = [];
    for (const items of subsets) rows.push(rowOf(items));
    const labels = subsets.map((items) => matchesIn(nfa, items));
    return new Dfa(alphabet, rows, labels, starts);
  } catch (error) {
    if (error instanceof AutomatonTooLarge) blame?.(mostVariedRule(nfa, subsets), error);
    throw error;
  }
}

function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Follows skips, keeps the weakest guard for each state, and drops states that only pass control on. */
function closureOf(nfa: Nfa, budget: Budget): (seeds: readonly number[]) => Item[] {
  const visitedIn = new Int32Array(nfa.states.length);
  const guards = new Uint8Array(nfa.states.length);
  let round = 0;
  return (seeds) => {
    round++;
    const kept: number[] = [];
    const pending = seeds.map((state) => state * 4);
    let steps = 0;
    for (let item = pending.pop(); item !== undefined; item = pending.pop(), steps++) {
      const index = item >> 2;
      const state = nfa.states[index]!;
      if (visitedIn[index] !== round) {
        if (state.accepts || state.edges.length > 0) kept.push(index);
      } else if (guards[index]! <= (item & 3)) continue;
      visitedIn[index] = round;
      guards[index] = item & 3;
      for (const { to, guard } of state.skips) pending.push(to * 4 + Math.max(guard, item & 3));
    }
    budget.spend(2 * steps + 8 * kept.length);
    return kept.map((index) => index * 4 + guards[index]!).sort((a, b) => a - b);
  };
}

function matchesIn(nfa: Nfa, items: readonly Item[]): Match[] | undefined {
  const matches = items
    .filter((item) => nfa.states[item >> 2]!.accepts)
    .map((item) => ({ rule: nfa.states[item >> 2]!.rule, guard: (item & 3) as Guard }));
  return matches.length > 0 ? matches : undefined;
}

/** The rule that takes the most different forms among the latest subsets. */
function mostVariedRule(nfa: Nfa, subsets: readonly Item[][]): number {
  const forms = new Map<number, Set<number>>();
  for (const items of subsets.slice(-1000)) {
    const hashes = new Map<number, number>();
    for (const item of items) {
      const { rule } = nfa.states[item >> 2]!;
      hashes.set(rule, (Math.imul(hashes.get(rule) ?? 0, 1_000_003) + item) | 0);
    }
    for (const [rule, hash] of hashes) forms.set(rule, (forms.get(rule) ?? new Set<number>()).add(hash));
  }
  return [...forms].sort((a, b) => b[1].size - a[1].size)[0]?.[0] ?? 0;
}

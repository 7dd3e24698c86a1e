// What a conversion asks of the automata of its drafts.
import {
  type Acceptance,
  AutomatonTooLarge,
  CharSet,
  DEAD,
  type Dfa,
  LF,
  LINE_ENDS,
  type Outcome,
  TokenAutomaton,
} from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import { attempt } from "@lexgen/source";
import type { ReadFile } from "./reading/file";
import type { TokenRule } from "./reading/rules";
import type { Findings } from "./writing/draft";
import type { Winners } from "./writing/tokens";

/** What is right for any file, before its automata are known. */
export const CAUTIOUS: Findings = { needsLexMatching: true, needsLineEnds: true, unmatched: CharSet.all };

/** Each token of the machine is one rule, which `ruleOf` gives by the token's id. */
export function findWinners({ automata }: Machine, ruleOf: ReadonlyMap<number, TokenRule>): Winners {
  const winners = new Map([...ruleOf.values()].map((rule) => [rule, new Set<TokenRule>()]));
  for (const automaton of automata) {
    const { subsets, rules, tokens } = automaton;
    for (const state of subsets.rows.keys()) {
      const [winner, ...losers] = automaton
        .matchesAt(state)
        .map(({ rule }) => ruleOf.get(tokens[rules[rule]!.rank]!.id)!);
      for (const loser of losers) winners.get(loser)!.add(winner!);
    }
  }
  return winners;
}

export function findNeeds(machine: Machine, { rules, checked }: ReadFile): Findings {
  const unmatched = findUnmatched(machine);
  return {
    needsLexMatching: needsLexMatching(machine),
    needsLineEnds:
      rules.some(({ alternative }) => alternative.atLineStart) ||
      unmatched.minus(CharSet.of(LF)).overlaps(LINE_ENDS) ||
      checked.aflex!.options.yylineno,
    unmatched,
  };
}

/** The characters that, in some mode, are no token by themselves. */
function findUnmatched({ automata }: Machine): CharSet {
  return CharSet.union(
    automata.map(({ minimal }) => {
      const edges = minimal.edges(minimal.starts[0]!).filter(({ to }) => minimal.labels[to]?.outcome);
      return CharSet.union(edges.map(({ set }) => set)).complement();
    }),
  );
}

/** Whether a machine that matches as lex does would find other tokens by a lexicon's own rules. */
function needsLexMatching({ automata, compiler }: Machine): boolean {
  const differs = ({ tokens, minimal }: TokenAutomaton): boolean =>
    !acceptAlike(minimal, new TokenAutomaton(tokens, compiler).minimal);
  return attempt(AutomatonTooLarge, () => automata.some(differs)) ?? true;
}

/** Minimal automata that accept alike are one graph, so each state has just one partner. */
function acceptAlike(one: Dfa<Acceptance>, other: Dfa<Acceptance>): boolean {
  const partners = new Map<number, number>();
  const pair = (state: number, partner: number): boolean => {
    if (state === DEAD || partner === DEAD) return state === partner;
    if (!partners.has(state)) partners.set(state, partner);
    return partners.get(state) === partner;
  };
  if (!one.starts.every((start, at) => pair(start, other.starts[at]!))) return false;
  for (const [state, partner] of partners) {
    if (!isSameOutcome(one.labels[state]?.outcome, other.labels[partner]?.outcome)) return false;
    if (!one.rows[state]!.every((to, column) => pair(to, other.rows[partner]![column]!))) return false;
  }
  return true;
}

function isSameOutcome(one?: Outcome, other?: Outcome): boolean {
  if (!one || !other) return one === other;
  return (
    one.token === other.token &&
    one.splits.length === other.splits.length &&
    one.splits.every((split, at) => split === other.splits[at])
  );
}

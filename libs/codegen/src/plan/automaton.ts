import {
  type Acceptance,
  Acceptances,
  type CharSet,
  CR,
  DEAD,
  Dfa,
  LF,
  LINE_ENDS,
  minimize,
  type Outcome,
  reachable,
  type SplitSearch,
} from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import type { EncodingFacts } from "./encodings";
import type { OutcomeTable, PlanDfa } from "./outcomes";
import type { PlanAction, PlanOutcome } from "./plan";
import type { SplitTable } from "./splits";
import { withoutWords } from "./words";

/** The automata of all modes as one minimal automaton for an encoding, with two starts for each mode. */
export function planAutomaton(
  machine: Machine,
  encoding: EncodingFacts,
  tables: { actions: readonly PlanAction[]; outcomes: OutcomeTable; splits: SplitTable },
  looksUpWords: boolean,
): PlanDfa {
  const { lexicon } = machine;
  const lineEnds = lexicon.lineEnds;
  const labels = new Acceptances<PlanOutcome>();

  const perMode = machine.automata.map(({ minimal }, mode): PlanDfa => {
    const isHeld = minimal.alphabet.classes.every(
      ({ min }, index) => encoding.repertoire.has(min) || minimal.rows.every((row) => row[index] === DEAD),
    );
    const held = isHeld ? minimal : minimize(minimal.restrict(encoding.repertoire));
    const dfa = machine.splits.size > 0 ? withoutIdleLineFeeds(held, machine.splits) : held;
    const lineEndEdges = dfa.allEdges().filter(({ set }) => set.overlaps(lineEnds));
    const afterLineEnd = reachable(
      lineEndEdges.map(({ to }) => to),
      (state) => dfa.successors(state),
    );

    const plan = (outcome: Outcome | undefined, state: number): PlanOutcome | undefined => {
      if (!outcome) return undefined;
      const kind = lexicon.patterns[outcome.token]!.text;
      const search = machine.splits.get(outcome);
      const action = tables.actions[lexicon.modes[mode]!.actions.get(kind)!.index];
      const planned = tables.outcomes.get(kind, action, search && tables.splits.get(search));
      if (afterLineEnd.has(state) && (!search || readsAnyOf(search.head, lineEnds)))
        planned.mayHoldLineEnd = true;
      return planned;
    };
    const relabelled = dfa.labels.map((label, state) =>
      labels.get(plan(label?.outcome, state), plan(label?.atEnd, state)),
    );
    return new Dfa(dfa.alphabet, dfa.rows, relabelled, [dfa.starts[0]!, dfa.starts.at(-1)!]);
  });
  const parts = looksUpWords ? perMode.map((dfa) => withoutWords(dfa, tables.outcomes, labels)) : perMode;
  const isMinimal = parts.length === 1 && parts[0] === perMode[0] && machine.splits.size === 0;
  return isMinimal ? parts[0]! : minimize(Dfa.sideBySide(parts));
}

function readsAnyOf(dfa: Dfa<unknown>, characters: CharSet): boolean {
  return dfa.rows.some((_, state) => dfa.edges(state).some(({ set }) => set.overlaps(characters)));
}

/** Whether two automata, from their starts in turn, accept the same texts that end with an LF. */
function agreeAfterLineFeeds(one: Dfa<true>, other: Dfa<true>): boolean {
  const lineFeed = one.alphabet.classOf(LF);
  const pairs = new Map(
    one.starts.map((start, at) => [`${start} ${other.starts[at]}`, [start, other.starts[at]!]]),
  );
  for (const [left, right] of pairs.values()) {
    for (const index of one.alphabet.classes.keys()) {
      const pair = [one.rows[left!]?.[index] ?? DEAD, other.rows[right!]?.[index] ?? DEAD];
      if (index === lineFeed && one.labels[pair[0]!] !== other.labels[pair[1]!]) return false;
      pairs.set(pair.join(" "), pair);
    }
  }
  return true;
}

/**
 * `Word # END_OF_LINE` is settled at a CR: an LF after it would lengthen the tail and change nothing.
 * Not waiting for that LF lets a scanner answer at a terminal.
 */
function withoutIdleLineFeeds(
  dfa: Dfa<Acceptance>,
  splits: ReadonlyMap<Outcome, SplitSearch>,
): Dfa<Acceptance> {
  const lineFeed = dfa.alphabet.classOf(LF);
  const otherEdges = dfa.allEdges().filter(({ set }) => set.min !== CR || set.max !== CR);
  const enteredOtherwise = new Set(otherEdges.map(({ to }) => to));
  const isIndifferent = ({ head, tail }: SplitSearch): boolean =>
    !readsAnyOf(head, LINE_ENDS) &&
    tail.rows.every((_, state) => {
      const afterCr = tail.next(state, CR);
      return afterCr === DEAD || tail.labels[afterCr] === tail.labels[tail.next(afterCr, LF)];
    });
  // The input may end after that LF, and the match must then be the same.
  const endsAlike = (usual: Outcome, atEnd: Outcome): boolean =>
    usual.splits.length === atEnd.splits.length &&
    usual.token === atEnd.token &&
    usual.splits.every((split, at) => split === atEnd.splits[at]) &&
    !readsAnyOf(splits.get(atEnd)!.head, LINE_ENDS) &&
    agreeAfterLineFeeds(splits.get(usual)!.tail, splits.get(atEnd)!.tail);
  const rows = dfa.rows.map((row, state) => {
    const label = dfa.labels[state];
    const search = label?.outcome && splits.get(label.outcome);
    const next = row[lineFeed]!;
    const isIdle =
      search &&
      !enteredOtherwise.has(state) &&
      dfa.labels[next] === label &&
      dfa.edges(next).length === 0 &&
      isIndifferent(search) &&
      (!label.atEnd || endsAlike(label.outcome!, label.atEnd));
    return isIdle ? row.with(lineFeed, DEAD) : row;
  });
  return new Dfa(dfa.alphabet, rows, dfa.labels, dfa.starts);
}

// Keywords cost an automaton a state for each letter, though they never change how far it reads: without
// them the same text would be a name. So their states can be labelled as the name's, which lets
// minimization fold them into its loop, and the word is looked up after the match.
//
// Only labels change, never whether a state accepts, and only in states whose every text is listed. Each
// of those texts is in the table with its true outcome. So tokens stay the same whatever is chosen here.
import { Acceptances, cached, type CharSet, Dfa, groupedBy, reachable } from "@lexgen/automaton";
import type { OutcomeTable, PlanDfa } from "./outcomes";
import type { PlanOutcome, PlanWord } from "./plan";

/** Fewer words than this read better, and run as fast, as plain code. */
const FEWEST_WORDS = 12;
const LONGEST_WORD = 64;
/** An edge with this many characters is one of a name; numbers and operators have fewer. */
const FEWEST_NAME_CHARACTERS = 17;
/** A short pattern such as `'r' Digit * 5` stands for more words than are worth listing. */
const MOST_WORDS_FOR_A_STATE = 4;

/** The texts that lead to a state: how many there are, and how each ends. */
interface Spellings {
  readonly state: number;
  count: number;
  longest: number;
  readonly ways: { readonly from: Spellings; readonly characters: readonly string[] }[];
}

/** The automaton of one mode, with the keywords that a wider token also matches taken out. It is not minimal. */
export function withoutWords(
  dfa: PlanDfa,
  outcomes: OutcomeTable,
  labels: Acceptances<PlanOutcome>,
): PlanDfa {
  const [start, lineStart] = dfa.starts;
  if (start === lineStart) return withLookUps(dfa, outcomes, labels);
  // One text may mean one thing at the start of a line, and another within it.
  const parts = dfa.starts.map((first) => new Dfa(dfa.alphabet, dfa.rows, dfa.labels, [first]));
  return Dfa.sideBySide(parts.map((part) => withLookUps(part, outcomes, labels)));
}

function withLookUps(dfa: PlanDfa, outcomes: OutcomeTable, labels: Acceptances<PlanOutcome>): PlanDfa {
  const [exact, folded] = [false, true].map((foldsCase) => findWordStates(dfa, foldsCase));
  const foldsCase = folded!.length > exact!.length;
  const relabelled = [...dfa.labels];
  const lookUps = new Map<PlanOutcome, PlanOutcome>();
  for (const group of groupedBy(foldsCase ? folded! : exact!, ({ wider }) => wider)) {
    const { wider } = group[0]!;
    const words = group.flatMap(({ spellings }): PlanWord[] => {
      const outcome = dfa.labels[spellings.state]!.outcome!;
      return outcome === wider ? [] : textsOf(spellings).map((text) => ({ text, outcome }));
    });
    if (words.length < FEWEST_WORDS) continue;
    words.sort((a, b) => (a.text < b.text ? -1 : 1));
    lookUps.set(wider, outcomes.lookUp({ words, foldsCase, otherwise: wider }));
    for (const { spellings } of group) relabelled[spellings.state] = labels.get(wider, undefined);
  }
  if (lookUps.size === 0) return dfa;
  const standIns = relabelled.map((label) =>
    label?.outcome && lookUps.has(label.outcome)
      ? labels.get(lookUps.get(label.outcome), label.atEnd)
      : label,
  );
  return new Dfa(dfa.alphabet, dfa.rows, standIns, dfa.starts);
}

/** The accepting states whose texts can be listed, each with the token that most longer texts are. */
function findWordStates(dfa: PlanDfa, foldsCase: boolean): { spellings: Spellings; wider: PlanOutcome }[] {
  const widerOf = new Map<number, PlanOutcome | undefined>();
  const found = spelledStates(dfa, foldsCase)
    .reverse()
    .flatMap((spellings) => {
      const { state } = spellings;
      const [widest] = dfa
        .edges(state)
        .filter(({ set }) => set.size >= FEWEST_NAME_CHARACTERS)
        .sort((a, b) => b.set.size - a.set.size);
      const wider =
        widest && plainOutcome(dfa, state) && (widerOf.get(widest.to) ?? plainOutcome(dfa, widest.to));
      widerOf.set(state, wider);
      return wider ? [{ spellings, wider }] : [];
    });
  let room = MOST_WORDS_FOR_A_STATE * dfa.size;
  return found
    .sort((a, b) => a.spellings.count - b.spellings.count)
    .filter(({ spellings }) => (room -= spellings.count) >= 0);
}

function plainOutcome({ labels }: PlanDfa, state: number): PlanOutcome | undefined {
  const { outcome, atEnd } = labels[state] ?? {};
  return outcome?.split || atEnd ? undefined : outcome;
}

/** The states that only short words lead to, earlier ones first. */
function spelledStates(dfa: PlanDfa, foldsCase: boolean): Spellings[] {
  const waysIn = dfa.rows.map(() => 0);
  for (const state of reachable(dfa.starts, (from) => dfa.successors(from)))
    for (const to of dfa.successors(state)) waysIn[to]!++;
  const spelled = [...new Set(dfa.starts)]
    .filter((state) => waysIn[state] === 0)
    .map((state): Spellings => ({ state, count: 1, longest: 0, ways: [] }));
  const begun = new Map<number, Spellings>();
  for (const from of spelled) {
    for (const { set, to } of from.longest < LONGEST_WORD ? dfa.edges(from.state) : []) {
      const characters = charactersOf(set, foldsCase);
      if (!characters) continue;
      const next = cached(begun, to, () => ({ state: to, count: 0, longest: 0, ways: [] }));
      next.count += from.count * characters.length;
      next.longest = Math.max(next.longest, from.longest + 1);
      if (next.ways.push({ from, characters }) === waysIn[to]) spelled.push(next);
    }
  }
  return spelled;
}

function textsOf({ ways }: Spellings): string[] {
  if (ways.length === 0) return [""];
  return ways.flatMap(({ from, characters }) =>
    textsOf(from).flatMap((text) => characters.map((last) => text + last)),
  );
}

/** A few printable ASCII characters. Where case is folded each letter must be there in both cases, and otherwise none. */
function charactersOf(set: CharSet, foldsCase: boolean): string[] | undefined {
  if (set.min <= 0x20 || set.max >= 0x7f) return undefined;
  const characters: string[] = [];
  for (const code of set.codes) {
    const isLetter = (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
    if (isLetter && set.has(code ^ 0x20) !== foldsCase) return undefined;
    if (!(isLetter && foldsCase && code < 0x61)) characters.push(String.fromCharCode(code));
  }
  return characters.length < FEWEST_NAME_CHARACTERS ? characters : undefined;
}

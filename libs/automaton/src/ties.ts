import { DEAD, type Dfa } from "./dfa";
import { Examples } from "./examples";
import { Guard } from "./regex";
import type { Acceptance, Outcome } from "./token";
import type { TokenAutomaton } from "./token-automaton";

/** Two tokens that match the same text. */
export interface Tie {
  readonly winner: number;
  readonly loser: number;
  readonly example: string;
  /**
   * `lookAhead`: a `#` alternative beats a plain one. `narrower`: the winner's language lies inside the
   * loser's. `outranked`: the loser is dropped for containing a third token. `first`: order of naming.
   */
  readonly reason: "lookAhead" | "narrower" | "outranked" | "first";
  /** The token that takes the example, when that is neither of the two. */
  readonly takenBy?: number;
  /** Present if the input must end after the example. */
  readonly atEnd?: true;
}

/** A token that no input can produce. */
export interface Loser {
  readonly token: number;
  /** Absent when the token matches no text at all. Of the reasons, only `first` depends on the order of naming. */
  readonly defeat?: { readonly example: string; readonly rival: number; readonly reason: Tie["reason"] };
}

/** A subset state, and the strongest guard that holds after the text that leads there. */
interface Place {
  readonly state: number;
  readonly strongest: Guard;
}

/** Each pair of tokens that tie, with a shortest example. */
export function findTies(automaton: TokenAutomaton): Tie[] {
  const { rules, rivalry, tokens } = automaton;
  const examples = new Examples(automaton.subsets);
  const ties = new Map<number, Tie>();
  const seen = new Set<string>();
  const isLex = automaton.matching === "lex";
  const isNarrower = (token: number, other: number): boolean => !isLex && rivalry.isNarrower(token, other);
  const places = examples.order.flatMap((state) =>
    automaton.endingsAt(state).map((strongest): Place => ({ state, strongest })),
  );
  for (const { state, strongest } of places) {
    const matched = automaton.rulesAt(state, strongest);
    if (matched.length < 2 || seen.has(matched.join())) continue;
    seen.add(matched.join());
    const ranksOf = (some: number[]): Set<number> => new Set(some.map((rule) => rules[rule]!.rank));
    const splits = ranksOf(isLex ? [] : matched.filter((rule) => rules[rule]!.split));
    const plain = isLex ? [...ranksOf(matched)] : automaton.plainRanks(state, strongest);
    const dropped = new Set(plain.filter((rank) => plain.some((other) => isNarrower(other, rank))));
    const standing = [...new Set([...splits, ...plain.filter((rank) => !dropped.has(rank)), ...dropped])];
    const example = examples.textTo(state);

    const reasonFor = (winner: number, loser: number): Tie["reason"] => {
      if (splits.has(winner)) return splits.has(loser) ? "first" : "lookAhead";
      if (isNarrower(winner, loser)) return "narrower";
      return winner < loser ? "first" : "outranked";
    };
    standing.forEach((first, place) => {
      for (const second of standing.slice(place + 1)) {
        const key = Math.min(first, second) * tokens.length + Math.max(first, second);
        const known = ties.get(key);
        if (known && (known.takenBy === undefined || place > 0 || known.example.length < example.length))
          continue;
        const swapped = !splits.has(first) && isNarrower(second, first);
        const [winner, loser] = swapped ? [second, first] : [first, second];
        ties.set(key, {
          winner: tokens[winner]!.id,
          loser: tokens[loser]!.id,
          example,
          reason: reasonFor(winner, loser),
          takenBy: place > 0 ? tokens[standing[0]!]!.id : undefined,
          ...(strongest === Guard.atEnd && { atEnd: true }),
        });
      }
    });
  }
  return [...ties.values()];
}

export function findLosers(automaton: TokenAutomaton): Loser[] {
  const { minimal, subsets, rules, tokens } = automaton;
  const winners = new Set(outcomesOf(minimal).map(({ token }) => token));
  if (tokens.every(({ id }) => winners.has(id))) return [];

  const examples = new Examples(subsets);
  const nearest = new Map<number, Place>();
  for (const state of examples.order) {
    for (const strongest of automaton.endingsAt(state)) {
      for (const rule of automaton.rulesAt(state, strongest))
        if (!nearest.has(rules[rule]!.rank)) nearest.set(rules[rule]!.rank, { state, strongest });
    }
  }
  return tokens.flatMap(({ id }, rank): Loser[] => {
    if (winners.has(id)) return [];
    const place = nearest.get(rank);
    if (!place) return [{ token: id }];
    const example = examples.textTo(place.state);
    const outcome = outcomeOn(minimal, example, place.strongest === Guard.atEnd);
    const reason = reasonOfDefeat(automaton, rank, place, outcome);
    return [{ token: id, defeat: { example, rival: outcome?.token ?? id, reason } }];
  });
}

/** Every outcome in some states, or else in all. */
export function outcomesOf(dfa: Dfa<Acceptance>, states: Iterable<number> = dfa.labels.keys()): Outcome[] {
  const labels = new Set(Array.from(states, (state) => dfa.labels[state]));
  return [...new Set([...labels].flatMap((label) => [label?.outcome ?? [], label?.atEnd ?? []].flat()))];
}

/** The first match in a text at the start of an input. */
export function outcomeOn(dfa: Dfa<Acceptance>, text: string, endsInput: boolean): Outcome | undefined {
  // The last start is the one at the start of a line, where every alternative applies.
  let state = dfa.starts.at(-1)!;
  let outcome: Outcome | undefined;
  for (const character of text) {
    if (state !== DEAD) state = dfa.next(state, character.codePointAt(0)!);
    outcome = dfa.labels[state]?.outcome ?? outcome;
  }
  return (endsInput && dfa.labels[state]?.atEnd) || outcome;
}

/** Why the token of `rank` loses to `winner`, on a text that leads to a place. */
function reasonOfDefeat(
  automaton: TokenAutomaton,
  rank: number,
  { state, strongest }: Place,
  winner?: Outcome,
): Tie["reason"] {
  const { matching, rules, rivalry, tokens } = automaton;
  const matched = automaton.rulesAt(state, strongest).map((rule) => rules[rule]!);
  if (matching === "lex" || matched.some((rule) => rule.rank === rank && rule.split)) return "first";
  if (winner?.splits.length) return "lookAhead";
  const narrower = automaton.plainRanks(state, strongest).filter((other) => rivalry.isNarrower(other, rank));
  if (narrower.length === 0) return "first";
  return narrower.some((other) => tokens[other]!.id === winner?.token) ? "narrower" : "outranked";
}

import { Acceptances } from "./acceptances";
import { AutomatonTooLarge } from "./budget";
import { cached } from "./collections";
import { DEAD, type Dfa, explore } from "./dfa";
import { minimize } from "./minimize";
import type { Nfa } from "./nfa";
import { choice, difference, EMPTY_TEXT, END_OF_INPUT, Guard, nodesOf, type Regex, sequence } from "./regex";
import type { RegexCompiler } from "./regex-compiler";
import { Rivalry } from "./rivalry";
import { determinize, type Match } from "./subset";
import type { Acceptance, Alternative, Matching, Outcome, TokenSpec } from "./token";

const WITHIN_INPUT = [Guard.notBeforeLf];
const BOTH_ENDINGS = [Guard.notBeforeLf, Guard.atEnd];

/** One rule of the NFA: a `#` alternative, or the plain alternatives of a token taken together. */
export interface Rule {
  /** The token's place in the list of tokens, which is its priority. */
  readonly rank: number;
  readonly regex: Regex;
  readonly atLineStart: boolean;
  readonly split?: Alternative;
  /** Whether it is a `#` alternative that holds END_OF_INPUT. */
  readonly seesEnd: boolean;
}

/**
 * The automata of one set of tokens, at every stage.
 *
 * All of the matching rules are settled here, so that a scanner has just one: the last accepting state
 * that it passed wins. Each stage starts at `starts[0]`; where a pattern holds `^`, a scanner at the
 * start of a line uses `starts[1]`.
 */
export class TokenAutomaton {
  readonly rules: readonly Rule[];
  readonly nfa: Nfa;
  /** Every rule that matches in each state, before any rivalry is settled. */
  readonly subsets: Dfa<readonly Match[]>;
  readonly rivalry: Rivalry;
  readonly dfa: Dfa<Acceptance>;
  readonly minimal: Dfa<Acceptance>;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly acceptances = new Acceptances<Outcome>();

  constructor(
    readonly tokens: readonly TokenSpec[],
    private readonly compiler: RegexCompiler,
    readonly matching: Matching = "lexicon",
  ) {
    this.rules = tokens.flatMap(rulesOf);
    this.nfa = this.buildNfa();
    this.subsets = determinize(this.nfa, compiler.alphabet, compiler.budget, (rule, error) => {
      error.token = tokens[this.rules[rule]?.rank ?? 0]?.id;
    });
    // A text at the end of the input counts apart from the same text elsewhere, as one at a line's start does.
    const candidates = this.subsets.rows.flatMap((_, state) =>
      this.endingsAt(state).map((strongest) => this.plainRanks(state, strongest)),
    );
    this.rivalry = new Rivalry(candidates, compiler.budget);
    this.dfa = matching === "lex" ? this.settleAsLex() : this.settle();
    this.minimal = minimize(this.dfa);
  }

  /** The rules that match the text that leads to a subset state. The empty text never counts. */
  matchesAt(state: number): readonly Match[] {
    return this.subsets.starts.includes(state) ? [] : (this.subsets.labels[state] ?? []);
  }

  /** The strongest guards under which a subset state has different matches: within the input, and maybe at its end. */
  endingsAt(state: number): readonly Guard[] {
    return this.matchesAt(state).some(({ guard }) => guard === Guard.atEnd) ? BOTH_ENDINGS : WITHIN_INPUT;
  }

  /** The numbers of the rules that match in a subset state under `strongest`. */
  rulesAt(state: number, strongest: Guard): number[] {
    return this.matchesAt(state)
      .filter(({ guard }) => guard <= strongest)
      .map(({ rule }) => rule);
  }

  /** The tokens with a plain match in a subset state under `strongest`, in order of priority. */
  plainRanks(state: number, strongest: Guard): number[] {
    const rules = this.rulesAt(state, strongest).map((rule) => this.rules[rule]!);
    return [...new Set(rules.filter((rule) => !rule.split).map((rule) => rule.rank))];
  }

  private buildNfa(): Nfa {
    const nfa = this.compiler.newNfa();
    nfa.addStart();
    if (this.rules.some((rule) => rule.atLineStart)) nfa.addStart();
    this.rules.forEach(({ rank, regex, atLineStart }, index) => {
      try {
        this.compiler.prepare(regex);
        nfa.addRule(index, regex, nfa.starts.slice(atLineStart ? 1 : 0));
      } catch (error) {
        if (error instanceof AutomatonTooLarge) error.token = this.tokens[rank]!.id;
        throw error;
      }
    });
    return nfa;
  }

  private settleAsLex(): Dfa<Acceptance> {
    return this.subsets.relabel((_, state) =>
      this.acceptances.get(
        this.firstOutcome(state, Guard.notBeforeLf),
        this.firstOutcome(state, Guard.atEnd),
      ),
    );
  }

  /** The first-named token that matches under `strongest`. A plain match of it leaves the longest head. */
  private firstOutcome(state: number, strongest: Guard): Outcome | undefined {
    const first = this.rules[this.matchesAt(state).find(({ guard }) => guard <= strongest)?.rule ?? -1];
    return first?.split ? this.splitOutcome(state, strongest) : first && this.outcome(first.rank, [], false);
  }

  /** Pairs each subset state with one bit: has a `#` matched? After that, plain matches are ignored. */
  private settle(): Dfa<Acceptance> {
    const { subsets } = this;
    const splitOutcomes = subsets.rows.map((_, state) => this.splitOutcome(state, Guard.notBeforeLf));
    if (!this.rules.some((rule) => rule.split))
      return subsets.relabel((_, state) => this.acceptance(state, false));
    return explore(subsets.alphabet, this.compiler.budget, {
      starts: subsets.starts.map((start) => start * 2),
      next(pair, index) {
        const to = subsets.rows[pair >> 1]![index]!;
        return to === DEAD ? DEAD : to * 2 + (splitOutcomes[to] ? 1 : pair & 1);
      },
      label: (pair) => this.acceptance(pair >> 1, (pair & 1) === 1),
    });
  }

  private acceptance(state: number, afterSplit: boolean): Acceptance | undefined {
    const outcomeUnder = (strongest: Guard): Outcome | undefined =>
      this.splitOutcome(state, strongest) ?? (afterSplit ? undefined : this.plainOutcome(state, strongest));
    return this.acceptances.get(outcomeUnder(Guard.notBeforeLf), outcomeUnder(Guard.atEnd));
  }

  private plainOutcome(state: number, strongest: Guard): Outcome | undefined {
    const rank = this.rivalry.winner(this.plainRanks(state, strongest));
    return rank === undefined ? undefined : this.outcome(rank, [], false);
  }

  /** The first-named token among the `#` alternatives that match under `strongest`. */
  private splitOutcome(state: number, strongest: Guard): Outcome | undefined {
    const rules = this.rulesAt(state, strongest).filter((rule) => this.rules[rule]!.split);
    if (rules.length === 0) return undefined;
    const { rank } = this.rules[rules[0]!]!;
    const own = rules.filter((rule) => this.rules[rule]!.rank === rank);
    const needsEnd = strongest === Guard.atEnd && own.some((rule) => this.rules[rule]!.seesEnd);
    return this.outcome(rank, own, needsEnd);
  }

  private outcome(rank: number, rules: readonly number[], needsEnd: boolean): Outcome {
    return cached(this.outcomes, `${rank} ${rules} ${needsEnd}`, () => {
      const splits = rules.map((rule) => this.rules[rule]!.split!);
      return { token: this.tokens[rank]!.id, splits, needsEnd };
    });
  }
}

/** All that an alternative reads. Before a tail, the head cannot be empty. */
export function wholeMatchOf({ head, tail }: Alternative): Regex {
  return tail ? sequence([difference(head, EMPTY_TEXT), tail]) : head;
}

function rulesOf({ alternatives }: TokenSpec, rank: number): Rule[] {
  const rules: Rule[] = [];
  for (const atLineStart of [false, true]) {
    const heads = alternatives
      .filter((it) => !it.tail && it.atLineStart === atLineStart)
      .map((it) => it.head);
    if (heads.length > 0) rules.push({ rank, regex: choice(heads), atLineStart, seesEnd: false });
  }
  for (const split of alternatives) {
    if (!split.tail) continue;
    const regex = wholeMatchOf(split);
    const seesEnd = nodesOf([regex]).includes(END_OF_INPUT);
    rules.push({ rank, regex, atLineStart: split.atLineStart, split, seesEnd });
  }
  return rules;
}

import {
  AutomatonTooLarge,
  Budget,
  buildPartTables,
  buildSplitSearch,
  chars,
  EMPTY_TEXT,
  type Outcome,
  outcomesOf,
  type PartTables,
  RegexCompiler,
  type SplitSearch,
  TokenAutomaton,
  type TokenSpec,
} from "@lexgen/automaton";
import { grouped, type Problems } from "@lexgen/source";
import type { Lexicon } from "./model";

/** A lexicon with its automata: all that an emitter or the interpreter needs. */
export interface Machine {
  readonly lexicon: Lexicon;
  readonly compiler: RegexCompiler;
  /** One for each mode. */
  readonly automata: readonly TokenAutomaton[];
  /** For each outcome of a `#` alternative. */
  readonly splits: ReadonlyMap<Outcome, SplitSearch>;
  /** Present under `pragma Parts`. */
  readonly parts?: PartTables;
}

export function buildMachine(
  lexicon: Lexicon,
  maxStates: number | undefined,
  problems: Problems,
): Machine | undefined {
  const budget = new Budget(maxStates);
  /** Where to point when the budget runs out and no better suspect is known. */
  let suspect: number | undefined;
  let task = "";
  try {
    const alternatives = lexicon.modes.flatMap(({ tokens }) => tokens.flatMap((token) => token.alternatives));
    const expressions = alternatives.flatMap(({ head, tail }) => (tail ? [head, tail] : [head]));
    const compiler = new RegexCompiler([...expressions, chars(lexicon.lineEnds)], budget);
    const automata = lexicon.modes.map(
      ({ tokens }) => new TokenAutomaton(tokens, compiler, lexicon.matching),
    );
    const splits = new Map<Outcome, SplitSearch>();
    for (const outcome of automata.flatMap(({ minimal }) => outcomesOf(minimal))) {
      suspect = outcome.token;
      if (outcome.splits.length > 0) splits.set(outcome, buildSplitSearch(outcome, compiler));
      else if (lexicon.emptyTokens?.has(outcome.token))
        splits.set(outcome, emptySplit(lexicon.asToken(outcome.token), compiler));
    }
    suspect = undefined;
    task = " to find its parts";
    const parts = lexicon.parts && buildPartTables(lexicon.parts.tokens, lexicon.matching, compiler);
    return { lexicon, compiler, automata, splits, parts };
  } catch (error) {
    if (!(error instanceof AutomatonTooLarge)) throw error;
    const pattern = lexicon.patterns[error.token ?? suspect ?? -1];
    const { origin } = lexicon;
    const subject = pattern ? origin.subjectOf(pattern.text) : `the ${origin.wording.whole}`;
    const limit = `the limit of ${grouped(budget.maxStates)} DFA states`;
    const need = error.exceeded === "states" ? `more than ${limit}` : `more work than ${limit} allows`;
    const help = "simplify it, or raise the limit with --max-states";
    problems.error("limit", pattern ?? lexicon.heading.name, `${subject} needs ${need}${task}`, help);
    return undefined;
  }
}

/** A split whose head is always empty. */
function emptySplit({ alternatives }: TokenSpec, compiler: RegexCompiler): SplitSearch {
  const tail = compiler
    .compile(alternatives[0]!.head)
    .relabel((guard) => (guard === undefined ? undefined : (true as const)));
  return { head: compiler.compile(EMPTY_TEXT).relabel(() => tail.starts), tail };
}

/** The tokens that some input gives. */
export function winnersOf({ automata }: Machine): Set<number> {
  return new Set(automata.flatMap(({ minimal }) => outcomesOf(minimal)).map(({ token }) => token));
}

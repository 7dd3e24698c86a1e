import {
  AutomatonTooLarge,
  Budget,
  buildSplitSearch,
  chars,
  EMPTY_TEXT,
  findLosers,
  findOverruns,
  type Loser,
  type Outcome,
  RegexCompiler,
  shortestUncovered,
  type SplitSearch,
  TokenAutomaton,
  type TokenSpec,
} from "@lexgen/automaton";
import { abridged, grouped, type Problems, quoted } from "@lexgen/source";
import { warnOfIdleDifferences } from "./differences";
import { warnOfOddWinners } from "./folding-warnings";
import type { Lexicon } from "./model";
import { warnOfRules } from "./rule-warnings";
import { warnOfShaping } from "./shaping-warnings";

/** A lexicon with its automata: all that an emitter or the interpreter needs. */
export interface Machine {
  readonly lexicon: Lexicon;
  readonly compiler: RegexCompiler;
  /** One for each mode. */
  readonly automata: readonly TokenAutomaton[];
  /** For each outcome of a `#` alternative. */
  readonly splits: ReadonlyMap<Outcome, SplitSearch>;
}

export function buildMachine(
  lexicon: Lexicon,
  maxStates: number | undefined,
  problems: Problems,
): Machine | undefined {
  const budget = new Budget(maxStates);
  /** Where to point when the budget runs out and no better suspect is known. */
  let suspect: number | undefined;
  try {
    const alternatives = lexicon.modes.flatMap(({ tokens }) => tokens.flatMap((token) => token.alternatives));
    const expressions = alternatives.flatMap(({ head, tail }) => (tail ? [head, tail] : [head]));
    const compiler = new RegexCompiler([...expressions, chars(lexicon.lineEnds)], budget);
    const automata = lexicon.modes.map(
      ({ tokens }) => new TokenAutomaton(tokens, compiler, lexicon.matching),
    );
    const splits = new Map<Outcome, SplitSearch>();
    for (const outcome of automata.flatMap(outcomesOf).filter((it) => it.splits.length > 0)) {
      suspect = outcome.token;
      splits.set(outcome, buildSplitSearch(outcome, compiler));
    }
    for (const outcome of automata.flatMap(outcomesOf))
      if (lexicon.emptyTokens?.has(outcome.token))
        splits.set(outcome, emptySplit(lexicon.asToken(outcome.token), compiler));
    const machine = { lexicon, compiler, automata, splits };
    const winners = new Set(automata.flatMap(outcomesOf).map(({ token }) => token));
    if (lexicon.aflex) {
      warnOfRules(machine, winners, problems);
      return machine;
    }
    warnOfTokens(machine, winners, problems);
    if (lexicon.matching === "lexicon") warnOfOverruns(machine, problems);
    warnOfOddWinners(machine, problems);
    warnOfGaps(machine, problems);
    if (lexicon.shaping) warnOfShaping(machine, problems);
    warnOfIdleDifferences(lexicon, compiler, problems);
    return machine;
  } catch (error) {
    if (!(error instanceof AutomatonTooLarge)) throw error;
    const pattern = lexicon.patterns[error.token ?? suspect ?? -1];
    const [part, whole] = lexicon.aflex
      ? ["this rule", "the file"]
      : [`the pattern ${pattern?.text}`, "the lexicon"];
    const subject = pattern ? part : whole;
    const limit = `the limit of ${grouped(budget.maxStates)} DFA states`;
    const message =
      error.exceeded === "states"
        ? `${subject} needs more than ${limit}`
        : `${subject} needs more work than ${limit} allows`;
    problems.error(
      "limit",
      pattern ?? lexicon.heading.name,
      message,
      "simplify it, or raise the limit with --max-states",
    );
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

/** Every outcome that a scanner can reach. */
export function outcomesOf({ minimal }: TokenAutomaton): Outcome[] {
  const outcomes = [...new Set(minimal.labels)].flatMap((label) => [label?.outcome, label?.atEnd]);
  return [...new Set(outcomes)].filter((outcome) => outcome !== undefined);
}

const AS_IN_LEX =
  "write `pragma Lex_Matching;`, under which the longest match wins, and then the token named first";

const MENDS_OF_DEFEAT = {
  first: "narrow the rival with `-`, or name this token first; `lexgen check` lists every tie",
  lookAhead: `a \`#\` wins over every plain match, even a longer one, in any order; give this token a \`#\` too, or ${AS_IN_LEX}`,
  narrower: `a narrower token wins a tie in any order; remove one of the two, or ${AS_IN_LEX}`,
  outranked: `this token drops out of the tie in any order, since a third one is narrower; remove it, or ${AS_IN_LEX}`,
};

function warnOfTokens(
  { lexicon, automata }: Machine,
  winners: ReadonlySet<number>,
  problems: Problems,
): void {
  const losers = new Map<number, Loser>();
  for (const automaton of automata) {
    const { subsets, rules, tokens } = automaton;
    for (const loser of findLosers(automaton)) losers.set(loser.token, loser);
    for (const { rule } of subsets.labels[subsets.starts.at(-1)!] ?? []) {
      const name = lexicon.patterns[tokens[rules[rule]!.rank]!.id]!;
      const help = "an empty match is ignored; for one or more of x, write `x {x}`";
      problems.warning("matches-empty", name, `the token ${name.text} can match the empty text`, help);
    }
  }
  for (const { token, defeat } of losers.values()) {
    const name = lexicon.patterns[token]!;
    if (winners.has(token)) continue;
    if (!defeat) problems.warning("matches-nothing", name, `the token ${name.text} matches nothing`);
    else {
      const message = `the token ${name.text} can never win: ${lexicon.patterns[defeat.rival]!.text} takes ${quoted(abridged(defeat.example))}`;
      problems.warning("never-wins", name, message, MENDS_OF_DEFEAT[defeat.reason]);
    }
  }
}

function warnOfOverruns({ lexicon: { patterns, lineEnds }, automata }: Machine, problems: Problems): void {
  for (const { taker, victim, example } of automata.flatMap(({ minimal }) =>
    findOverruns(minimal, lineEnds),
  )) {
    const name = patterns[taker]!;
    const rival = patterns[victim]!.text;
    const mend =
      taker === victim
        ? "give the plain alternative a name, X, and write `- (X {all})` before the `#`"
        : `write \`- (${rival} {all})\` before the \`#\``;
    problems.warning(
      "overruns-token",
      name,
      `the \`#\` of ${name.text} wins even after a whole ${rival}, such as ${quoted(abridged(example))}`,
      `${mend}; if you mean it, add \`-- lexgen: allow overruns-token\``,
    );
  }
}

function warnOfGaps({ lexicon, automata }: Machine, problems: Problems): void {
  lexicon.modes.forEach(({ actions, declaration }, index) => {
    const example = actions.has("UNRECOGNIZED")
      ? undefined
      : shortestUncovered(automata[index]!.minimal, lexicon.lineEnds);
    if (example === undefined) return;
    const where = declaration ? ` in mode ${declaration.text}` : "";
    const message = `UNRECOGNIZED characters${where}, as in ${quoted(abridged(example))}, are skipped silently`;
    problems.warning(
      "no-others",
      declaration ?? lexicon.heading.name,
      message,
      "add an action `when others =>`",
    );
  });
}

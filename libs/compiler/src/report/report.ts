import {
  chooseSplit,
  findBackUps,
  findTies,
  type Outcome,
  pump,
  shortestMatch,
  shortestUncovered,
  type Split,
  type Tie,
} from "@lexgen/automaton";
import { ENCODINGS } from "@lexgen/codegen";
import { DEFAULT_RULE, type Machine, outcomesOf } from "@lexgen/model";
import { abridged, type Problems, quoted } from "@lexgen/source";

/** What `lexgen check` finds in one mode. docs/cli.md describes it, and tools rely on it. */
export interface ModeReport {
  readonly name: string;
  readonly tokens: readonly string[];
  readonly states: { readonly nfa: number; readonly dfa: number; readonly minimal: number };
  readonly ties: readonly {
    readonly winner: string;
    readonly loser: string;
    readonly example: string;
    readonly reason: Tie["reason"];
    readonly takenBy?: string;
  }[];
  readonly backUps: readonly {
    readonly token: string;
    readonly accepted: string;
    readonly example: string;
    readonly bounded: boolean;
    readonly distance: number | null;
  }[];
  readonly lookAheads: readonly {
    readonly token: string;
    readonly method: Split["method"];
    readonly length?: number;
    readonly bounded: boolean;
  }[];
  readonly uncovered: string | null;
}

export interface Report {
  readonly name: string;
  readonly modes: readonly ModeReport[];
  /** Set for a `.l` file, which has other words for things. */
  readonly isAflex?: true;
}

/** Explains a lexicon, and warns of the one thing that can make its scanner slower than linear. */
export function explain(machine: Machine, problems: Problems): Report {
  const { lexicon, automata } = machine;
  const nameOf = (token: number): string => lexicon.patterns[token]!.text;
  const modes = automata.map((automaton, index): ModeReport => {
    const { nfa, dfa, minimal, tokens } = automaton;
    const lookAheads = outcomesOf(automaton)
      .filter((outcome) => machine.splits.has(outcome))
      .map((outcome) => lookAhead(machine, outcome, problems));
    return {
      name: lexicon.modes[index]!.name,
      tokens: tokens.map(({ id }) => nameOf(id)),
      states: { nfa: nfa.states.length, dfa: dfa.size, minimal: minimal.size },
      ties: findTies(automaton).map(({ winner, loser, takenBy, ...rest }) => ({
        winner: nameOf(winner),
        loser: nameOf(loser),
        ...rest,
        takenBy: takenBy === undefined ? undefined : nameOf(takenBy),
      })),
      backUps: findBackUps(minimal).map(({ outcome, accepted, overrun, distance }) => ({
        token: outcome
          ? nameOf(outcome.token)
          : lexicon.lineEnds.has(accepted.codePointAt(0)!)
            ? "END_OF_LINE"
            : "UNRECOGNIZED",
        accepted,
        example: accepted + overrun,
        bounded: distance < Infinity,
        distance: distance < Infinity ? distance : null,
      })),
      lookAheads: [...new Map(lookAheads.map((entry) => [JSON.stringify(entry), entry])).values()],
      uncovered: shortestUncovered(minimal, lexicon.lineEnds) ?? null,
    };
  });
  if (!lexicon.aflex) return { name: lexicon.heading.name.text, modes };

  // Only here, since files that have worked for years are full of them.
  for (const name of lexicon.aflex.unusedDefinitions)
    problems.warning(
      "unused-pattern",
      name,
      `the definition ${name.text} is never used`,
      `write \`{${name.text}}\` in a rule, or remove it`,
    );
  const asRules = modes.map((mode, index): ModeReport => ({
    ...mode,
    tokens: [...new Set(mode.tokens)].filter((name) => name !== DEFAULT_RULE),
    ties: mode.ties.filter(({ winner, loser }) => loser !== DEFAULT_RULE && loser !== winner),
    uncovered: leftToDefaultRule(machine, index),
  }));
  return { name: lexicon.heading.name.text, modes: asRules, isAflex: true };
}

/** The warnings of `explain` about time, without the rest of its work. */
export function warnOfUnboundedTails(machine: Machine, problems: Problems): void {
  for (const outcome of machine.automata.flatMap(outcomesOf))
    if (machine.splits.has(outcome)) lookAhead(machine, outcome, problems);
}

/** A byte that no rule of the file takes, a legible one if possible. */
function leftToDefaultRule({ lexicon, automata }: Machine, mode: number): string | null {
  const { minimal } = automata[mode]!;
  const bytes = Array.from({ length: 256 }, (_, index) => (index + 0x21) % 256);
  const byte = bytes.find((code) => {
    const { token } = minimal.labels[minimal.next(minimal.starts[0]!, code)]!.outcome!;
    return lexicon.patterns[token]!.text === DEFAULT_RULE;
  });
  return byte === undefined ? null : String.fromCharCode(byte);
}

function lookAhead(
  { lexicon, splits }: Machine,
  outcome: Outcome,
  problems: Problems,
): ModeReport["lookAheads"][number] {
  const name = lexicon.patterns[outcome.token]!;
  const search = splits.get(outcome)!;
  const growth = pump(search.tail);
  if (growth) {
    const example = `${shortestMatch(search.head) ?? ""}${growth.before}${growth.repeated.repeat(3)}${growth.after}`;
    const message = `the tail of ${name.text} has no bound, as in ${quoted(abridged(example))} with ever more ${quoted(abridged(growth.repeated))}`;
    const count = lexicon.aflex ? "x{1,80}" : "x * 1 .. 80";
    const help = `a tail is scanned again after each token, so such input can take quadratic time; a count such as \`${count}\` bounds it`;
    problems.warning("unbounded-tail", name, message, help);
  }
  const split = chooseSplit(search, ENCODINGS["utf-32"].width);
  return {
    token: name.text,
    method: split.method,
    length: "length" in split ? split.length : undefined,
    bounded: !growth,
  };
}

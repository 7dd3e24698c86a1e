import {
  chooseSplit,
  findBackUps,
  findTies,
  type Outcome,
  outcomesOf,
  pump,
  shortestMatch,
  shortestUncovered,
  type Split,
  type Tie,
  type TokenAutomaton,
} from "@lexgen/automaton";
import { ENCODINGS } from "@lexgen/codegen";
import type { Lexicon, Machine, Wording } from "@lexgen/model";
import { excerpt, type Problems } from "@lexgen/source";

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
    /** Present if the input must end after the example. */
    readonly atEnd?: true;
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

export type BackUp = ModeReport["backUps"][number];
export type LookAhead = ModeReport["lookAheads"][number];

export interface Report {
  readonly name: string;
  /** None in a library. */
  readonly modes: readonly ModeReport[];
  /** Present for a library: the names of its patterns. */
  readonly library?: readonly string[];
  readonly wording: Wording;
}

/** Explains a lexicon, and warns of the one thing that can make its scanner slower than linear. */
export function explain(machine: Machine, problems: Problems): Report {
  const { lexicon, automata } = machine;
  const { origin } = lexicon;
  const nameOf = (token: number): string => lexicon.patterns[token]!.text;
  const heading = { name: lexicon.heading.name.text, wording: origin.wording };
  if (lexicon.library) return { ...heading, modes: [], library: lexicon.patterns.map(({ text }) => text) };
  const modes = automata.map((automaton, index): ModeReport => {
    const { nfa, dfa, minimal, tokens } = automaton;
    const lookAheads = outcomesOf(minimal)
      .filter((outcome) => machine.splits.has(outcome))
      .map((outcome) => lookAhead(machine, outcome, problems));
    const mode: ModeReport = {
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
    return origin.defaultToken ? withoutDefault(mode, automaton, lexicon) : mode;
  });
  origin.warnInCheck?.(problems);
  return { ...heading, modes };
}

/** The warnings of `explain` about time, without the rest of its work. */
export function warnOfUnboundedTails(machine: Machine, problems: Problems): void {
  for (const outcome of machine.splits.keys()) lookAhead(machine, outcome, problems);
}

/** What the default token takes counts as uncovered: a byte, and a legible one if possible. */
function withoutDefault(mode: ModeReport, { minimal }: TokenAutomaton, lexicon: Lexicon): ModeReport {
  const { defaultToken } = lexicon.origin;
  const bytes = Array.from({ length: 256 }, (_, at) => (at + 0x21) % 256);
  const byte = bytes.find((code) => {
    const { token } = minimal.labels[minimal.next(minimal.starts[0]!, code)]!.outcome!;
    return lexicon.patterns[token]!.text === defaultToken;
  });
  return {
    ...mode,
    // A rule whose head can be empty is two tokens of one name.
    tokens: [...new Set(mode.tokens)].filter((name) => name !== defaultToken),
    ties: mode.ties.filter(({ winner, loser }) => loser !== defaultToken && loser !== winner),
    uncovered: byte === undefined ? null : String.fromCharCode(byte),
  };
}

function lookAhead({ lexicon, splits }: Machine, outcome: Outcome, problems: Problems): LookAhead {
  const name = lexicon.patterns[outcome.token]!;
  const search = splits.get(outcome)!;
  const growth = pump(search.tail);
  if (growth) {
    const example = `${shortestMatch(search.head) ?? ""}${growth.before}${growth.repeated.repeat(3)}${growth.after}`;
    const message = `the tail of ${name.text} has no bound, as in ${excerpt(example)} with ever more ${excerpt(growth.repeated)}`;
    const help = `a tail is scanned again after each token, so such input can take quadratic time; a count such as \`${lexicon.origin.wording.sampleCount}\` bounds it`;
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

import {
  type Acceptance,
  type Dfa,
  Guard,
  isPending,
  reachable,
  type TokenAutomaton,
} from "@lexgen/automaton";
import { UsageError } from "@lexgen/codegen";
import { buildMachine, labelSet, type Machine, type Wording } from "@lexgen/model";
import { keyOf, listed, Problems, suggestion } from "@lexgen/source";

export const STAGES = ["nfa", "dfa", "minimal"] as const;

export interface GraphRequest {
  readonly stage: (typeof STAGES)[number];
  readonly pattern?: string;
  readonly mode?: string;
  readonly maxStates?: number;
}

export interface GraphNode {
  readonly state: number;
  /** What it accepts. */
  readonly tokens: readonly string[];
  /** Whether a scanner that stops here gives back what it has read. */
  readonly fallsBack: boolean;
}

/** The automaton of one mode, or of one pattern. */
export interface Graph {
  readonly title: string;
  /** The place of its mode in the lexicon. */
  readonly mode: number;
  /** The second, if there is one, applies at the start of a line. */
  readonly starts: readonly number[];
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly label: readonly string[];
    readonly readsNothing?: boolean;
  }[];
}

const SKIP_LABELS = {
  [Guard.none]: "ε",
  [Guard.notBeforeLf]: "ε, not before LF",
  [Guard.atEnd]: "ε, at the end",
};

export function buildGraphs(machine: Machine, { stage, pattern, mode, maxStates }: GraphRequest): Graph[] {
  if (pattern !== undefined) machine = narrowed(machine, pattern, maxStates);
  const { modes, patterns, emptyTokens, origin } = machine.lexicon;
  const { wording } = origin;
  const names = modes.map(({ name }) => name);
  const indexes =
    mode === undefined || pattern !== undefined ? [...modes.keys()] : [indexOf(wording, "mode", mode, names)];
  const nameOf: Namer = (token, looksAhead) =>
    patterns[token]!.text + (looksAhead || emptyTokens?.has(token) ? ` ${wording.lookAheadSign}` : "");
  return indexes.map((index) => {
    const automaton = machine.automata[index]!;
    const drawn = stage === "nfa" ? nfaGraph(automaton, nameOf) : dfaGraph(automaton[stage], nameOf);
    return { title: names[index]!, mode: index, ...drawn };
  });
}

function indexOf(wording: Wording, sort: "mode" | "pattern", name: string, names: readonly string[]): number {
  const index = names.findIndex((candidate) => keyOf(candidate) === keyOf(name));
  if (index >= 0) return index;
  throw new UsageError(
    `the ${wording.whole} has no ${wording[sort]} called ${name}; ${suggestion(name, names) ?? `it has ${listed(names.slice(0, 20))}`}`,
  );
}

function narrowed({ lexicon }: Machine, pattern: string, maxStates: number | undefined): Machine {
  const names = lexicon.patterns.map(({ text }) => text);
  const id = indexOf(lexicon.origin.wording, "pattern", pattern, names);
  const mode = { name: names[id]!, tokens: [lexicon.asToken(id)], actions: new Map() };
  const problems = new Problems();
  const machine = buildMachine({ ...lexicon, modes: [mode] }, maxStates, problems);
  if (!machine) throw new UsageError(problems.list()[0]!.message);
  return machine;
}

/** With the sign of look-ahead, where there is some. */
type Namer = (token: number, looksAhead?: boolean) => string;

type Drawn = Pick<Graph, "starts" | "nodes" | "edges">;

function nfaGraph({ nfa, rules, tokens }: TokenAutomaton, nameOf: Namer): Drawn {
  return {
    starts: nfa.starts,
    nodes: nfa.states.map(({ accepts, rule }, state) => ({
      state,
      tokens: accepts ? [nameOf(tokens[rules[rule]!.rank]!.id, rules[rule]!.split !== undefined)] : [],
      fallsBack: false,
    })),
    edges: nfa.states.flatMap(({ edges, skips }, from) => [
      ...edges.map(({ set, to }) => ({ from, to, label: labelSet(set) })),
      ...skips.map(({ to, guard }) => ({ from, to, label: [SKIP_LABELS[guard]], readsNothing: true })),
    ]),
  };
}

function dfaGraph(dfa: Dfa<Acceptance>, nameOf: Namer): Drawn {
  const entered = reachable(
    dfa.starts.flatMap((start) => dfa.successors(start)),
    (state) => dfa.successors(state),
  );
  return {
    starts: dfa.starts,
    nodes: dfa.labels.map(({ outcome, atEnd } = {}, state) => ({
      state,
      tokens: [
        ...(outcome ? [nameOf(outcome.token, outcome.splits.length > 0)] : []),
        ...(atEnd ? [`${nameOf(atEnd.token, true)} at the end`] : []),
      ],
      fallsBack: isPending(dfa, state) && entered.has(state),
    })),
    edges: dfa.rows.flatMap((_, from) =>
      dfa.edges(from).map(({ set, to }) => ({ from, to, label: labelSet(set) })),
    ),
  };
}

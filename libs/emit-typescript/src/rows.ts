// The automaton over symbols, with the three predefined kinds built in, so that every match has an outcome.
import { cached, CharSet, CR, depthFirst, LF } from "@lexgen/automaton";
import {
  type PlanMode,
  type PlanOutcome,
  type PlanSet,
  type PlanState,
  setOf,
  type TemplateData,
} from "@lexgen/codegen";
import { END_SYMBOL, TRAIL_SYMBOL } from "./symbols";

export interface Row {
  readonly edges: RowEdge[];
  readonly outcome?: PlanOutcome;
  readonly outcomeAtEnd?: PlanOutcome;
  /** Given where visits are noted, which keeps the time linear. */
  readonly slot?: number;
}

export interface RowEdge {
  readonly symbols: CharSet;
  readonly to: Row;
}

const NO_CHARACTERS = CharSet.of(END_SYMBOL, TRAIL_SYMBOL);
const NOWHERE: Row = { edges: [] };

/** Where matching starts: for each mode one row, or two in a lexicon with line anchors. */
export function firstRows({ states, modes, symbolCount, lineEnds, hasLineAnchors }: TemplateData): Row[] {
  const rows = rowsOf(states);
  const characters = CharSet.range(0, symbolCount - 1).minus(NO_CHARACTERS);
  const lineEnd = setOf(lineEnds.set.symbols);
  const pairStart = lineEnds.joinsCrLf ? CharSet.of(CR) : CharSet.empty;

  const withFallBacks = (start: Row, { endOfLine, unrecognized, endOfInput }: PlanMode): Row => {
    const afterCr = (row: Row): Row => ({
      ...orElse(row, endOfLine),
      edges: [
        ...edgesOn(row, CharSet.of(LF), (to) => orElse(to, endOfLine)),
        ...edgesOn(row, characters.minus(CharSet.of(LF)), (to) => to).filter(({ to }) => to !== NOWHERE),
      ],
    });
    const edges = [
      ...edgesOn(start, characters.minus(lineEnd), (to) => orElse(to, unrecognized)),
      ...edgesOn(start, lineEnd.minus(pairStart), (to) => orElse(to, endOfLine)),
      ...edgesOn(start, pairStart, (to) => (to.outcome ? to : afterCr(to))),
    ];
    return { edges, outcomeAtEnd: start.outcomeAtEnd ?? endOfInput };
  };
  return modes.flatMap((mode) =>
    (hasLineAnchors ? [mode.start, mode.lineStart] : [mode.start]).map((start) =>
      withFallBacks(rows[start]!, mode),
    ),
  );
}

function rowsOf(states: readonly PlanState[]): Row[] {
  // Every cycle that accepts nothing passes through a state with a slot.
  const isPending = (state: number): boolean => !states[state]!.outcome;
  const { cycleHeads } = depthFirst([...states.keys()].filter(isPending), (state) =>
    states[state]!.edges.map(({ to }) => to).filter(isPending),
  );
  const slots = new Map([...cycleHeads].map((state, slot) => [state, slot]));
  const rows = states.map(({ number, outcome, outcomeAtEnd }): Row => ({
    edges: [],
    outcome,
    outcomeAtEnd,
    slot: slots.get(number),
  }));
  const known = new Map<PlanSet, CharSet>();
  for (const { number, edges } of states) {
    for (const { set, to } of edges)
      rows[number]!.edges.push({ symbols: cached(known, set, () => setOf(set.symbols)), to: rows[to]! });
  }
  return rows;
}

/** A row's edges on just these symbols, and one to nowhere for the rest of them, each with a changed target. */
function edgesOn({ edges }: Row, wanted: CharSet, change: (to: Row) => Row): RowEdge[] {
  const rest = wanted.minus(CharSet.union(edges.map(({ symbols }) => symbols)));
  return [...edges, { symbols: rest, to: NOWHERE }]
    .filter(({ symbols }) => symbols.overlaps(wanted))
    .map(({ symbols, to }) => ({ symbols: symbols.intersect(wanted), to: change(to) }));
}

/** The row, or where it accepts nothing, a copy that accepts `outcome`. */
function orElse(row: Row, outcome: PlanOutcome): Row {
  return row.outcome ? row : { edges: row.edges, outcome, outcomeAtEnd: row.outcomeAtEnd };
}

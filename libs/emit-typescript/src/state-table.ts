// The automaton as the data of one small loop. state-table.hbs unpacks it, and table-match.hbs runs it.
import { depthFirst } from "@lexgen/automaton";
import type { PlanOutcome, PlanSet, PlanState, TemplateData } from "@lexgen/codegen";
import { packed } from "./packing";

/** After a column for each symbol, a row has its outcome, its outcome at the end of the input, and its slot. */
const EXTRA_COLUMNS = 3;

export interface StateTable {
  readonly rowCount: number;
  readonly rowLength: number;
  readonly lines: readonly string[];
  /** The rows where matching starts: for each mode one, or two in a lexicon with line anchors. */
  readonly firstRows: readonly number[];
  readonly hasOutcomesAtEnd: boolean;
  /** Whether a character above U+FFFF may settle a match. */
  readonly endsInPairs: boolean;
}

export function cellCount({ states, symbolCount }: TemplateData): number {
  return states.length * (symbolCount + EXTRA_COLUMNS);
}

export function stateTable({ states, modes, symbolCount, hasLineAnchors }: TemplateData): StateTable {
  const starts = modes.flatMap(({ start, lineStart }) => (hasLineAnchors ? [start, lineStart] : [start]));
  // A state that settles the match needs no row: the edge to it holds the outcome.
  const settled = (to: number): PlanOutcome | undefined => {
    const { edges, outcome, outcomeAtEnd } = states[to]!;
    return edges.length === 0 && !outcomeAtEnd ? outcome : undefined;
  };
  const rows = states.filter(({ number }) => !settled(number) || starts.includes(number));
  const rowNumbers = new Map(rows.map(({ number }, index) => [number, index + 1]));
  const edges = rows.flatMap((row) => row.edges);
  const sets = [...new Set(edges.map(({ set }) => set))];
  const setNumbers = new Map(sets.map((set, index) => [set, index]));
  const slots = slotsOf(states);
  const rowLength = symbolCount + EXTRA_COLUMNS;

  const setData = ({ symbols }: PlanSet): number[] => [
    symbols.length,
    ...symbols.flatMap(({ first, last }) => [first, last - first + 1]),
  ];
  const rowData = (row: PlanState): number[] => [
    ...[row.outcome?.number, row.outcomeAtEnd?.number, slots.get(row.number)].map(
      (value) => (value ?? -1) + 1,
    ),
    row.edges.length,
    ...row.edges.flatMap(({ set, to }) => {
      const outcome = settled(to);
      return [setNumbers.get(set)!, outcome ? 2 * outcome.number + 1 : 2 * rowNumbers.get(to)!];
    }),
  ];
  return {
    rowCount: rows.length + 1,
    rowLength,
    lines: packed([sets.length, ...sets.flatMap(setData), ...rows.flatMap(rowData)]),
    firstRows: starts.map((start) => rowNumbers.get(start)! * rowLength),
    hasOutcomesAtEnd: rows.some(({ outcomeAtEnd }) => outcomeAtEnd),
    endsInPairs: edges.some(({ set, to }) => set.isAstral && settled(to)),
  };
}

/** Numbers the states whose visits are noted: every cycle that accepts nothing passes through one. */
function slotsOf(states: readonly PlanState[]): Map<number, number> {
  const isPending = (state: number): boolean => !states[state]!.outcome;
  const { cycleHeads } = depthFirst([...states.keys()].filter(isPending), (state) =>
    states[state]!.edges.map(({ to }) => to).filter(isPending),
  );
  return new Map([...cycleHeads].map((state, slot) => [state, slot]));
}

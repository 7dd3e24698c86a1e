// The automaton as the data of one small loop. state-table.hbs unpacks it, and table-match.hbs runs it.
import type { CharSet } from "@lexgen/automaton";
import type { PlanOutcome, TemplateData } from "@lexgen/codegen";
import { packed } from "./packing";
import { firstRows, type Row } from "./rows";

/** After a column for each symbol, a row has its outcome, its outcome at the end of the input, and its slot. */
const EXTRA_COLUMNS = 3;

export interface StateTable {
  readonly rowCount: number;
  readonly rowLength: number;
  readonly lines: readonly string[];
  /** The rows where matching starts: for each mode one, or two in a lexicon with line anchors. */
  readonly firstRows: readonly number[];
}

export function cellCount({ states, symbolCount }: TemplateData): number {
  return states.length * (symbolCount + EXTRA_COLUMNS);
}

/** The rows that the table holds, numbered from 1. */
export function tableRows(data: TemplateData): { starts: Row[]; numbers: Map<Row, number> } {
  const starts = firstRows(data);
  const reached = new Set(starts);
  for (const { edges } of reached) for (const { to } of edges) if (!settledOutcome(to)) reached.add(to);
  return { starts, numbers: new Map([...reached].map((row, index) => [row, index + 1])) };
}

export function stateTable(data: TemplateData): StateTable {
  const { starts, numbers: rowNumbers } = tableRows(data);
  const rows = [...rowNumbers.keys()];
  const sets = new Map(rows.flatMap(({ edges }) => edges.map(({ symbols }) => [symbols.key, symbols])));
  const setNumbers = new Map([...sets.keys()].map((key, index) => [key, index]));
  const rowLength = data.symbolCount + EXTRA_COLUMNS;

  const setData = ({ ranges }: CharSet): number[] => [
    ranges.length,
    ...ranges.flatMap(([first, last]) => [first, last - first + 1]),
  ];
  const rowData = ({ outcome, outcomeAtEnd, slot, edges }: Row): number[] => [
    ...[outcome?.number, outcomeAtEnd?.number, slot].map((value) => (value ?? -1) + 1),
    edges.length,
    ...edges.flatMap(({ symbols, to }) => {
      const settled = settledOutcome(to);
      return [setNumbers.get(symbols.key)!, settled ? 2 * settled.number + 1 : 2 * rowNumbers.get(to)!];
    }),
  ];
  return {
    rowCount: rows.length + 1,
    rowLength,
    lines: packed([sets.size, ...[...sets.values()].flatMap(setData), ...rows.flatMap(rowData)]),
    firstRows: starts.map((start) => rowNumbers.get(start)! * rowLength),
  };
}

/** A state that settles the match needs no row in the table: the edge to it holds the outcome. */
export function settledOutcome({ edges, outcome, outcomeAtEnd }: Row): PlanOutcome | undefined {
  return edges.length === 0 && !outcomeAtEnd ? outcome : undefined;
}

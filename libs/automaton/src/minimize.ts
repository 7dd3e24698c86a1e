import { groupedBy } from "./collections";
import { DEAD, Dfa } from "./dfa";
import { Partition } from "./partition";

/**
 * Hopcroft's minimization. States are equal when their labels are identical (`===`) and their
 * successors are equal. States that can reach no label are dropped, and the rest are numbered breadth
 * first from the starts, so equal languages give equal tables.
 *
 * Invariant: the partition is stable against every block before `splitter`. A split gives the smaller
 * half a new number at the end, so each state is in a splitter O(log n) times.
 */
export function minimize<Label>(dfa: Dfa<Label>): Dfa<Label> {
  const incoming = new Incoming(dfa);
  const byLabel = groupedBy(liveStates(dfa, incoming), (state) => dfa.labels[state]);
  const partition = new Partition(dfa.size, byLabel);
  const sources: number[][] = dfa.alphabet.classes.map(() => []);
  const used: number[] = [];

  for (let splitter = 0; splitter < partition.size; splitter++) {
    for (const state of partition.membersOf(splitter)) {
      for (let edge = incoming.firsts[state]!; edge < incoming.firsts[state + 1]!; edge++) {
        const index = incoming.classes[edge]!;
        if (sources[index]!.push(incoming.sources[edge]!) === 1) used.push(index);
      }
    }
    for (let index = used.pop(); index !== undefined; index = used.pop()) {
      const list = sources[index]!;
      for (let source = list.pop(); source !== undefined; source = list.pop()) partition.mark(source);
      partition.split();
    }
  }
  return quotient(dfa, partition.blockOf);
}

/** The transitions of an automaton, sorted by their targets. */
class Incoming {
  readonly firsts: Int32Array;
  readonly sources: Int32Array;
  readonly classes: Int32Array;

  constructor({ rows }: Dfa<unknown>) {
    const firsts = (this.firsts = new Int32Array(rows.length + 1));
    for (const row of rows) {
      for (let index = 0; index < row.length; index++) if (row[index] !== DEAD) firsts[row[index]!]!++;
    }
    for (let state = 1; state <= rows.length; state++) firsts[state]! += firsts[state - 1]!;
    this.sources = new Int32Array(firsts[rows.length]!);
    this.classes = new Int32Array(firsts[rows.length]!);
    rows.forEach((row, source) => {
      for (let index = 0; index < row.length; index++) {
        if (row[index] === DEAD) continue;
        const edge = --firsts[row[index]!]!;
        this.sources[edge] = source;
        this.classes[edge] = index;
      }
    });
  }
}

function liveStates(dfa: Dfa<unknown>, incoming: Incoming): number[] {
  const isLive = dfa.labels.map((label) => label !== undefined);
  const live = [...isLive.keys()].filter((state) => isLive[state]);
  for (const state of live) {
    for (let edge = incoming.firsts[state]!; edge < incoming.firsts[state + 1]!; edge++) {
      const source = incoming.sources[edge]!;
      if (!isLive[source]) live.push(source);
      isLive[source] = true;
    }
  }
  return live;
}

/** One state for each block. A start that matches nothing (block -1) stays, with no edges. */
function quotient<Label>(dfa: Dfa<Label>, blockOf: Int32Array): Dfa<Label> {
  const numbers = new Int32Array(dfa.size + 1).fill(-1);
  const representatives: number[] = [];
  const numberOf = (state: number): number => {
    const slot = blockOf[state]! + 1;
    if (numbers[slot] === -1) numbers[slot] = representatives.push(state) - 1;
    return numbers[slot]!;
  };
  const starts = dfa.starts.map(numberOf);
  const rows: number[][] = [];
  for (const state of representatives) {
    rows.push(dfa.rows[state]!.map((to) => (to === DEAD || blockOf[to] === -1 ? DEAD : numberOf(to))));
  }
  const labels = representatives.map((state) => dfa.labels[state]);
  return new Dfa(dfa.alphabet, rows, labels, starts);
}

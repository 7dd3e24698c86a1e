import type { Alphabet } from "./alphabet";
import type { Budget } from "./budget";
import type { CharSet } from "./char-set";
import { cached } from "./collections";

/** Where a missing transition leads. */
export const DEAD = -1;

export interface Edge {
  readonly set: CharSet;
  readonly to: number;
}

/** A deterministic automaton whose states carry a label; `undefined` accepts nothing. */
export class Dfa<Label> {
  private readonly edgeLists: (readonly Edge[] | undefined)[];

  constructor(
    readonly alphabet: Alphabet,
    /** For each state, the next state for each class of the alphabet. */
    readonly rows: readonly (readonly number[])[],
    readonly labels: readonly (Label | undefined)[],
    readonly starts: readonly number[],
  ) {
    this.edgeLists = rows.map(() => undefined);
  }

  get size(): number {
    return this.rows.length;
  }

  next(state: number, code: number): number {
    return this.rows[state]![this.alphabet.classOf(code)]!;
  }

  /** One edge for each successor, in the order of their lowest characters. */
  edges(state: number): readonly Edge[] {
    return (this.edgeLists[state] ??= this.groupEdges(this.rows[state]!));
  }

  allEdges(): Edge[] {
    return this.rows.flatMap((_, state) => this.edges(state));
  }

  /** Every character that leads anywhere from a state. */
  charactersFrom(state: number): CharSet {
    return this.alphabet.setOf(
      [...this.rows[state]!.keys()].filter((index) => this.rows[state]![index] !== DEAD),
    );
  }

  successors(state: number): number[] {
    return this.edges(state).map((edge) => edge.to);
  }

  relabel<Other>(label: (old: Label | undefined, state: number) => Other | undefined): Dfa<Other> {
    return new Dfa(this.alphabet, this.rows, this.labels.map(label), this.starts);
  }

  /** Keeps only the transitions on `allowed`, which must be a union of classes. */
  restrict(allowed: CharSet): Dfa<Label> {
    const kept = this.alphabet.classes.map((set) => allowed.has(set.min));
    const rows = this.rows.map((row) => row.map((to, index) => (kept[index] ? to : DEAD)));
    return new Dfa(this.alphabet, rows, this.labels, this.starts);
  }

  /** Several automata over one alphabet as one, with all their starts in order. */
  static sideBySide<Label>(parts: readonly Dfa<Label>[]): Dfa<Label> {
    if (parts.length === 1) return parts[0]!;
    const rows: number[][] = [];
    const starts: number[] = [];
    for (const part of parts) {
      const offset = rows.length;
      for (const start of part.starts) starts.push(start + offset);
      for (const row of part.rows) rows.push(row.map((to) => (to === DEAD ? DEAD : to + offset)));
    }
    const labels = parts.flatMap((part) => part.labels);
    return new Dfa(parts[0]!.alphabet, rows, labels, starts);
  }

  private groupEdges(row: readonly number[]): Edge[] {
    const classesByTarget = new Map<number, number[]>();
    for (let index = 0; index < row.length; index++) {
      const to = row[index]!;
      if (to !== DEAD) cached(classesByTarget, to, () => []).push(index);
    }
    return Array.from(classesByTarget, ([to, classes]) => ({ set: this.alphabet.setOf(classes), to }));
  }
}

/** An automaton given by functions over states that are plain numbers. */
export interface Construction<Label> {
  readonly starts: readonly number[];
  next(state: number, characterClass: number): number;
  label(state: number): Label | undefined;
}

/** Tabulates the reachable part of a construction, such as the product of two automata. */
export function explore<Label>(alphabet: Alphabet, budget: Budget, from: Construction<Label>): Dfa<Label> {
  const numbers = new Map<number, number>();
  const found: number[] = [];
  const numberOf = (state: number): number =>
    cached(numbers, state, () => {
      budget.addState(found.push(state), alphabet.size);
      return found.length - 1;
    });
  const starts = from.starts.map(numberOf);
  const rows: number[][] = [];
  for (const state of found) {
    const row = new Array<number>(alphabet.size);
    for (let index = 0; index < row.length; index++) {
      const to = from.next(state, index);
      row[index] = to === DEAD ? DEAD : numberOf(to);
    }
    rows.push(row);
  }
  const labels = found.map((state) => from.label(state));
  return new Dfa(alphabet, rows, labels, starts);
}

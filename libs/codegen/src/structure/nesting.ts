import { depthFirst, reachable } from "@lexgen/automaton";

/** Beyond this, indentation would cost more than the nesting explains. */
const MAX_DEPTH = 40;
const MAX_BLOCKS = 16;
/** Each round that finds a loop with two ways in may uncover more; after these, all loops are cut. */
const PATIENT_ROUNDS = 12;

export interface Graph {
  readonly starts: readonly number[];
  /** Leaves out the states that have no edges: their code is repeated wherever it is needed. */
  readonly successors: readonly (readonly number[])[];
  /** About how much code each state needs. */
  readonly weights: readonly number[];
}

/**
 * Decides how the states of an automaton nest, so that each one's code is written exactly once.
 *
 * A state with one way in stands inside the branch that leads to it. One with several stands after a
 * block that they all leave, within its nearest dominator. A state that a cycle returns to heads a loop.
 * That covers every graph whose loops have one way in. Where it fails, or would nest too deeply or grow
 * too large, a state becomes an entry: the root of a region of its own, which is reached by a jump.
 */
export class Nesting {
  readonly entries: Set<number>;
  /** For each state: the entry of its region, the state that it stands in, and the size of its code. */
  readonly regions: number[] = [];
  private readonly parents: number[] = [];
  readonly sizes: number[] = [];
  /** For each state, those that follow its blocks, innermost first. */
  readonly joins: number[][] = [];
  readonly loopHeads = new Set<number>();
  /** The edges that close a loop which has a second way in. */
  readonly tangles: [from: number, to: number][] = [];

  private readonly order: number[];
  private readonly places: number[] = [];
  private readonly predecessors: number[][];

  constructor(
    private readonly graph: Graph,
    private readonly maxRegionSize: number,
  ) {
    this.entries = new Set(graph.starts);
    this.order = depthFirst(graph.starts.toReversed(), (state) => graph.successors[state]!).order;
    this.order.forEach((state, place) => (this.places[state] = place));
    this.predecessors = graph.successors.map(() => []);
    for (const state of this.order)
      for (const to of graph.successors[state]!) this.predecessors[to]!.push(state);

    for (let round = 0, count = 0; count !== this.entries.size; round++) {
      this.assignParents();
      count = this.entries.size;
      this.findLoops(round);
      if (count === this.entries.size) this.limitSize();
      if (count === this.entries.size) this.limitDepth();
    }
  }

  /** The entries, each before those that it leads to. */
  get orderedEntries(): number[] {
    return this.order.filter((state) => this.entries.has(state));
  }

  /** The states from which control can come back to the head of a loop. */
  loopOf(head: number): Set<number> {
    const isWithin = (state: number): boolean =>
      this.regions[state] === this.regions[head] && this.places[state]! >= this.places[head]!;
    return reachable([head], (state) => this.predecessors[state]!.filter(isWithin));
  }

  private assignParents(): void {
    for (const state of this.order) {
      const earlier = this.predecessors[state]!.filter((from) => this.places[from]! < this.places[state]!);
      if (earlier.some((from) => this.regions[from] !== this.regions[earlier[0]!])) this.entries.add(state);
      this.joins[state] = [];
      if (this.entries.has(state)) {
        this.regions[state] = this.parents[state] = state;
        continue;
      }
      const parent = earlier.reduce((a, b) => this.commonAncestor(a, b));
      this.parents[state] = parent;
      this.regions[state] = this.regions[parent]!;
      if (earlier.length > 1) this.joins[parent]!.push(state);
    }
  }

  private commonAncestor(a: number, b: number): number {
    while (a !== b) {
      if (this.places[a]! > this.places[b]!) a = this.parents[a]!;
      else b = this.parents[b]!;
    }
    return a;
  }

  private findLoops(round: number): void {
    this.loopHeads.clear();
    for (const state of this.order) {
      for (const from of this.predecessors[state]!) {
        if (this.places[from]! < this.places[state]!) continue;
        const isInside =
          this.regions[from] === this.regions[state] && this.commonAncestor(from, state) === state;
        if (isInside) this.loopHeads.add(state);
        else if (round === 0 && !this.graph.starts.includes(state)) this.tangles.push([from, state]);
        if (!isInside || (round >= PATIENT_ROUNDS && from !== state)) this.entries.add(state);
      }
    }
  }

  private limitSize(): void {
    const children: number[][] = this.graph.weights.map(() => []);
    for (const state of this.order.toReversed()) {
      const own = children[state]!.sort((a, b) => this.sizes[a]! - this.sizes[b]!);
      let size = own.reduce((sum, child) => sum + this.sizes[child]!, this.graph.weights[state]!);
      while (size > this.maxRegionSize && own.length > 0) {
        size -= this.sizes[own.at(-1)!]!;
        this.entries.add(own.pop()!);
      }
      this.sizes[state] = size;
      if (!this.entries.has(state)) children[this.parents[state]!]!.push(state);
    }
  }

  private limitDepth(): void {
    const depths = this.graph.weights.map(() => 0);
    for (const state of this.order) {
      const parent = this.parents[state]!;
      const place = this.joins[parent]!.indexOf(state);
      const blocks = this.joins[parent]!.length - 1 - place;
      const depth = depths[parent]! + blocks + (place < 0 ? 1 : 0) + (this.loopHeads.has(parent) ? 1 : 0);
      if (depth > MAX_DEPTH) this.entries.add(state);
      if (!this.entries.has(state)) depths[state] = depth;
      for (const join of this.joins[state]!.splice(MAX_BLOCKS)) this.entries.add(join);
    }
  }
}

import { cached, type CharSet, chooseSplit, type Edge, minimize, type SplitSearch } from "@lexgen/automaton";
import type { EncodingFacts } from "./encodings";
import type { PlanSearchState, PlanSplit } from "./plan";
import type { SetTable } from "./set-table";

type SearchState = Omit<PlanSearchState, "edges"> & { readonly edges: readonly Edge[] };

/** The distinct ways in which the `#` patterns of a lexicon find their splits, in one encoding. */
export class SplitTable {
  readonly splits: PlanSplit[] = [];
  private readonly states: SearchState[] = [];
  private readonly known = new Map<SplitSearch, PlanSplit>();

  constructor(private readonly encoding: EncodingFacts) {}

  get characterSets(): CharSet[] {
    return this.states.flatMap(({ edges }) => edges.map(({ set }) => set));
  }

  get(search: SplitSearch): PlanSplit {
    return cached(this.known, search, () => this.plan(search));
  }

  private plan(search: SplitSearch): PlanSplit {
    const { repertoire, width } = this.encoding;
    const split = chooseSplit(
      { head: minimize(search.head.restrict(repertoire)), tail: search.tail.restrict(repertoire) },
      width,
    );
    // All that have one fixed length share a split.
    const same =
      split.method !== "search" &&
      this.splits.find((it) => it.method === split.method && it.length === split.length);
    if (same) return same;
    const details = split.method === "search" ? this.addSearch(split) : split;
    this.splits.push({ number: this.splits.length + 1, ...details });
    return this.splits.at(-1)!;
  }

  searchStates(sets: SetTable): PlanSearchState[] {
    return this.states.map((state) => ({
      ...state,
      edges: state.edges.map(({ set, to }) => ({ set: sets.get(set), to })),
    }));
  }

  /** Numbers the states from 1, which leaves 0 for "no state". */
  private addSearch({ head, tail }: SplitSearch): Omit<PlanSplit, "number"> {
    const headBase = this.states.length + 1;
    const tailBase = headBase + head.size;
    const add = (own: readonly Edge[], base: number, starts: readonly number[], accepts: boolean): void => {
      const edges = own.map(({ set, to }) => ({ set, to: base + to }));
      const spawns = starts.map((start) => tailBase + start);
      this.states.push({ number: this.states.length + 1, edges, spawns, accepts });
    };
    head.labels.forEach((starts, state) => add(head.edges(state), headBase, starts ?? [], false));
    tail.labels.forEach((accepts, state) => add(tail.edges(state), tailBase, [], accepts === true));
    return {
      method: "search",
      head: headBase + head.starts[0]!,
      tails: { first: tailBase, last: this.states.length },
    };
  }
}

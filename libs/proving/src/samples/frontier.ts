import { type Budget, cached } from "@lexgen/automaton";
import type { Duty } from "../walk/duty";

/** Tails that overlap can leave very many sets of duties at one place. */
const MOST_RIVALS = 64;

interface Rival {
  readonly duties: readonly Duty[];
  readonly depth: number;
}

/** The places that a search has reached. To come again with more duties, or a deeper stack, is of no use. */
export class Frontier {
  private readonly reached = new Map<unknown, Rival[]>();
  private readonly crowded = new Set<unknown>();

  constructor(private readonly budget: Budget) {}

  /** Whether it has turned away a way to some place that might have led further than the others. */
  get hasGaps(): boolean {
    return this.crowded.size > 0;
  }

  isNew(place: unknown, duties: readonly Duty[], depth = 0): boolean {
    const rivals = cached(this.reached, place, (): Rival[] => []);
    this.budget.spend(1 + rivals.length);
    if (rivals.some((it) => it.depth <= depth && it.duties.every((duty) => duties.includes(duty))))
      return false;
    if (duties.length === 0) this.crowded.delete(place);
    else if (rivals.length >= MOST_RIVALS) {
      if (rivals.every((it) => it.duties.length > 0)) this.crowded.add(place);
      return false;
    }
    rivals.unshift({ duties, depth });
    return true;
  }
}

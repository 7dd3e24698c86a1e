import { AutomatonTooLarge, Budget } from "@lexgen/automaton";
import { grouped } from "@lexgen/source";

/** About a hundredth of a second. */
const STEPS_BETWEEN_CALLS = 100_000;

export interface Metering {
  /** A lower limit on work than the one that follows from the limit on states. */
  readonly mostSteps?: number;
  /** Called often in a long run, with how many pairs of states the walk in hand has met. */
  readonly onProgress?: (pairs: number) => void;
}

/** The budget of one comparison, however many walks it takes. */
export class Meter extends Budget {
  private pairs = 0;
  private spent = 0;
  private due = STEPS_BETWEEN_CALLS;

  constructor(
    maxStates?: number,
    private readonly metering: Metering = {},
  ) {
    super(maxStates);
  }

  override spend(steps: number): void {
    super.spend(steps);
    if ((this.spent += steps) < this.due) return;
    if (this.spent > (this.metering.mostSteps ?? Infinity)) throw new AutomatonTooLarge("work");
    this.due = this.spent + STEPS_BETWEEN_CALLS;
    this.metering.onProgress?.(this.pairs);
  }

  /** Accounts for the `count`th pair of states of a walk. */
  addPair(count: number): void {
    this.pairs = count;
    this.addState(count, 0);
  }

  /** Which limit `work` has met, if any. */
  limitOf(work: () => void): string | undefined {
    try {
      work();
      return undefined;
    } catch (error) {
      if (!(error instanceof AutomatonTooLarge)) throw error;
      const limit = `the limit of ${grouped(this.maxStates)} states`;
      const need = error.exceeded === "states" ? `more than ${limit}` : `more work than ${limit} allows`;
      return `the comparison needs ${need}; --max-states raises it`;
    }
  }
}

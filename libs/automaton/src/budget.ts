export const DEFAULT_MAX_STATES = 100_000;

/** Steps of work allowed for each permitted state: few states can still be very costly ones. */
const STEPS_PER_STATE = 1_000;

/** Thrown when an automaton outgrows its budget. */
export class AutomatonTooLarge extends Error {
  /** The token whose pattern is most to blame, once known. */
  token?: number;

  constructor(readonly exceeded: "states" | "work") {
    super(`the automaton exceeds its limit on ${exceeded}`);
  }
}

/** Bounds the time and memory of one compilation. */
export class Budget {
  private steps: number;

  constructor(readonly maxStates: number = DEFAULT_MAX_STATES) {
    this.steps = Math.max(maxStates, DEFAULT_MAX_STATES) * STEPS_PER_STATE;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new AutomatonTooLarge("work");
  }

  /** Accounts for one more DFA state, the `count`th of its automaton. */
  addState(count: number, columns: number): void {
    if (count > this.maxStates) throw new AutomatonTooLarge("states");
    this.spend(100 + 2 * columns);
  }
}

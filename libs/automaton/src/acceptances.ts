import { cached } from "./collections";
import type { Acceptance } from "./token";

/** Makes the labels of a scanner's states. Minimization compares them by identity, so equal ones are one object. */
export class Acceptances<Result> {
  private readonly known = new Map<Result | undefined, Map<Result | undefined, Acceptance<Result>>>();

  /** Undefined when nothing is accepted. An `atEnd` that changes nothing is left out. */
  get(outcome: Result | undefined, atEnd: Result | undefined): Acceptance<Result> | undefined {
    if (atEnd === outcome) atEnd = undefined;
    if (!outcome && !atEnd) return undefined;
    const byEnd = cached(this.known, outcome, () => new Map());
    return cached(byEnd, atEnd, () => ({ outcome, atEnd }));
  }
}

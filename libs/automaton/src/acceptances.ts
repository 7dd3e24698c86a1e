import type { Acceptance } from "./token";

/** Makes the labels of a scanner's states. Minimization compares them by identity, so equal ones are one object. */
export class Acceptances<Result> {
  private readonly known = new Map<Result | undefined, Map<Result | undefined, Acceptance<Result>>>();

  /** Undefined when nothing is accepted. An `atEnd` that changes nothing is left out. */
  get(outcome: Result | undefined, atEnd: Result | undefined): Acceptance<Result> | undefined {
    if (atEnd === outcome) atEnd = undefined;
    if (!outcome && !atEnd) return undefined;
    if (!this.known.has(outcome)) this.known.set(outcome, new Map());
    const byEnd = this.known.get(outcome)!;
    if (!byEnd.has(atEnd)) byEnd.set(atEnd, { outcome, atEnd });
    return byEnd.get(atEnd);
  }
}

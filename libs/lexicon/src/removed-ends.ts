import {
  AutomatonTooLarge,
  Budget,
  END_OF_INPUT,
  nodesOf,
  type Regex,
  RegexCompiler,
} from "@lexgen/automaton";
import { excerpt, MAX_EXPANDED_SIZE, type Problems, resultOrFault, type Span } from "@lexgen/source";

/**
 * Checks each `-` that has END_OF_INPUT after it. A scanner can match a text only at the end of the input,
 * but not everywhere except there.
 */
export class RemovedEnds {
  private readonly seen = new Set<Regex>();
  private readonly holdingEnd = new Set([END_OF_INPUT]);
  private readonly budget = new Budget();

  constructor(private readonly problems: Problems) {}

  /** `span` is that of the part after the `-`. */
  check(difference: Regex, span: Span): void {
    if (difference.kind !== "difference" || difference.size > MAX_EXPANDED_SIZE) return;
    if (!this.holdsEnd(difference.items[1])) return;
    const found = resultOrFault(AutomatonTooLarge, () =>
      new RegexCompiler([difference], this.budget).removedOnlyAtEnd(difference),
    );
    if (found instanceof AutomatonTooLarge) {
      const message = "this `-` is too large to have END_OF_INPUT after it";
      this.problems.error("limit", span, message, "leave END_OF_INPUT out of the part after the `-`");
    } else if (found !== undefined)
      this.problems.error(
        "misplaced-end",
        span,
        `this \`-\` would remove ${found === "" ? "the empty text" : excerpt(found)} only at the end of the input`,
        "no pattern can match a text everywhere but there; leave END_OF_INPUT out of the part after the `-`, or write `x # all` for an x that a character follows",
      );
  }

  private holdsEnd(regex: Regex): boolean {
    for (const node of nodesOf([regex], this.seen))
      if ("items" in node && node.items.some((item) => this.holdingEnd.has(item))) this.holdingEnd.add(node);
    return this.holdingEnd.has(regex);
  }
}

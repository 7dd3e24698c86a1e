import { type Lexeme, MAX_NESTING, type Span } from "@lexgen/source";
import type { Faults } from "./faults";
import { isCount } from "./shapes";

/** Measures how deep a pattern's tree will be, before the parser recurses over it. */
export class Nesting {
  /** For each open parenthesis, the depth of the deepest part in it so far. */
  private readonly depths = [0];
  /** That of the latest part, with its repetitions. */
  private depth = 0;
  private previous = "";

  constructor(
    private readonly pattern: Span,
    private readonly faults: Faults,
    private readonly countsRepeatAll = false,
  ) {}

  /** False, with a fault, once the pattern is too deep. */
  admits(lexeme: Lexeme): boolean {
    const { depths } = this;
    const { kind } = lexeme;
    if (this.countsRepeatAll && isCount(lexeme)) this.depth = depths.at(-1)! + 1;
    else if (kind === "Repeat" || kind === "Class_Operator") this.depth++;
    else if (kind === "Close") this.depth = depths.length > 1 ? depths.pop()! + 1 : 0;
    else if (this.previous !== "Class_Operator") this.depth = 0;
    if (kind === "Open") depths.push(0);
    depths.push(Math.max(depths.pop()!, this.depth));
    this.previous = kind;
    if (depths.length - 1 + this.depth <= MAX_NESTING) return true;
    const message = `this pattern is nested deeper than the limit of ${MAX_NESTING} levels`;
    this.faults.add("limit", this.pattern, message, "give an inner part a definition of its own");
    return false;
  }
}

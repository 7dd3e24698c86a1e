// Code that is no C or Ada, or too intricate to follow, is given up. That draws a warning, and is never an error.
import type { Span } from "@lexgen/source";

export const MOST_DEPTH = 200;
/** In words that macros give, and steps through statements and expressions. */
const MOST_FOR_ONE_ACTION = 100_000;
const SPARE_FOR_THE_FILE = 3_000_000;
const SHARE_OF_A_CHARACTER = 4;
const SHARE_OF_A_RULE = 300;

export class Unreadable extends Error {
  constructor(readonly span: Span) {
    super("this code cannot be followed");
  }
}

/** Keeps the work on a file linear in its size, whatever its macros and calls multiply out to. */
export class Budget {
  private forFile: number;
  private forAction = MOST_FOR_ONE_ACTION;
  private depth = 0;

  constructor(fileLength: number, ruleCount: number) {
    this.forFile = SPARE_FOR_THE_FILE + SHARE_OF_A_CHARACTER * fileLength + SHARE_OF_A_RULE * ruleCount;
  }

  startAction(): void {
    this.forAction = MOST_FOR_ONE_ACTION;
  }

  spend(work: number, span: Span): void {
    if (work > Math.min(this.forAction, this.forFile)) throw new Unreadable(span);
    this.forAction -= work;
    this.forFile -= work;
  }

  /** For whatever recurses. */
  deeper<Result>(span: Span, run: () => Result): Result {
    this.spend(1, span);
    if (this.depth >= MOST_DEPTH) throw new Unreadable(span);
    this.depth++;
    try {
      return run();
    } finally {
      this.depth--;
    }
  }
}

import { isTerminal, STDERR } from "./descriptors";
import { printPassingLine, printToStderr } from "./terminal";

const FIRST_DELAY_MS = 700;
const INTERVAL_MS = 200;

/** A line on the terminal that shows how far a long run has come. */
export class Progress {
  private readonly isWanted = isTerminal(STDERR);
  private due = Date.now() + FIRST_DELAY_MS;

  show(describe: () => string): void {
    if (!this.isWanted || Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    printPassingLine(describe());
  }

  erase(): void {
    printToStderr("");
  }
}

import { isTerminal, STDERR } from "./descriptors";
import { printToStderr } from "./terminal";

const FIRST_DELAY_MS = 700;
const INTERVAL_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** A line on the terminal that shows how far a long run has come. */
export class Progress {
  private readonly isWanted = isTerminal(STDERR);
  private due = Date.now() + FIRST_DELAY_MS;
  private isShown = false;

  show(describe: () => string): void {
    if (!this.isWanted || Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    printToStderr(ERASE_LINE + describe());
    this.isShown = true;
  }

  erase(): void {
    if (this.isShown) printToStderr(ERASE_LINE);
    this.isShown = false;
  }
}

import { statSync } from "node:fs";
import { isTerminal, STDERR, STDOUT } from "./descriptors";
import { STANDARD_INPUT } from "./input";
import { printToStderr } from "./terminal";

const FIRST_DELAY_MS = 700;
const INTERVAL_MS = 200;
const ERASE_LINE = "\r\x1b[K";

/** A line on the terminal that shows how much of a long input has been read. */
export class Progress {
  /** Tokens on the same terminal show progress by themselves. */
  private readonly isWanted = isTerminal(STDERR) && !isTerminal(STDOUT);
  private due = Date.now() + FIRST_DELAY_MS;
  private bytes = 0;
  private isShown = false;

  constructor(private readonly path: string) {}

  add(bytes: number): void {
    this.bytes += bytes;
    if (!this.isWanted || Date.now() < this.due) return;
    this.due = Date.now() + INTERVAL_MS;
    const total =
      this.path === STANDARD_INPUT ? 0 : (statSync(this.path, { throwIfNoEntry: false })?.size ?? 0);
    const share = total > 0 ? ` (${Math.floor((100 * this.bytes) / total)}%)` : "";
    printToStderr(`${ERASE_LINE}scanning: ${(this.bytes / 1e6).toFixed(0)} MB${share}`);
    this.isShown = true;
  }

  erase(): void {
    if (this.isShown) printToStderr(ERASE_LINE);
  }
}

import { startWorker } from "./dom";
import type { Reply, Request } from "./protocol";

/** How long a newer request waits for an older one, and how long any request may take. */
const PATIENCE_MS = 1500;
const TIME_LIMIT_MS = 30_000;

/** Keeps one request at a time with the worker, and replaces a worker that takes too long. */
export class CompilerClient {
  private worker?: Worker;
  private isBusy = false;
  private waiting?: Request;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly receive: (reply: Reply) => void) {}

  send(request: Request): void {
    const wasWaiting = this.waiting !== undefined;
    this.waiting = request;
    if (!this.isBusy) this.startNext();
    else if (!wasWaiting) this.giveUpAfter(PATIENCE_MS);
  }

  private startNext(): void {
    clearTimeout(this.timer);
    this.isBusy = this.waiting !== undefined;
    if (!this.waiting) return;
    this.worker ??= startWorker("compiler-worker.js", this.handle.bind(this), this.abandon.bind(this));
    this.worker?.postMessage(this.waiting);
    this.waiting = undefined;
    this.giveUpAfter(TIME_LIMIT_MS);
  }

  private handle(reply: Reply): void {
    // An answer to an older request would only flicker.
    if (!this.waiting) this.receive(reply);
    if (reply.type === "done") this.startNext();
  }

  private giveUpAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.abandon("This took too long, and was stopped."), milliseconds);
  }

  private abandon(failure: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.handle({ type: "done", failure });
  }
}

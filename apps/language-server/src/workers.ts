import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Tasks } from "./worker";

/** docs/limits.md lists both. */
const MAX_WORKERS = 4;
export const MAX_MEGABYTES = 1_024;

export function isOutOfMemory(error: unknown): boolean {
  return (error as { code?: string }).code === "ERR_WORKER_OUT_OF_MEMORY";
}

/** Runs each task on a thread to itself, so that a long one holds up no other and can be stopped. */
export class Workers {
  /** One is kept between tasks, with the code that V8 has optimized. */
  private spare?: Worker;
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  /** Gives nothing once `signal` has stopped it. */
  async run<Task extends keyof Tasks>(
    signal: AbortSignal,
    task: Task,
    ...inputs: Parameters<Tasks[Task]>
  ): Promise<ReturnType<Tasks[Task]> | undefined> {
    if (this.running < MAX_WORKERS) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (!signal.aborted) return (await this.ask({ task, inputs }, signal)) as ReturnType<Tasks[Task]>;
      return undefined;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  private async ask(message: object, signal: AbortSignal): Promise<unknown> {
    const worker =
      this.spare ??
      new Worker(join(__dirname, "language-worker.cjs"), {
        resourceLimits: { maxOldGenerationSizeMb: MAX_MEGABYTES },
      });
    this.spare = undefined;
    worker.postMessage(message);
    try {
      const [result] = await once(worker, "message", { signal });
      if (!this.spare) this.spare = worker;
      return result;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      // It may still run out of memory while it stops, and an error with no listener would end the server.
      if (this.spare !== worker) await worker.on("error", () => undefined).terminate();
    }
  }
}

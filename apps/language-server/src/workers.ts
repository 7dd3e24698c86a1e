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

/** One is kept between tasks, with the code that V8 has optimized. */
let spare: Worker | undefined;
let running = 0;
const waiting: (() => void)[] = [];

/** A task has a thread to itself, so that a long one holds up no other. Gives nothing if `signal` stops it. */
export async function runInWorker<Task extends keyof Tasks>(
  signal: AbortSignal,
  task: Task,
  ...inputs: Parameters<Tasks[Task]>
): Promise<ReturnType<Tasks[Task]> | undefined> {
  if (running < MAX_WORKERS) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return signal.aborted ? undefined : ((await ask({ task, inputs }, signal)) as ReturnType<Tasks[Task]>);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

async function ask(message: object, signal: AbortSignal): Promise<unknown> {
  const resourceLimits = { maxOldGenerationSizeMb: MAX_MEGABYTES };
  const worker = spare ?? new Worker(join(__dirname, "language-worker.cjs"), { resourceLimits });
  spare = undefined;
  worker.postMessage(message);
  try {
    const [result] = await once(worker, "message", { signal });
    spare ??= worker;
    return result;
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    // It may still run out of memory while it stops, and an error with no listener would end the server.
    if (spare !== worker) await worker.on("error", () => undefined).terminate();
  }
}

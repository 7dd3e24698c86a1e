import { check, examplesOf } from "@lexgen/editing/analysis";
import { parentPort } from "node:worker_threads";

const TASKS = { check, examplesOf };

export type Tasks = typeof TASKS;

parentPort!.on("message", ({ task, inputs }: { task: keyof Tasks; inputs: unknown[] }) =>
  parentPort!.postMessage(Reflect.apply(TASKS[task], undefined, inputs)),
);

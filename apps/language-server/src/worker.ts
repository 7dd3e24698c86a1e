import type { Language } from "@lexgen/editing";
import { check, examplesOf, type PatternQuery } from "@lexgen/editing/analysis";
import { parentPort } from "node:worker_threads";
import { filesAround, type Setting } from "./neighbours";

const TASKS = {
  check: (text: string, language: Language, setting: Setting, maxStates?: number) =>
    check(text, language, { ...filesAround(setting).options, maxStates }),
  examplesOf: (text: string, language: Language, setting: Setting, pattern: PatternQuery) =>
    examplesOf(text, language, pattern, filesAround(setting).options),
};

export type Tasks = typeof TASKS;

parentPort!.on("message", ({ task, inputs }: { task: keyof Tasks; inputs: unknown[] }) =>
  parentPort!.postMessage(Reflect.apply(TASKS[task], undefined, inputs)),
);

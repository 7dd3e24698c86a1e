import { UsageError } from "@lexgen/compiler";
import { CAUSES } from "@lexgen/files";

export const EXIT = { done: 0, rejected: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** Whoever reads the output has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** What the system would have thrown. */
export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}

/** A system error in plain words; `attempt` is such as "read x.lexicon". */
export function cannot(attempt: string, error: unknown): Error {
  const code = codeOf(error);
  return code === undefined
    ? (error as Error)
    : new UsageError(`cannot ${attempt}: ${CAUSES[code] ?? (error as Error).message}`);
}

export function trying<Result>(attempt: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw cannot(attempt, error);
  }
}

import { UsageError } from "@lexgen/compiler";

export const EXIT = { done: 0, rejected: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** Whoever reads the output has gone, as `head` does. That is no fault. */
export class OutputClosed extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full (no space left)",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  EBADF: "the descriptor is not open for that",
  EADDRINUSE: "the port is in use",
};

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

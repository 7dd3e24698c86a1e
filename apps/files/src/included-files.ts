import type { IncludeOptions } from "@lexgen/source";
import { closeSync, constants, openSync, readSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { CAUSES } from "./causes";
import { decodeLexicon, MOST_BYTES } from "./lexicon-text";

/** What each of some absolute paths looked like before it was read. */
export type Stamps = ReadonlyMap<string, string>;

interface Settings {
  readonly decode?: (bytes: Buffer) => string | { fault: string };
  /** Texts that stand in for files, by real paths: an editor's unsaved ones. */
  readonly buffers?: ReadonlyMap<string, string>;
}

/** Reads the files that one lexicon includes. Each is known by its real path, so links make no second copy. */
export class IncludedFiles {
  /** All that a watcher must look at: the missing files too, and the links that lead to the others. */
  readonly stamps = new Map<string, string>();
  readonly options: Required<IncludeOptions> = {
    resolveInclude: (written, from) => this.resolve(written, from),
    readInclude: (path) => this.read(path),
  };

  /** Messages show the paths as absolute if `lexicon` is, and otherwise from the current folder. */
  constructor(
    private readonly lexicon: string,
    private readonly settings: Settings = {},
  ) {}

  private resolve(written: string, from: string): string {
    let real = realPathOf(from);
    if (written !== "") {
      // A pipe, such as the shell's `<(...)`, lies in no folder.
      const folder = statOf(from)?.isFile() === false ? process.cwd() : dirname(real);
      const path = isAbsolute(written) ? written : folder + sep + written;
      real = realPathOf(path);
      for (const each of [real, resolve(path)])
        if (!this.stamps.has(each)) this.stamps.set(each, stampOf(each));
    }
    return isAbsolute(this.lexicon) ? real : relative(".", real) || ".";
  }

  private read(path: string): string | undefined {
    const { decode = decodeLexicon, buffers } = this.settings;
    const unsaved = buffers?.get(resolve(path));
    if (unsaved !== undefined) return unsaved;
    let bytes: Buffer;
    try {
      bytes = readPlainFile(path);
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return undefined;
      throw new Error(CAUSES[code] ?? message, { cause: error });
    }
    const text = decode(bytes);
    if (typeof text !== "string") throw new Error(text.fault);
    return text;
  }
}

export function hasChanged(stamps: Stamps): boolean {
  return [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
}

/** Through no link, as far as it exists. Node's `resolve` would cancel `link/..` as text. */
export function realPathOf(path: string): string {
  const missing: string[] = [];
  for (let front = path; ; front = dirname(front)) {
    try {
      return join(realpathSync.native(front), missing.reverse().join(sep));
    } catch {
      if (dirname(front) === front) return resolve(path);
      missing.push(basename(front));
    }
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : `${stats?.mode}`;
}

/** A pipe would keep the reader waiting, and a device may act on being opened, so neither is. */
function readPlainFile(path: string): Buffer {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Error(CAUSES.EISDIR);
  if (!stats.isFile()) throw new Error("it is a device, a pipe or a socket, and not a plain file");
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const bytes = Buffer.alloc(Math.min(stats.size, MOST_BYTES + 4));
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count)
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

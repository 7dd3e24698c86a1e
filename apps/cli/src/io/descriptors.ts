// Blocking reads and writes. They give back-pressure for free, and start faster than Node's streams.
import { constants, fstatSync, lstatSync, readSync, writeSync } from "node:fs";
import { codeOf } from "../failure";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** A parent process may have made a shared pipe or terminal non-blocking. */
function patiently(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
}

export function* readBlocks(descriptor: number): Generator<Buffer> {
  for (;;) {
    const block = Buffer.allocUnsafe(65_536);
    const length = patiently(() => readSync(descriptor, block));
    if (length === 0) return;
    yield block.subarray(0, length);
  }
}

/** Node's event loop has descriptors of its own, and a write to one of those would be lost, or crash it. */
export function belongsToNode(descriptor: number): boolean {
  if (descriptor <= STDERR || process.platform !== "linux") return false;
  const stats = fstatSync(descriptor);
  if ((stats.mode & constants.S_IFMT) === 0) return true;
  // Of its own pipes it holds both ends, the reading one first. A link's mode tells how a descriptor was opened.
  const before = lstatSync(`/proc/self/fd/${descriptor - 1}`, { throwIfNoEntry: false });
  const isReadingEnd = before !== undefined && (before.mode & 0o600) === 0o400;
  return stats.isFIFO() && isReadingEnd && fstatSync(descriptor - 1).ino === stats.ino;
}

export function isTerminal(descriptor: number): boolean {
  // Loading node:tty takes time that a redirected run need not spend.
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
}

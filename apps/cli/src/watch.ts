import { hasChanged, type Stamps } from "@lexgen/files";
import { readdirSync, statSync } from "node:fs";
import { within } from "./io/paths";
import { reportFailure } from "./report-failure";

const POLL_MS = 100;

/** What a path looks like now. A folder counts with its files and those of its subfolders. */
function fingerprint(path: string, depth = 2): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const names =
      depth > 0 ? readdirSync(path).filter((name) => name !== "node_modules" && !name.startsWith(".")) : [];
    return names.map((name) => `${name} ${fingerprint(within(path, name), depth - 1)}`).join();
  } catch {
    return "missing";
  }
}

/** `stamps` say what the files were like when the work read them. */
export type AlsoWatch = (paths: readonly string[], stamps?: Stamps) => void;

/**
 * Runs `work` now and after every change, whatever it throws. Polling by name outlives what breaks
 * file-system events: an editor's save by renaming, a folder made anew, a network drive.
 */
export function watch(paths: readonly string[], work: (alsoWatch: AlsoWatch) => void): void {
  const watched = new Set(paths);
  const look = (): string => [...watched].map((path) => `${fingerprint(path)}\n`).join("");
  let seen = look();
  let handled: string | undefined;
  const alsoWatch: AlsoWatch = (more, stamps) => {
    for (const path of more.filter((it) => !watched.has(it))) {
      watched.add(path);
      seen = handled += `${fingerprint(path)}\n`;
    }
    if (stamps && hasChanged(stamps)) handled = "";
  };
  const poll = (): void => {
    const now = look();
    // Waiting for one quiet interval lets a save finish.
    const isSettled = now === seen;
    seen = now;
    if (!isSettled || now === handled) return;
    handled = now;
    try {
      work(alsoWatch);
    } catch (error) {
      reportFailure(error);
    }
  };
  poll();
  setInterval(poll, POLL_MS);
}

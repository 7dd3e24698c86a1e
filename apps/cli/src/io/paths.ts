// Paths as the system reads them. Node's `join`, `resolve` and `realpathSync` cancel `link/..` as text,
// where the system goes to the parent of the link's target.
import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { dirname, join, parse, resolve, sep } from "node:path";
import { systemError } from "../failure";

/** As on Linux. */
const MAX_LINKS = 40;
const IS_WINDOWS = sep === "\\";
const DESCRIPTOR_PATH = /^(?:\/dev|(\/proc\/\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

export interface Place {
  /** Absolute, and through no link, though it may end in the one that stands for a descriptor. */
  readonly real: string;
  /** The folders on the way that do not exist, in the order in which to make them. */
  readonly missingFolders: readonly string[];
  /** The descriptor of this process that the path names, as /dev/stdout does. */
  readonly descriptor?: number;
}

export function endsInSeparator(path: string): boolean {
  return path.endsWith("/") || path.endsWith(sep);
}

export function within(folder: string, name: string): string {
  return endsInSeparator(folder) ? folder + name : folder + sep + name;
}

/** Where a path leads, or will lead once its folders are made. */
export function follow(path: string): Place {
  const missingFolders: string[] = [];
  const ahead: string[] = [];
  let real = "";
  let links = 0;
  const turnInto = (next: string, from: () => string): void => {
    // Windows does cancel `..` as text.
    const route = IS_WINDOWS ? resolve(from(), next) : next;
    const { root } = parse(route);
    real = root || from();
    ahead.unshift(...route.slice(root.length).split(sep));
  };

  turnInto(path, () => process.cwd());
  while (ahead.length > 0) {
    real = join(real, ahead.shift()!);
    const isLast = ahead.length === 0;
    const [, owner, number] = (isLast && DESCRIPTOR_PATH.exec(real)) || [];
    if (number !== undefined) {
      const isOwn = owner === undefined || owner === realpathSync.native("/proc/self");
      return { real, missingFolders, descriptor: isOwn ? Number(number) : undefined };
    }
    const stats = lstatSync(real, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) {
      if (++links > MAX_LINKS) throw systemError("ELOOP");
      const folder = dirname(real);
      turnInto(readlinkSync(real), () => folder);
    } else if (!isLast && !stats?.isDirectory()) {
      if (stats) throw systemError("ENOTDIR");
      if (!missingFolders.includes(real)) missingFolders.push(real);
    }
  }
  return { real, missingFolders };
}

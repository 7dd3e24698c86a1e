// aflex has named its files in two ways, and a build that chops the wrong ones gets an earlier scanner.
import type { GeneratedFile } from "@lexgen/compiler";
import * as fs from "node:fs";
import { isScannerPart } from "./aflex-files";
import { joined, type Output } from "./output";

interface Naming {
  /** x.a, x_io.a and x_dfa.a, with a package's specification and body in one file. */
  readonly oldNames: boolean;
  readonly isFromStdin: boolean;
}

export function isScanner({ name }: GeneratedFile): boolean {
  return name.endsWith(".ada");
}

/** In the current folder, wherever the input is. */
export function placeScanner(files: readonly GeneratedFile[], naming: Naming): Output[] {
  return pathsOf(files, naming).map((path) => ({
    path,
    bytes: joined(files.filter((file) => pathOf(file, naming) === path)),
  }));
}

/** What to say of an earlier scanner under the names that were not written. */
export function staleWarning(files: readonly GeneratedFile[], naming: Naming): string | undefined {
  const { oldNames } = naming;
  // What gnatchop makes of the old names has the new ones, so only x.ada tells.
  const others = oldNames
    ? files.filter(isScanner).map(({ name }) => name)
    : pathsOf(files, { ...naming, oldNames: true });
  const stale = others.filter(holdsScanner);
  if (stale.length === 0) return undefined;
  const mend = oldNames ? "leave out --old-names" : "add --old-names";
  const them = stale.length > 1 ? "them" : "it";
  return `an earlier scanner is still in ${stale.join(", ")}; if your build reads ${them}, ${mend}, and otherwise delete ${them}`;
}

function pathsOf(files: readonly GeneratedFile[], naming: Naming): string[] {
  return [...new Set(files.map((file) => pathOf(file, naming)))];
}

/** For standard input, aflex gives the scanner another ending. */
function pathOf({ name }: GeneratedFile, { oldNames, isFromStdin }: Naming): string {
  if (oldNames) return name.replace(/\.ad[abs]$/, ".a");
  return isFromStdin ? name.replace(/\.ada$/, ".adb") : name;
}

function holdsScanner(path: string): boolean {
  try {
    return fs.statSync(path).isFile() && isScannerPart(fs.readFileSync(path, "latin1"));
  } catch {
    // What is missing or cannot be read is not chopped either.
    return false;
  }
}

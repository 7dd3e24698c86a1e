// The other files that a document includes, or is included by.
import { type Outline, outlineWithIncludes } from "@lexgen/editing";
import { IncludedFiles, realPathOf } from "@lexgen/files";
import { type IncludeOptions, mayInclude } from "@lexgen/source";
import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** Where a text lies, and what lies unsaved around it. It is plain data, so a worker can be given it. */
export interface Setting {
  /** A real path. Absent for a document that is no file. */
  readonly path?: string;
  /** The texts of the open documents, by their real paths. */
  readonly buffers: ReadonlyMap<string, string>;
}

/** docs/limits.md lists it. */
const MOST_ENTRIES = 100_000;

export function pathOfUri(uri: string): string | undefined {
  try {
    return realPathOf(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function filesAround({ path, buffers }: Setting): {
  options: IncludeOptions & { fileName?: string };
  stamps: ReadonlyMap<string, string>;
} {
  if (path === undefined) return { options: { readInclude: refuseUnsaved }, stamps: new Map() };
  const { options, stamps } = new IncludedFiles(path, { buffers });
  return { options: { ...options, fileName: path }, stamps };
}

function refuseUnsaved(): never {
  throw new Error("this document is in no folder yet, so save it first");
}

/** The lexicons that name a file in a `pragma Include`: the open ones, those beside it, and those in `folders`. */
export function includersOf(
  path: string,
  buffers: Setting["buffers"],
  folders: readonly string[],
): { outlines: Outline[]; isWhole: boolean } {
  const { found, isWhole } = lexiconsIn(folders);
  const beside = entriesOf(dirname(path)).filter(isLexicon);
  const paths = [...buffers.keys(), ...found, ...beside.map(({ name }) => join(dirname(path), name))];
  const outlines = [...new Set(paths.map(realPathOf))].flatMap((other) => {
    const { options } = new IncludedFiles(other, { buffers });
    const text = other === path ? undefined : textOf(other, options);
    return text && mayInclude(text) ? outlineWithIncludes(text, "lexicon", other, options) : [];
  });
  return {
    outlines: outlines.filter(({ includes }) => includes.some(({ outline }) => outline.path === path)),
    isWhole: isWhole && folders.some((folder) => path.startsWith(join(folder, sep))),
  };
}

function textOf(path: string, { readInclude }: Required<IncludeOptions>): string | undefined {
  try {
    return readInclude(path);
  } catch {
    return undefined;
  }
}

/** It follows no link to a folder, and passes over hidden and installed ones. */
function lexiconsIn(folders: readonly string[]): { found: string[]; isWhole: boolean } {
  const found: string[] = [];
  const pending = new Set(folders);
  let room = MOST_ENTRIES;
  for (const folder of pending) {
    if (room < 0) return { found, isWhole: false };
    for (const entry of entriesOf(folder)) {
      room--;
      if (isLexicon(entry)) found.push(join(folder, entry.name));
      else if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
        pending.add(join(folder, entry.name));
    }
  }
  return { found, isWhole: true };
}

function isLexicon(entry: Dirent): boolean {
  return entry.name.endsWith(".lexicon") && !entry.isDirectory();
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

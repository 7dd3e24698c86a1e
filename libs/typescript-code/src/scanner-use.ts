// What a lexicon's code may do with its scanner. Where the tree cannot tell, the answer is that it may.
import type { CodeFacts, Use } from "./facts";

/** Each of these does only what its name says. Any other, a private one or a template's, may do anything. */
const PLAIN_MEMBERS = new Set([
  ...["kind", "text", "line", "column", "start", "end", "endLine", "endColumn", "value", "matchText"],
  ...["mode", "pushMode", "popMode", "setKind", "keepText", "shortenTo", "insertToken"],
  ...["token", "advance", "nextKind", "peek", "rescan", "save", "restore", "reset", "part", "parts"],
]);
/** The code around a block gives these a meaning that may lead to the scanner. */
const BACK_DOORS = ["this", "arguments"];
const SCANNER_SOURCES = ["Scanner", "ChunkScanner", "globalThis"];

/** Whether a block may read or write a variable from around it. */
export function mayUseVariable({ isOpaque, uses, namesInTypes }: CodeFacts, name: string): boolean {
  return isOpaque || uses.some((use) => use.isFree && use.name === name) || namesInTypes.includes(name);
}

/** Whether a use lets the scanner go where it cannot be followed. */
export function handsOnScanner({ name, isFree, members }: Use): boolean {
  return isFree && (BACK_DOORS.includes(name) || (name === "scanner" && !members));
}

/** Whether `blocks` may use one of these members of the scanner. `moduleBlocks` are those that cannot see it. */
export function mayTakeFromScanner(
  wanted: readonly string[],
  blocks: readonly CodeFacts[],
  moduleBlocks: readonly CodeFacts[] = [],
): boolean {
  const uses = blocks.flatMap((block) => block.uses);
  const taken = uses.flatMap(({ name, isFree, members = [] }) =>
    isFree && name === "scanner" ? members : [],
  );
  const all = [...blocks, ...moduleBlocks];
  return (
    all.some(({ isOpaque }) => isOpaque) ||
    uses.some(handsOnScanner) ||
    taken.some(({ name }) => wanted.includes(name) || !PLAIN_MEMBERS.has(name)) ||
    (all.some(mayBeGivenScanner) &&
      all.some(({ members }) => members.some(({ name }) => wanted.includes(name))))
  );
}

/** The scanner's caller may pass it in, and then any object may be the scanner. */
function mayBeGivenScanner(block: CodeFacts): boolean {
  const { imports, exportedNames } = block;
  return (
    imports.length + exportedNames.length > 0 || SCANNER_SOURCES.some((name) => mayUseVariable(block, name))
  );
}

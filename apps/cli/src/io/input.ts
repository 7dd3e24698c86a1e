import { Compilation, UsageError } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { MAX_LEXICON_LENGTH } from "@lexgen/source";
import { closeSync, openSync, statSync } from "node:fs";
import { cannot, trying } from "../failure";
import { Decoder } from "./decoder";
import { readBlocks, STDIN } from "./descriptors";
import { follow } from "./paths";

/** In place of a file name, this means standard input. */
export const STANDARD_INPUT = "-";

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

function inheritedDescriptor(path: string): number | undefined {
  if (path === STANDARD_INPUT) return STDIN;
  // A socket cannot be opened again by a name such as /dev/stdin.
  return statSync(path).isSocket() ? follow(path).descriptor : undefined;
}

export function* blocksOf(path: string): Generator<Buffer> {
  const attempt = `read ${displayName(path)}`;
  const inherited = trying(attempt, () => inheritedDescriptor(path));
  const descriptor = inherited ?? trying(attempt, () => openSync(path, "r"));
  try {
    yield* readBlocks(descriptor);
  } catch (error) {
    throw cannot(attempt, error);
  } finally {
    if (inherited === undefined) closeSync(descriptor);
  }
}

/** A whole text file. Of one that is far too long, only enough is read for the size limit to refuse it. */
export function readText(path: string): string {
  const blocks: Buffer[] = [];
  let room = 4 * (MAX_LEXICON_LENGTH + 2);
  for (const block of blocksOf(path)) {
    blocks.push(block);
    if ((room -= block.length) < 0) break;
  }
  const decoder = new Decoder();
  const text = decoder.decode(Buffer.concat(blocks), true);
  if (decoder.isDamaged && room >= 0) {
    const line = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
    throw new UsageError(
      `cannot read ${displayName(path)}: it is mostly ${decoder.encoding}, but line ${line} is not; save it in one encoding`,
    );
  }
  return text;
}

export function compileFile(path: string, { maxStates }: { maxStates?: number }): Compilation {
  return new Compilation(readText(path), shippedLexer, { fileName: displayName(path), maxStates });
}

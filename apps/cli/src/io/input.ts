import { Compilation, type CompileOptions, languageOf, type Machine, UsageError } from "@lexgen/compiler";
import { decodeLexicon, Decoder, IncludedFiles, MOST_BYTES } from "@lexgen/files";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { closeSync, openSync, statSync } from "node:fs";
import { cannot } from "../failure";
import { readBlocks, STDIN } from "./descriptors";
import { follow } from "./paths";

/** In place of a file name, this means standard input. */
export const STANDARD_INPUT = "-";

/** What the flags say of how to read a lexicon or a `.l` file. */
export type ReadingFlags = Pick<CompileOptions, "maxStates" | "language"> &
  Omit<NonNullable<CompileOptions["aflex"]>, "encoding">;

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

function inheritedDescriptor(path: string): number | undefined {
  if (path === STANDARD_INPUT) return STDIN;
  // A socket cannot be opened again by a name such as /dev/stdin.
  return statSync(path).isSocket() ? follow(path).descriptor : undefined;
}

export function* blocksOf(path: string): Generator<Buffer> {
  let opened: number | undefined;
  try {
    yield* readBlocks(inheritedDescriptor(path) ?? (opened = openSync(path, "r")));
  } catch (error) {
    throw cannot(`read ${displayName(path)}`, error);
  } finally {
    if (opened !== undefined) closeSync(opened);
  }
}

/** A whole file. Of one that is far too long, only enough is read for the size limit to refuse it. */
function readBytes(path: string): Buffer {
  const blocks: Buffer[] = [];
  let room = MOST_BYTES;
  for (const block of blocksOf(path)) {
    blocks.push(block);
    if ((room -= block.length) < 0) break;
  }
  return Buffer.concat(blocks);
}

/** `decoder` then knows the encoding. */
export function readText(path: string, decoder = new Decoder(), bytes = readBytes(path)): string {
  const text = decodeLexicon(bytes, decoder);
  if (typeof text !== "string") throw new UsageError(`cannot read ${displayName(path)}: ${text.fault}`);
  return text;
}

/** The files that a lexicon includes, which no output may replace. */
export function includedIn({ lexicon }: Machine): string[] {
  return lexicon.source.includedFiles.map(({ fileName }) => fileName);
}

export function compileFile(
  path: string,
  flags: ReadingFlags,
  included = new IncludedFiles(path),
): Compilation {
  const { maxStates, language, ignoreCase, noDefaultRule, dialect, likelyDialect } = flags;
  const bytes = readBytes(path);
  const fileName = displayName(path);
  const decoder = new Decoder();
  const decoded = decoder.decode(bytes, true);
  const options = { fileName, maxStates, language: language ?? languageOf(fileName, decoded) };
  if (options.language === "lexicon")
    return new Compilation(decoder.isDamaged ? readText(path, new Decoder(), bytes) : decoded, shippedLexer, {
      ...options,
      ...included.options,
    });
  // aflex takes any bytes, and Latin-1 is the one reading that gives them all back.
  const isUnicode = !decoder.isDamaged && decoder.encoding?.startsWith("utf");
  return new Compilation(isUnicode ? decoded : bytes.toString("latin1"), shippedLexer, {
    ...options,
    aflex: { ignoreCase, noDefaultRule, dialect, likelyDialect, encoding: isUnicode ? "utf-8" : "latin-1" },
  });
}

// The input of a scanner.
import type { Machine } from "@lexgen/compiler";
import { Decoder, type TextEncoding } from "@lexgen/files";
import { END_MARK, utf8Bytes, utf8Text } from "@lexgen/source";
import { tell } from "./terminal";

/** How the input becomes what the interpreter reads, and a token's text what a person reads. */
export interface Reading {
  readonly decoder: Decoder;
  read(block: Buffer, isLast: boolean): string;
  shown(text: string): string;
}

export function readingFor({ lexicon }: Machine, encoding: TextEncoding | undefined): Reading {
  return lexicon.origin.bytes ? asBytes(encoding) : asCharacters(encoding);
}

/** What a file or a command must be given, for the scanner to read this. */
export function bytesOf(input: string, { lexicon }: Machine): Buffer {
  return Buffer.from(input, lexicon.origin.bytes ? "latin1" : "utf8");
}

function asCharacters(encoding: TextEncoding | undefined): Reading {
  // The interpreter passes over the mark and counts it, as a TypeScript scanner does.
  const decoder = new Decoder(encoding, { keepsMark: true });
  let held = "";
  return {
    decoder,
    read(block, isLast) {
      const text = held + decoder.decode(block, isLast);
      held = END_MARK.exec(text.slice(-512))?.[0] ?? "";
      return text.slice(0, text.length - held.length);
    },
    shown: (text) => text,
  };
}

/** As aflex reads: every byte as it is. Only UTF-16 and UTF-32, when asked for, become UTF-8 first. */
function asBytes(encoding: TextEncoding = "utf-8"): Reading {
  const decoder = new Decoder(encoding);
  const isWide = /^utf-(16|32)/.test(encoding);
  const decode = encoding.startsWith("utf")
    ? utf8Text
    : (bytes: string) => decoder.decode(Buffer.from(bytes, "latin1"), true);
  return {
    decoder,
    read: (block, isLast) => (isWide ? utf8Bytes(decoder.decode(block, isLast)) : block.toString("latin1")),
    shown: decode,
  };
}

export function noteDecoding({ encoding, isGuessed, isDamaged }: Decoder, name: string): void {
  if (isDamaged)
    tell("warning", `${name} is not all valid ${encoding}; the faulty bytes were read as U+FFFD`);
  else if (isGuessed && encoding !== "utf-8")
    tell("note", `${name} was read as ${encoding}; --input-encoding chooses another`);
}

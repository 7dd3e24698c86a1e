import { ASCII, CharSet } from "@lexgen/automaton";
import { type PlanLineEnds, rangesOf, setOf } from "@lexgen/codegen";
import type { Bytes } from "../matching/bytes";
import { type WordTests, wordTests } from "../matching/word-tests";
import { byteLiteral, choicesOf } from "../words/characters";

/** The first byte in UTF-8 of a character beyond ASCII. */
function leadOf(code: number): number {
  return code < 0x800 ? 0xc0 | (code >> 6) : code < 0x10000 ? 0xe0 | (code >> 12) : 0xf0 | (code >> 18);
}

export interface LineEndBytes {
  /** As choices: the line ends of one byte, and the bytes that may start any. */
  readonly single: readonly string[];
  readonly starts: readonly string[];
  readonly startTests: WordTests;
  readonly wide: Bytes;
}

/** How line ends are found among bytes, so that only a likely one has to be decoded. */
export function lineEndBytes({ set }: PlanLineEnds): LineEndBytes {
  const all = setOf(set.ranges);
  const single = set.isWide ? all.intersect(ASCII) : all;
  const starts = set.isWide
    ? single.union(CharSet.range(leadOf(all.minus(ASCII).min), leadOf(all.max)))
    : all;
  const spell = (bytes: CharSet): string[] => choicesOf(rangesOf(bytes), byteLiteral, " .. ");
  return {
    single: spell(single),
    starts: spell(starts),
    startTests: wordTests({ ranges: rangesOf(starts) }),
    wide: { symbols: set.isWide ? set.symbols.filter(({ first }) => first > ASCII.max) : [] },
  };
}

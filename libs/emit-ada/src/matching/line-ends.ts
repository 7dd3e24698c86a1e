import { ASCII, CharSet } from "@lexgen/automaton";
import { type PlanRange, rangesOf, type TemplateData } from "@lexgen/codegen";
import { characterLiteral, choicesOf } from "../words/characters";
import { type WordTests, wordTests } from "./word-tests";

export function setOf(ranges: readonly PlanRange[]): CharSet {
  return CharSet.from(ranges.map(({ first, last }) => [first, last]));
}

/** The first byte in UTF-8 of a character beyond ASCII. */
function leadOf(code: number): number {
  return code < 0x800 ? 0xc0 | (code >> 6) : code < 0x10000 ? 0xe0 | (code >> 12) : 0xf0 | (code >> 18);
}

/** For `ada`: a condition that `subject` ends a line. It is a symbol if some line end is wide, or else a CHARACTER. */
export function endsLine(subject: string, { set }: TemplateData["lineEnds"]): string[] {
  const spell = (code: number): string =>
    set.isWide ? String(code) : characterLiteral(code, "CHARACTER'VAL");
  return set.symbols.map(({ first, last }) =>
    first === last ? `${subject} = ${spell(first)}` : `${subject} in ${spell(first)}..${spell(last)}`,
  );
}

export interface LineEndBytes {
  /** As choices: the line ends of one byte, and the bytes that may start any. */
  readonly single: readonly string[];
  readonly starts: readonly string[];
  readonly startTests: WordTests;
  readonly wide: { readonly symbols: readonly PlanRange[] };
}

/** For `ada2012`: how line ends are found among bytes, so that only a likely one has to be decoded. */
export function lineEndBytes({ set }: TemplateData["lineEnds"]): LineEndBytes {
  const all = setOf(set.ranges);
  const single = set.isWide ? all.intersect(ASCII) : all;
  const starts = set.isWide
    ? single.union(CharSet.range(leadOf(all.minus(ASCII).min), leadOf(all.max)))
    : all;
  const spell = (bytes: CharSet): string[] =>
    choicesOf(rangesOf(bytes), (code) => characterLiteral(code, "Character'Val "), " .. ");
  return {
    single: spell(single),
    starts: spell(starts),
    startTests: wordTests({ ranges: rangesOf(starts) }),
    wide: { symbols: set.isWide ? set.symbols.filter(({ first }) => first > ASCII.max) : [] },
  };
}

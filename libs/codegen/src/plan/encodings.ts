import { ASCII, CharSet, MAX_CODE_POINT, type Width } from "@lexgen/automaton";
import type { Encoding } from "./plan";

export interface EncodingFacts {
  /** The characters that it can hold. */
  readonly repertoire: CharSet;
  /** Those that are their own symbols. */
  readonly direct: CharSet;
  /** Those that a run can pass over unit by unit, with no decoding. */
  readonly runnable: CharSet;
  readonly width: Width;
}

/** `limits` holds the last code point that takes one unit, two units, and so on. */
function widthBy(...limits: number[]): Width {
  return (set) => {
    const [least, most] = [set.min, set.max].map((code) => limits.findIndex((limit) => code <= limit) + 1);
    return least === most ? least : undefined;
  };
}

const LATIN_1 = CharSet.range(0, 0xff);

export const ENCODINGS: Readonly<Record<Encoding, EncodingFacts>> = {
  "latin-1": { repertoire: LATIN_1, direct: LATIN_1, runnable: LATIN_1, width: () => 1 },
  "utf-8": {
    repertoire: CharSet.range(0xd800, 0xdfff).complement(),
    direct: ASCII,
    runnable: ASCII,
    width: widthBy(0x7f, 0x7ff, 0xffff, MAX_CODE_POINT),
  },
  "utf-16": {
    repertoire: CharSet.all,
    direct: ASCII,
    runnable: CharSet.all,
    width: widthBy(0xffff, MAX_CODE_POINT),
  },
  "utf-32": { repertoire: CharSet.all, direct: ASCII, runnable: CharSet.all, width: () => 1 },
};

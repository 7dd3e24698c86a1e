// The numbers that stand for characters in the scanner's window. symbols.hbs writes them there.
import type { PlanSet, TemplateData } from "@lexgen/codegen";
import { packed } from "./packing";

export const END_SYMBOL = 128;
/** The second half of a surrogate pair. The classes of characters beyond ASCII come after it. */
export const TRAIL_SYMBOL = 129;

export interface Symbols {
  readonly fitsBytes: boolean;
  readonly symbolArray: "Uint8Array" | "Uint32Array";
  /** Of a table with a cell for each symbol. */
  readonly tableLength: number;
  /** For each stretch of characters that share a symbol: how far it starts after the one before, and its class. */
  readonly packedWideRanges: readonly string[];
}

export function symbols({ symbolCount, wideRanges }: TemplateData): Symbols {
  const fitsBytes = symbolCount <= 0xff;
  const stretches = wideRanges.flatMap(({ first, symbol }, index) => [
    first - (wideRanges[index - 1]?.first ?? 0),
    symbol - TRAIL_SYMBOL - 1,
  ]);
  return {
    fitsBytes,
    symbolArray: fitsBytes ? "Uint8Array" : "Uint32Array",
    tableLength: Math.max(256, symbolCount),
    packedWideRanges: packed(stretches),
  };
}

/** The ends of a set's ranges. A run over characters above U+FFFF also passes their second halves. */
export function symbolEnds({ symbols, isAstral }: PlanSet): string {
  const ends = symbols.flatMap(({ first, last }) => [first, last]);
  return (isAstral ? [...ends, TRAIL_SYMBOL, TRAIL_SYMBOL] : ends).join(", ");
}

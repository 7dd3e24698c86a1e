// Sets of bytes, as the templates take them and as they are worked out.
import { CharSet } from "@lexgen/automaton";
import { type PlanRange, rangesOf } from "@lexgen/codegen";

/** As much of a `PlanSet` as the helper `choices` reads. */
export interface Bytes {
  readonly symbols: readonly PlanRange[];
}

export function setOf(ranges: readonly PlanRange[]): CharSet {
  return CharSet.from(ranges.map(({ first, last }) => [first, last]));
}

export function asBytes(codes: readonly number[]): Bytes {
  return { symbols: rangesOf(CharSet.of(...codes)) };
}

export function bytesOf({ symbols }: Bytes): number[] {
  return symbols.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
}

export function unionOf(members: readonly { readonly set: Bytes }[]): Bytes {
  return asBytes(members.flatMap(({ set }) => bytesOf(set)));
}

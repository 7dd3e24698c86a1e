// Sets of bytes, as the templates take them and as they are worked out.
import { CharSet } from "@lexgen/automaton";
import { type PlanRange, rangesOf, setOf } from "@lexgen/codegen";

/** As much of a `PlanSet` as the helper `choices` reads. */
export interface Bytes {
  readonly symbols: readonly PlanRange[];
}

export function asBytes(codes: readonly number[]): Bytes {
  return { symbols: rangesOf(CharSet.of(...codes)) };
}

export function bytesOf({ symbols }: Bytes): number[] {
  return setOf(symbols).codes;
}

export function unionOf(members: readonly { readonly set: Bytes }[]): Bytes {
  return asBytes(members.flatMap(({ set }) => bytesOf(set)));
}

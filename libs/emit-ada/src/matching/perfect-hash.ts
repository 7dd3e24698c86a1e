// Hash and displace. The top bits of a hash are a slot, and the next ones a bucket. Each bucket gets a
// displacement, which is xor-ed into the slots of its keys so that no two keys share one.
import { groupedBy } from "@lexgen/automaton";

export interface HashKey {
  /** 64 bits. */
  readonly bytes: bigint;
  readonly tag: number;
}

export interface PerfectHash {
  /** The hash is `bytes * bytesFactor + tag * tagFactor`, in 64 bits. */
  readonly bytesFactor: bigint;
  readonly tagFactor: bigint;
  readonly slotBits: number;
  readonly bucketBits: number;
  readonly displacements: readonly number[];
  /** For each key, in the order given. */
  readonly slots: readonly number[];
}

const TRIES_FOR_A_SIZE = 16;
const GOLDEN_RATIO = 0x9e3779b97f4a7c15n;

/** The keys must differ. The same keys always give the same hash. */
export function perfectHash(keys: readonly HashKey[]): PerfectHash {
  let factor = 1n;
  const nextFactor = (): bigint => (factor = BigInt.asUintN(64, factor * GOLDEN_RATIO));
  for (let slotBits = Math.max(2, Math.ceil(Math.log2(keys.length * 1.1))); ; slotBits++) {
    for (let tries = 0; tries < TRIES_FOR_A_SIZE; tries++) {
      const hash = displace(keys, nextFactor(), nextFactor(), slotBits);
      if (hash) return hash;
    }
  }
}

function displace(
  keys: readonly HashKey[],
  bytesFactor: bigint,
  tagFactor: bigint,
  slotBits: number,
): PerfectHash | undefined {
  const bucketBits = slotBits - 1;
  const hashed = keys.map(({ bytes, tag }) => {
    const hash = BigInt.asUintN(64, bytes * bytesFactor + BigInt(tag) * tagFactor);
    const top = Number(hash >> BigInt(64 - slotBits - bucketBits));
    return { slot: Math.floor(top / 2 ** bucketBits), bucket: top % 2 ** bucketBits };
  });
  const isTaken = new Uint8Array(2 ** slotBits);
  const displacements = new Array<number>(2 ** bucketBits).fill(0);
  for (const members of groupedBy(hashed, ({ bucket }) => bucket).sort((a, b) => b.length - a.length)) {
    if (new Set(members.map(({ slot }) => slot)).size < members.length) return undefined;
    const by = isTaken.findIndex((_, by) => members.every(({ slot }) => !isTaken[slot ^ by]));
    if (by < 0) return undefined;
    displacements[members[0]!.bucket] = by;
    for (const { slot } of members) isTaken[slot ^ by] = 1;
  }
  const slots = hashed.map(({ slot, bucket }) => slot ^ displacements[bucket]!);
  return { bytesFactor, tagFactor, slotBits, bucketBits, displacements, slots };
}

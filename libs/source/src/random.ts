/** Gives a whole number below `limit`. */
export type Random = (limit: number) => number;

/** The same numbers on every run. `state` is from 1 to 2^31 - 2. */
export function randomFrom(state: number): Random {
  return (limit) => (state = (state * 48271) % 0x7fffffff) % Math.max(1, limit);
}

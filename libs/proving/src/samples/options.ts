// Apart from the rest, so that the command can describe its flags without loading that.

export interface SamplingOptions {
  /** How many random runs of tokens and near misses to add. */
  readonly count?: number;
  readonly seed?: number;
  /** Leave out every character beyond ASCII. */
  readonly ascii?: boolean;
  /** Past this many, what many edges have in common is tried on some of them only. */
  readonly maxProbes?: number;
}

export const SAMPLING_DEFAULTS = { count: 20, seed: 1, maxProbes: 100_000 } as const;

/** The least and the most of each. More probes would not fit in memory. */
export const SAMPLING_RANGES = {
  count: [0, 100_000],
  seed: [0, 2_000_000_000],
  maxProbes: [1, 5_000_000],
} as const;

/** The other limits on samples grow with that on probes, and do not shrink with it. */
export function scaleOf(maxProbes: number): number {
  return Math.max(1, maxProbes / SAMPLING_DEFAULTS.maxProbes);
}

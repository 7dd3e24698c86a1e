/** What a contender found: a count, and checksums over the tokens' lengths and kinds. */
export interface Tally {
  readonly count: number;
  readonly lengths: number;
  /** Absent where the contender is known to name some tokens wrongly. */
  readonly kinds?: number;
}

/** Does a piece of work once, and gives the seconds that it took. */
export type Timer = () => number;

export interface Contender {
  readonly name: string;
  /** An untimed run that checks the tokens. */
  tally(): Tally;
  readonly time: Timer;
}

export function seconds(work: () => unknown): number {
  globalThis.gc?.();
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The median time of each piece of work. Taking turns spreads the machine's moods over all of them. */
export function interleaved(timers: readonly Timer[], rounds: number, warmUps = 0): number[] {
  const times = Array.from({ length: warmUps + rounds }, () => timers.map((timer) => timer())).slice(warmUps);
  return timers.map((_, index) => times.map((round) => round[index]!).sort((a, b) => a - b)[rounds >> 1]!);
}

/** Megabytes a second for each contender, once all have found the same tokens. */
export function race(
  contenders: readonly Contender[],
  bytes: number,
  rounds: number,
  warmUps = 0,
): Map<string, number> {
  const [expected, ...others] = contenders.map((contender) => contender.tally());
  others.forEach((found, index) => {
    if (
      found.count === expected!.count &&
      found.lengths === expected!.lengths &&
      (found.kinds ?? expected!.kinds) === expected!.kinds
    )
      return;
    throw new Error(
      `${contenders[index + 1]!.name} finds ${JSON.stringify(found)}, but ${contenders[0]!.name} finds ${JSON.stringify(expected)}`,
    );
  });
  const times = interleaved(
    contenders.map(({ time }) => time),
    rounds,
    warmUps,
  );
  return new Map(contenders.map(({ name }, index) => [name, bytes / 1e6 / times[index]!]));
}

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
  return medians(
    Array.from({ length: warmUps + rounds }, () => timers.map((timer) => timer())).slice(warmUps),
  );
}

/** From the times of each round to the median of each contender. */
export function medians(rounds: readonly (readonly number[])[]): number[] {
  return rounds[0]!.map(
    (_, index) => rounds.map((round) => round[index]!).sort((a, b) => a - b)[rounds.length >> 1]!,
  );
}

/** Throws unless all have found what the first has. */
export function checkAgreement(tallies: readonly (readonly [name: string, tally: Tally])[]): void {
  const [first, expected] = tallies[0]!;
  for (const [name, found] of tallies)
    if (
      found.count !== expected.count ||
      found.lengths !== expected.lengths ||
      (found.kinds ?? expected.kinds) !== expected.kinds
    )
      throw new Error(
        `${name} finds ${JSON.stringify(found)}, but ${first} finds ${JSON.stringify(expected)}`,
      );
}

/** Megabytes a second for each contender, once all have found the same tokens. */
export function race(
  contenders: readonly Contender[],
  bytes: number,
  rounds: number,
  warmUps = 0,
): Map<string, number> {
  checkAgreement(contenders.map((contender) => [contender.name, contender.tally()]));
  const times = interleaved(
    contenders.map(({ time }) => time),
    rounds,
    warmUps,
  );
  return new Map(contenders.map(({ name }, index) => [name, bytes / 1e6 / times[index]!]));
}

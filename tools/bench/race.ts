import { run, timeCommand } from "./shell";

/** What a contender found: a count, and checksums over the tokens' lengths and kinds. */
export interface Tally {
  readonly count: number;
  readonly lengths: number;
  /** Absent where the contender is known to name some tokens wrongly. */
  readonly kinds?: number;
}

/** Does a piece of work once, and gives the seconds that it took. */
export type Timer = () => number;

/** A program that prints its tally. */
export interface Contender {
  readonly name: string;
  readonly command: readonly [program: string, ...args: string[]];
  readonly misnamesTokens?: boolean;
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

/** Throws unless the first has found tokens, and all have found the same. */
export function checkAgreement(tallies: readonly (readonly [name: string, tally: Tally])[]): void {
  const [first, expected] = tallies[0]!;
  if (!(expected.count > 0)) throw new Error(`${first} finds no tokens`);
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

function numbersFrom([program, ...args]: Contender["command"]): number[] {
  return run(program, args).trim().split(/\s+/).map(Number);
}

function tallyOf({ command, misnamesTokens }: Contender): Tally {
  const [count = 0, lengths = 0, kinds = NaN] = numbersFrom(command);
  return { count, lengths, kinds: misnamesTokens ? undefined : kinds };
}

/** Megabytes a second for each contender, once all have found the same tokens. */
export function race(contenders: readonly Contender[], bytes: number, rounds: number): Map<string, number> {
  checkAgreement(contenders.map((contender) => [contender.name, tallyOf(contender)]));
  const timers = contenders.map(
    ({ command }) =>
      () =>
        timeCommand(...command),
  );
  const times = interleaved(timers, rounds);
  return new Map(contenders.map(({ name }, index) => [name, bytes / 1e6 / times[index]!]));
}

/**
 * The same by the nanoseconds that each prints after its tally. Its best round counts: on a shared machine,
 * medians move by more than the differences that are looked for.
 */
export function raceInside(
  contenders: readonly Contender[],
  bytes: number,
  rounds: number,
): Map<string, number> {
  checkAgreement(contenders.map((contender) => [contender.name, tallyOf(contender)]));
  const times = Array.from({ length: rounds }, () =>
    contenders.map(({ command }) => numbersFrom(command)[3]!),
  );
  return new Map(
    contenders.map(({ name }, index) => [
      name,
      (bytes * 1e3) / Math.min(...times.map((round) => round[index]!)),
    ]),
  );
}

import { cached, type CharSet, DEAD } from "@lexgen/automaton";
import type { Duties, Duty, Guess } from "./duty";
import type { ModeAutomaton, Result } from "./mode-automaton";

/** One way for a token to end. With no duty, it is right whatever follows. */
export interface Ending {
  readonly result: Result;
  readonly duty?: Duty;
}

/** What all the matches of one mode share. */
export interface Matching {
  readonly automaton: ModeAutomaton;
  readonly duties: Duties;
  readonly classes: readonly CharSet[];
  /** Empty if no pattern cares where a line starts. */
  readonly lineEnds: CharSet;
  readonly known: Map<string | number, Progress>;
}

/** For each result that may shorten its match: the state of its `#`'s head, and the units read, up to its limit. */
type Watch = readonly [head: number, units: number, isLimit: boolean];
const UNWATCHED: Watch = [DEAD, Infinity, false];

let count = 0;

/** How far a match has come. Equal ones are one object. */
export class Progress {
  readonly id = count++;
  private readonly successors: (Progress | undefined)[] = [];
  private knownEndings?: readonly Ending[];

  private constructor(
    private readonly matching: Matching,
    private readonly state: number,
    readonly startsLine: boolean,
    private readonly watches: readonly Watch[],
  ) {}

  static start(matching: Matching, startsLine: boolean): Progress {
    const { starts, shortening } = matching.automaton;
    const watches = [...shortening.keys()].map(({ split, effect }): Watch => [
      split?.head.starts[0] ?? DEAD,
      0,
      effect.mostUnits === 0,
    ]);
    return Progress.of(
      matching,
      starts.at(startsLine ? -1 : 0)!,
      startsLine && !matching.lineEnds.isEmpty,
      watches,
    );
  }

  private static of(matching: Matching, state: number, startsLine: boolean, all: readonly Watch[]): Progress {
    const leading = [...matching.automaton.shortening.values()];
    const watches = all.map((watch, at) => (leading[at]!.has(state) ? watch : UNWATCHED));
    const place = 2 * state + Number(startsLine);
    const key = watches.every((it) => it === UNWATCHED) ? place : `${place} ${watches.join(" ")}`;
    return cached(matching.known, key, () => new Progress(matching, state, startsLine, watches));
  }

  get isAtStart(): boolean {
    return this.matching.automaton.starts.includes(this.state);
  }

  /** `index` is a class of the scanner's own alphabet, and its character takes `width` units. */
  after(index: number, width: number): Progress | undefined {
    const { automaton, classes, lineEnds } = this.matching;
    const to = automaton.rows[this.state]![index]!;
    if (to === DEAD) return undefined;
    return (this.successors[2 * index + width - 1] ??= Progress.of(
      this.matching,
      to,
      lineEnds.has(classes[index]!.min),
      [...automaton.shortening.keys()].map((result, at) => watched(this.watches[at]!, result, index, width)),
    ));
  }

  get endings(): readonly Ending[] {
    return (this.knownEndings ??= this.guesses().flatMap((guess): Ending | [] => {
      const duty = this.matching.duties.of(this.matching.automaton, this.state, guess);
      return duty === "broken" ? [] : { result: guess.result, duty: duty === "met" ? undefined : duty };
    }));
  }

  private guesses(): Guess[] {
    const { labels, shortening } = this.matching.automaton;
    const { outcome, atEnd } = labels[this.state] ?? {};
    const plain = [...new Set([outcome ?? [], atEnd ?? []].flat())].filter((it) => !shortening.has(it));
    const watchedGuesses = [...shortening.keys()].flatMap((result, at) => {
      const [head, , isLimit] = this.watches[at]!;
      return this.watches[at] === UNWATCHED ? [] : { result, isLimit, head };
    });
    return [...plain.map((result) => ({ result, isLimit: false, head: DEAD })), ...watchedGuesses];
  }
}

/** Past its limit, a token cannot end. */
function watched(watch: Watch, { split, effect }: Result, index: number, width: number): Watch {
  const [before, units, isLimit] = watch;
  const head = split?.head.rows[before]?.[index] ?? DEAD;
  if (watch === UNWATCHED || isLimit || (split && head === DEAD)) return UNWATCHED;
  if (effect.mostUnits === Infinity) return [head, 0, false];
  return [head, units + width, units + width >= effect.mostUnits];
}

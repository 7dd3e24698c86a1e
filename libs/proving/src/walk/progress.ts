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

/** A result that may yet shorten this match: the state of its `#`'s head, and the units read, up to its limit. */
interface Watch extends Guess {
  /** Among the shortening results of its mode. */
  readonly rank: number;
  readonly units: number;
}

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
    const watches = [...shortening.keys()].map((result, rank): Watch => ({
      result,
      rank,
      head: result.split?.head.starts[0] ?? DEAD,
      units: 0,
      isLimit: result.effect.mostUnits === 0,
    }));
    return Progress.of(
      matching,
      starts.at(startsLine ? -1 : 0)!,
      startsLine && !matching.lineEnds.isEmpty,
      watches,
    );
  }

  private static of(matching: Matching, state: number, startsLine: boolean, all: readonly Watch[]): Progress {
    const watches = all.filter(({ result }) => matching.automaton.shortening.get(result)!.has(state));
    let key: string | number = 2 * state + Number(startsLine);
    for (const { rank, head, units } of watches) key = `${key} ${rank},${head},${units}`;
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
      this.watches.map((watch) => watched(watch, index, width)).filter((watch) => watch !== undefined),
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
    return [...plain.map((result) => ({ result, isLimit: false, head: DEAD })), ...this.watches];
  }
}

/** Past its limit, a token cannot end. */
function watched(watch: Watch, index: number, width: number): Watch | undefined {
  const { split, effect } = watch.result;
  const head = split?.head.rows[watch.head]?.[index] ?? DEAD;
  if (watch.isLimit || (split && head === DEAD)) return undefined;
  const units = effect.mostUnits === Infinity ? 0 : watch.units + width;
  return { result: watch.result, rank: watch.rank, head, units, isLimit: units >= effect.mostUnits };
}

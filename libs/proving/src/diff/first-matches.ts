// Compares a mode of one scanner with a mode of another, by the first match that each makes in any input.
// No action is followed, so there is no stack, and the work is about that of one product of two automata.
import { NO_EFFECT } from "@lexgen/compiler";
import type { Action, Machine } from "@lexgen/model";
import { excerpt, type Span } from "@lexgen/source";
import type { Result } from "../walk/mode-automaton";
import { Walker } from "../walk/walker";
import type { Letters } from "./letters";
import type { Meter } from "./meter";
import { mayMove, type Reading, readOn, sorted } from "./reading";
import { both, type Pair } from "./standing";

/** What counts of a match, and how many of its units. Undefined stands for the lack of an action. */
export type Labelling = (
  action: Action | undefined,
  kind: string,
  side: 0 | 1,
) => { readonly label: string; readonly mostUnits?: number };

export interface FirstMatch {
  readonly kind: string;
  /** Its pattern, or else its action. */
  readonly span?: Span;
  readonly action?: Action;
  readonly text: string;
}

/** The first matches of an input have other lengths or labels. */
export interface Mismatch {
  /** Such as `"ab" in Quote`. */
  readonly where: string;
  readonly matches: Pair<FirstMatch>;
}

interface Ended {
  readonly result: Result;
  readonly length: number;
}

interface Node extends Reading {
  /** A scanner has this or its progress. */
  readonly ended: Pair<Ended | undefined>;
  readonly startsLine: boolean;
  readonly length: number;
  readonly from?: Node;
  readonly letter?: number;
}

const END = "END_OF_INPUT";

export class FirstMatches {
  private readonly walkers: Pair<Walker>;
  /** Whether each is at the start of a line, in all the ways that one input can bring about. */
  private readonly lineStarts: Pair<boolean>[] = [
    [true, true],
    [false, false],
  ];
  private pairs = 0;

  constructor(
    private readonly machines: Pair<Machine>,
    private readonly labelling: Labelling,
    private readonly letters: Letters,
    private readonly meter: Meter,
  ) {
    this.walkers = both((side) => {
      const meaning = (action: Action | undefined, kind: string): Result["effect"] => {
        const { label, mostUnits = Infinity } = labelling(action, kind, side);
        return { ...NO_EFFECT, kind: label, mostUnits };
      };
      return new Walker(machines[side], meaning, meter);
    });
    const [old, newer] = both((side) => machines[side].lexicon.lineEnds);
    if (!old.minus(newer).isEmpty) this.lineStarts.push([true, false]);
    if (!newer.minus(old).isEmpty) this.lineStarts.push([false, true]);
  }

  /**
   * For each pair of modes, a shortest input for each pair of kinds. Throws `AutomatonTooLarge` at a limit.
   * `onAlike` gets the actions of any two matches that end alike, and of some that no input gives together.
   */
  *mismatches(
    pairs: Iterable<Pair<number>>,
    onAlike?: (actions: Pair<Action | undefined>) => void,
  ): Generator<Mismatch> {
    for (const modes of pairs) {
      const ends = both((side) => this.matchOf(modes, side, { kind: END }, ""));
      const [old, newer] = both((side) => ends[side].action && this.labelling(ends[side].action, END, side));
      if (old?.label !== newer?.label) yield { where: this.where("", modes, true), matches: ends };
      const tell = (results: Pair<Result>): void =>
        onAlike?.(both((side) => this.matchOf(modes, side, results[side], "").action));
      for (const node of this.partings(modes, tell)) yield this.described(node, modes);
    }
  }

  private *partings(modes: Pair<number>, onAlike: (results: Pair<Result>) => void): Generator<Node> {
    const nodes = new Map<string, Node>();
    const told = new Set<string>();
    const add = (node: Node): void => {
      const { progress, ended, duties, decoding } = node;
      const [old, newer] = both((side) => progress[side]?.id ?? ended[side]!.result.kind);
      const key = `${old} ${newer} ${decoding.id} ${duties.map(({ id }) => id)}`;
      this.meter.spend(10);
      if (nodes.has(key)) return;
      nodes.set(key, node);
      if (progress[0] && progress[1]) this.meter.addPair(++this.pairs);
    };
    for (const starts of this.lineStarts) {
      const progress = both((side) => this.walkers[side].start(modes[side], starts[side]).progress);
      const startsLine = starts[0] && starts[1];
      add({
        progress,
        ended: [undefined, undefined],
        duties: [],
        decoding: this.letters.start,
        startsLine,
        length: 0,
      });
    }

    for (const reached of nodes.values()) {
      for (const node of this.endingsAt(reached, onAlike)) {
        const { ended, duties, decoding, startsLine, length } = node;
        const kinds = ended[0] && ended[1] && `${ended[0].result.kind} ${ended[1].result.kind}`;
        if (kinds && told.has(kinds)) continue;
        if (kinds && decoding.isBetween && duties.every(({ isMetAtEnd }) => isMetAtEnd)) {
          told.add(kinds);
          yield node;
          continue;
        }
        this.meter.spend(20 + 2 * decoding.steps.length);
        readOn(node, this.walkers, ({ progress, duties, decoding }, letter) =>
          add({ progress, duties, decoding, ended, startsLine, length: length + 1, from: node, letter }),
        );
      }
    }
  }

  /** Each way for the matches to end here or not, but for those in which they end alike. */
  private endingsAt(node: Node, onAlike: (results: Pair<Result>) => void): Node[] {
    const [olds, newers] = both((side) => [
      undefined,
      ...((mayMove(this.walkers[side], node.decoding) && node.progress[side]?.endings) || []),
    ]);
    const nodes: Node[] = [];
    for (const old of olds) {
      for (const newer of newers) {
        if (old && newer && old.result.effect.kind === newer.result.effect.kind) {
          onAlike([old.result, newer.result]);
          continue;
        }
        const endings = [old, newer] as const;
        nodes.push({
          ...node,
          progress: both((side) => (endings[side] ? undefined : node.progress[side])),
          ended: both((side) =>
            endings[side] ? { result: endings[side].result, length: node.length } : node.ended[side],
          ),
          duties: sorted([...node.duties, ...endings.flatMap((it) => it?.duty ?? [])]),
        });
      }
    }
    return nodes;
  }

  private described(last: Node, modes: Pair<number>): Mismatch {
    const letters: number[] = [];
    for (let node = last; node.from; node = node.from) letters.push(node.letter!);
    letters.reverse();
    const textOf = (length: number): string => this.letters.spell(letters.slice(0, length)).input;
    return {
      where: this.where(textOf(last.length), modes, last.startsLine),
      matches: both((side) => {
        const { result, length } = last.ended[side]!;
        return this.matchOf(modes, side, result, textOf(length));
      }),
    };
  }

  private matchOf(
    modes: Pair<number>,
    side: 0 | 1,
    { kind, span }: Pick<Result, "kind" | "span">,
    text: string,
  ): FirstMatch {
    const action = this.machines[side].lexicon.modes[modes[side]]!.actions.get(kind);
    return { kind, span: span ?? action?.span, action, text };
  }

  private where(input: string, [mode]: Pair<number>, startsLine: boolean): string {
    const inMode = mode === 0 ? "" : ` in ${this.machines[0].lexicon.modes[mode]!.name}`;
    return `${input ? excerpt(input) : "the end of the input"}${inMode}${startsLine ? "" : " within a line"}`;
  }
}

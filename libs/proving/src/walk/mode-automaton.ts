// One mode as an automaton that has a result for every input, over the letters of a walk.
import {
  type Acceptance,
  cached,
  CR,
  DEAD,
  joinsCrLf,
  LF,
  type Outcome,
  reachable,
  type SplitSearch,
} from "@lexgen/automaton";
import { type Effect, effectOf, NO_EFFECT } from "@lexgen/compiler";
import type { Action, Machine } from "@lexgen/model";
import type { Span } from "@lexgen/source";

/** What a match is, and what is done with it. */
export interface Result {
  readonly kind: string;
  /** Its pattern, or else its action. */
  readonly span?: Span;
  readonly effect: Effect;
  readonly split?: SplitSearch;
}

/** Says what an action does. Undefined stands for the lack of one. */
export type Meaning = (action: Action | undefined, kind: string) => Effect;

export const AS_SCANNED: Meaning = (action) => (action ? effectOf(action) : NO_EFFECT);

/** `outcome` is the best match so far, unless the input ends here and there is an `atEnd`. */
export type Label = Acceptance<Result>;

/** The mode's states keep their numbers. After them come copies for the first character, and for CR LF. */
export class ModeAutomaton {
  readonly rows: (readonly number[])[];
  readonly labels: (Label | undefined)[];
  /** Within a line, and at the start of one. No edge leads to either. */
  readonly starts: readonly number[];
  /** The results whose token may end before their match does, each with the states that lead to it. */
  readonly shortening = new Map<Result, ReadonlySet<number>>();
  private readonly results = new Map<Outcome | string, Result>();
  private sources?: number[][];

  constructor(
    private readonly machine: Machine,
    private readonly mode: number,
    private readonly meaning: Meaning,
  ) {
    const { rows, labels, starts } = machine.automata[mode]!.minimal;
    this.rows = [...rows];
    this.labels = labels.map(
      (label) => label && { outcome: this.resultOf(label.outcome), atEnd: this.resultOf(label.atEnd) },
    );
    this.starts = starts.map((start) => this.add(this.firstRow(start), undefined));
    for (const result of this.results.values())
      if (result.split || result.effect.mostUnits < Infinity)
        this.shortening.set(result, this.leadingTo(result));
  }

  /** END_OF_LINE, UNRECOGNIZED or END_OF_INPUT. */
  predefined(kind: string): Result {
    return cached(this.results, kind, () => this.result(kind));
  }

  private resultOf(outcome: Outcome | undefined): Result | undefined {
    const { lexicon, splits } = this.machine;
    const pattern = outcome && lexicon.patterns[outcome.token]!;
    if (!pattern) return undefined;
    return cached(this.results, outcome, () => this.result(pattern.text, pattern, splits.get(outcome)));
  }

  private result(kind: string, pattern?: Span, split?: SplitSearch): Result {
    const action = this.machine.lexicon.modes[this.mode]!.actions.get(kind);
    return { kind, span: pattern ?? action?.span, effect: this.meaning(action, kind), split };
  }

  private add(row: readonly number[], label: Label | undefined): number {
    this.labels.push(label);
    return this.rows.push(row) - 1;
  }

  /** A character that no token takes is a match by itself, until a longer one is found. */
  private firstRow(start: number): number[] {
    const { lexicon, compiler } = this.machine;
    const { alphabet } = compiler;
    const copies = new Map<string, number>();
    const rowOf = (state: number): readonly number[] => this.rows[state] ?? alphabet.classes.map(() => DEAD);
    const fallingBack = (state: number, kind: string, row = rowOf(state)): number =>
      this.labels[state]?.outcome
        ? state
        : this.add(row, { outcome: this.predefined(kind), atEnd: this.labels[state]?.atEnd });
    return this.rows[start]!.map((to, index) => {
      const code = alphabet.classes[index]!.min;
      const kind = lexicon.lineEnds.has(code) ? "END_OF_LINE" : "UNRECOGNIZED";
      if (code !== CR || !joinsCrLf(lexicon.lineEnds))
        return cached(copies, `${to} ${kind}`, () => fallingBack(to, kind));
      const lineFeed = alphabet.classOf(LF);
      return fallingBack(to, kind, rowOf(to).with(lineFeed, fallingBack(rowOf(to)[lineFeed]!, kind)));
    });
  }

  private leadingTo(result: Result): Set<number> {
    if (!this.sources) {
      const sources: number[][] = (this.sources = this.rows.map(() => []));
      this.rows.forEach((row, from) => new Set(row).forEach((to) => sources[to]?.push(from)));
    }
    const holders = [...this.labels.keys()].filter(
      (state) => this.labels[state]?.outcome === result || this.labels[state]?.atEnd === result,
    );
    return reachable(holders, (state) => this.sources![state]!);
  }
}

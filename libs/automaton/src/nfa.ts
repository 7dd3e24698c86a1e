import type { Budget } from "./budget";
import type { CharSet } from "./char-set";
import type { Dfa, Edge } from "./dfa";
import { Guard, type Regex } from "./regex";

export interface NfaState {
  readonly edges: Edge[];
  /** Transitions that read nothing. */
  readonly skips: { readonly to: number; readonly guard: Guard }[];
  /** The rule that this state belongs to; -1 for a start. */
  readonly rule: number;
  accepts: boolean;
}

/** The automaton that stands for a difference or an up-to, which no NFA can build by itself. */
export type Embedded = (regex: Regex) => Dfa<Guard>;

/** What a state costs of the budget, and twice what an edge does: they take far more memory than time. */
const COST = 150;

export class Nfa {
  readonly states: NfaState[] = [];
  readonly starts: number[] = [];
  private rule = -1;

  constructor(
    private readonly embedded: Embedded,
    private readonly budget: Budget,
  ) {}

  addStart(): number {
    this.rule = -1;
    this.starts.push(this.addState());
    return this.starts.at(-1)!;
  }

  /** Adds a rule that can be entered from the given starts. */
  addRule(rule: number, regex: Regex, starts: readonly number[]): void {
    this.rule = rule;
    const entry = this.addState();
    const exit = this.addState();
    this.states[exit]!.accepts = true;
    for (const start of starts) this.skip(start, entry);

    // A piece never adds an edge into its `from` or out of its `to`, so pieces can share those ends.
    const pieces: [Regex, number, number][] = [[regex, entry, exit]];
    for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
      this.connect(...piece, (item, from, to) => pieces.push([item, from, to]));
    }
  }

  private connect(
    regex: Regex,
    from: number,
    to: number,
    later: (item: Regex, from: number, to: number) => void,
  ): void {
    switch (regex.kind) {
      case "chars":
        return this.edge(from, regex.set, to);
      case "guard":
        return this.skip(from, to, regex.guard);
      case "choice":
        return regex.items.forEach((item) => later(item, from, to));
      case "sequence":
        if (regex.items.length === 0) this.skip(from, to);
        return regex.items.forEach((item, index) => {
          later(item, from, (from = index === regex.items.length - 1 ? to : this.addState()));
        });
      case "repeat": {
        const [item] = regex.items;
        const endless = regex.max === Infinity;
        for (let count = 0; count < (endless ? regex.min : regex.max); count++) {
          if (count >= regex.min) this.skip(from, to);
          later(item, from, (from = this.addState()));
        }
        if (endless) {
          this.skip(from, (from = this.addState()));
          later(item, from, from);
        }
        return this.skip(from, to);
      }
      case "difference":
      case "upTo":
        return this.embed(this.embedded(regex), from, to);
    }
  }

  private embed(dfa: Dfa<Guard>, from: number, to: number): void {
    const copies = dfa.labels.map(() => this.addState());
    this.skip(from, copies[dfa.starts[0]!]!);
    dfa.labels.forEach((guard, state) => {
      for (const edge of dfa.edges(state)) this.edge(copies[state]!, edge.set, copies[edge.to]!);
      if (guard !== undefined) this.skip(copies[state]!, to, guard);
    });
  }

  private addState(): number {
    this.budget.spend(COST);
    return this.states.push({ edges: [], skips: [], rule: this.rule, accepts: false }) - 1;
  }

  private edge(from: number, set: CharSet, to: number): void {
    this.budget.spend(COST / 2);
    if (!set.isEmpty) this.states[from]!.edges.push({ set, to });
  }

  private skip(from: number, to: number, guard: Guard = Guard.none): void {
    this.budget.spend(COST / 2);
    this.states[from]!.skips.push({ to, guard });
  }
}

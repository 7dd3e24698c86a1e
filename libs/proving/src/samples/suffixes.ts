// The texts that tell a state from the others of its mode. Behind an edge, they show where that edge has led.
import { type Acceptance, type Budget, cached, DEAD, type Dfa, type Outcome } from "@lexgen/automaton";
import type { Effect } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import type { Duty } from "../walk/duty";
import { AS_SCANNED } from "../walk/mode-automaton";
import { Frontier } from "./frontier";
import type { Repertoire } from "./repertoire";
import { dutiesAfter } from "./threads";

export interface Suffix {
  readonly text: string;
  /** Whether it is the end of the input that has to stop the match behind it. */
  readonly endsInput: boolean;
  /** Other matches may still give the same tokens, where actions shape them or a `#` cuts them. */
  readonly isSure: boolean;
}

/** What bears on a suffix, of the text before it. */
export interface Lead {
  readonly duties: readonly Duty[];
  /** Whether the match that the scanner would fall back to shows no token. */
  readonly isSilent: boolean;
}

/** The last match on a suffix. With no outcome, the scanner falls back to a point before it. */
interface Finish {
  readonly outcome?: Outcome;
  readonly length: number;
}

const FALL_BACK: Finish = { length: -1 };

/** What can be seen of a match. */
interface Look {
  readonly tokens: string;
  readonly isSilent: boolean;
  readonly mayShorten: boolean;
}

const MOST_LIKELY = 4;

type Contrast = "none" | "likely" | "sure";

export class Suffixes {
  private readonly dfa: Dfa<Acceptance>;
  private readonly looks = new Map<Outcome, Look>();
  private readonly pairs = new Map<string, Suffix[]>();
  private readonly identities = new Map<string, Suffix[]>();

  constructor(
    private readonly machine: Machine,
    private readonly mode: number,
    private readonly repertoire: Repertoire,
    private readonly budget: Budget,
  ) {
    this.dfa = machine.automata[mode]!.minimal;
  }

  /** Whether some character, that the duties allow, ends the match in this state. */
  mayStop(state: number, duties: readonly Duty[]): boolean {
    const row = this.dfa.rows[state];
    return (
      !row || this.repertoire.letters.some(({ index }) => row[index] === DEAD && dutiesAfter(duties, index))
    );
  }

  /** Whether a match of this kind only keeps its text, for a later token to show. */
  isSilent(kind: string): boolean {
    const { keepsText, yields } = this.effectOf(kind);
    return keepsText && !yields;
  }

  /** Together they tell `state` from every other. */
  identifying(state: number, lead: Lead): readonly Suffix[] {
    return cached(this.identities, `${state} ${keyOf(lead)}`, () => {
      const found = new Map<string, Suffix>();
      let others = [DEAD, ...this.dfa.rows.keys()].filter((it) => it !== state);
      while (others.length > 0) {
        for (const suffix of this.between(state, others.shift()!, lead)) {
          found.set(`${suffix.endsInput} ${suffix.text}`, suffix);
          const classes = Array.from(suffix.text, (it) => this.repertoire.classOf(it));
          const own = this.finish(state, classes, suffix.endsInput);
          this.budget.spend(others.length);
          others = others.filter(
            (other) => this.contrast(own, this.finish(other, classes, suffix.endsInput), lead) !== "sure",
          );
        }
      }
      return [...found.values()];
    });
  }

  /** One that surely tells the two apart, or else a few that may. Either state may be DEAD. */
  between(state: number, other: number, lead: Lead): readonly Suffix[] {
    return cached(this.pairs, `${state} ${other} ${keyOf(lead)}`, () => {
      const likely: Suffix[] = [];
      let atEnd: Suffix | undefined;
      for (const suffix of this.contrasts(state, other, lead)) {
        if (!suffix.isSure) likely.push(suffix);
        // An input has only one end, so a suffix that needs it costs a sample.
        else if (suffix.endsInput) atEnd ??= suffix;
        else return [suffix];
      }
      if (atEnd) return [atEnd];
      const packable = likely.filter(({ endsInput }) => !endsInput);
      return (packable.length > 0 ? packable : likely).slice(0, MOST_LIKELY);
    });
  }

  /** Walks from both states at once, the shortest text first. */
  private *contrasts(state: number, other: number, lead: Lead): Generator<Suffix> {
    const { rows, labels } = this.dfa;
    const frontier = new Frontier(this.budget);
    const passed = (at: number, length: number, before: Finish, isAtEnd = false): Finish => {
      const outcome = (isAtEnd && labels[at]?.atEnd) || labels[at]?.outcome;
      return outcome ? { outcome, length } : before;
    };
    const nodes = [{ state, other, own: FALL_BACK, theirs: FALL_BACK, text: "", duties: lead.duties }];
    for (const node of nodes) {
      const { text, duties } = node;
      for (const endsInput of [false, true]) {
        const contrast = this.contrast(
          passed(node.state, text.length, node.own, endsInput),
          passed(node.other, text.length, node.theirs, endsInput),
          lead,
        );
        if (contrast === "none") continue;
        if (endsInput ? duties.every((it) => it.isMetAtEnd) : this.mayStop(node.state, duties))
          yield { text, endsInput, isSure: contrast === "sure" };
      }
      const own = passed(node.state, text.length, node.own);
      const theirs = passed(node.other, text.length, node.theirs);
      const past = `${own.outcome?.token} ${theirs.outcome?.token} ${Math.sign(own.length - theirs.length)}`;
      const isAlike = this.contrast(own, theirs, lead) === "none";
      let last = [DEAD, DEAD];
      this.budget.spend(this.repertoire.letters.length);
      for (const letter of this.repertoire.letters) {
        const state = rows[node.state]?.[letter.index] ?? DEAD;
        const other = rows[node.other]?.[letter.index] ?? DEAD;
        if (state === other && (isAlike || state === DEAD)) continue;
        if (state === last[0] && other === last[1] && duties.length === 0) continue;
        last = [state, other];
        const left = dutiesAfter(duties, letter.index);
        if (left && frontier.isNew(`${state} ${other} ${past}`, left))
          nodes.push({ state, other, own, theirs, text: text + letter.text, duties: left });
      }
    }
  }

  private finish(state: number, classes: readonly number[], endsInput: boolean): Finish {
    const { rows, labels } = this.dfa;
    let finish = FALL_BACK;
    for (let length = 0; state !== DEAD; length++) {
      const isLast = length === classes.length;
      const outcome = (isLast && endsInput && labels[state]?.atEnd) || labels[state]?.outcome;
      if (outcome) finish = { outcome, length };
      state = isLast ? DEAD : rows[state]![classes[length]!]!;
    }
    return finish;
  }

  private contrast(one: Finish, other: Finish, lead: Lead): Contrast {
    if (one.length === other.length && one.outcome === other.outcome) return "none";
    const [earlier, later] = one.length < other.length ? [one, other] : [other, one];
    const [short, long] = [earlier.outcome && this.lookOf(earlier.outcome), this.lookOf(later.outcome!)];
    if (long.isSilent || (short ?? lead).isSilent) return "likely";
    const endsElsewhere = earlier.length < later.length && !long.mayShorten;
    return endsElsewhere || (short && short.tokens !== long.tokens) ? "sure" : "likely";
  }

  private lookOf(outcome: Outcome): Look {
    return cached(this.looks, outcome, () => {
      const pattern = this.machine.lexicon.patterns[outcome.token]!.text;
      const { kind = pattern, yields, inserted, mostUnits } = this.effectOf(pattern);
      return {
        tokens: `${inserted} ${kind} ${yields}`,
        isSilent: this.isSilent(pattern),
        mayShorten: this.machine.splits.has(outcome) || mostUnits < Infinity,
      };
    });
  }

  private effectOf(kind: string): Effect {
    return AS_SCANNED(this.machine.lexicon.modes[this.mode]!.actions.get(kind), kind);
  }
}

function keyOf({ duties, isSilent }: Lead): string {
  return `${isSilent} ${duties.map(({ id }) => id)}`;
}

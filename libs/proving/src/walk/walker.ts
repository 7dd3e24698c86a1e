// A scanner as a machine that never backs up: it guesses where tokens end, and the input must bear that out.
import { type Budget, cached, CharSet } from "@lexgen/automaton";
import type { Machine, ModeChange } from "@lexgen/model";
import type { Span } from "@lexgen/source";
import { Duties, type Duty } from "./duty";
import { type Meaning, ModeAutomaton, type Result } from "./mode-automaton";
import { type Matching, Progress } from "./progress";

/** Where a scanner stands between two characters. */
export interface Place {
  readonly mode: number;
  /** The top of the stack of modes, or all of it. */
  readonly stack: readonly number[];
  /** Whether text is kept for the match in hand. */
  readonly isKept: boolean;
  readonly progress: Progress;
}

/** A token as `scan --all` would show it, but for its text. */
export interface Sighting {
  readonly kind: string;
  readonly span?: Span;
  readonly isSkipped: boolean;
  readonly isEmpty: boolean;
  /** Whether it starts here, because another has just ended. */
  readonly startsHere: boolean;
}

/** What a scanner does at one point of the input. It may end no match there, or several. */
export interface Move {
  /** Absent if it never gets further. */
  readonly place?: Place;
  readonly sightings: readonly Sighting[];
  readonly duties: readonly Duty[];
  /** Whether its next token starts here. */
  readonly startsAnew: boolean;
  /** The least depth that its stack has had; -1 if it has popped one that was empty. */
  readonly lowest: number;
}

/** The modes in which an empty match has been made here, each with the depth of the stack then. */
type Visits = readonly (readonly [mode: number, depth: number])[];

export class Walker {
  readonly duties = new Duties();
  private readonly matchings = new Map<number, Matching>();
  /** If it never pops, what it pushes does not matter. */
  private readonly pops: boolean;

  constructor(
    readonly machine: Machine,
    private readonly meaning: Meaning,
    private readonly budget: Budget,
  ) {
    this.pops = machine.lexicon.actions.some(({ statements }) =>
      statements.some((it) => it.kind === "popMode"),
    );
  }

  start(mode = 0, startsLine = true): Place {
    return { mode, stack: [], isKept: false, progress: Progress.start(this.matching(mode), startsLine) };
  }

  /** The first is to end no match. */
  moves(place: Place): Move[] {
    const moves: Move[] = [
      { place, sightings: [], duties: [], startsAnew: false, lowest: place.stack.length },
    ];
    const visits: Visits[] = [[]];
    for (const [at, before] of moves.entries()) {
      for (const { result, duty } of before.place?.progress.endings ?? []) {
        const { mode, stack, progress } = before.place!;
        this.budget.spend(50);
        const move = this.acted(before, result, duty, !progress.isAtStart);
        const lowest = lowestAfter(stack.length, result.effect.modeChanges);
        const seen = [...visits[at]!, ...(progress.isAtStart ? [[mode, stack.length] as const] : [])];
        // A scanner that comes back to a mode, and has used nothing from below on its stack, does so for ever.
        const open = seen.filter(([, depth]) => depth <= Math.max(0, lowest));
        const isStuck = open.some(([earlier]) => earlier === move.place!.mode);
        moves.push(isStuck ? { ...move, place: undefined } : move);
        visits.push(open);
      }
    }
    return moves;
  }

  /** What it shows if the input ends after a move. Undefined if that move has left a match unfinished. */
  atEnd(move: Move): readonly Sighting[] | undefined {
    const { mode, isKept, progress } = move.place!;
    if (!progress.isAtStart) return undefined;
    if (!isKept && !this.machine.lexicon.modes[mode]!.actions.has("END_OF_INPUT")) return move.sightings;
    return this.acted(move, this.matching(mode).automaton.predefined("END_OF_INPUT"), undefined, false)
      .sightings;
  }

  private acted(
    before: Move,
    { kind, span, effect }: Result,
    duty: Duty | undefined,
    hasText: boolean,
  ): Move {
    const place = before.place!;
    const isEmpty = !hasText && !place.isKept;
    const shared = { span, startsHere: before.startsAnew };
    const inserted = effect.inserted.map((it) => ({ ...shared, kind: it, isSkipped: false, isEmpty: true }));
    const own = { ...shared, kind: effect.kind ?? kind, isSkipped: !effect.yields, isEmpty };
    const stack = [...place.stack];
    let { mode } = place;
    for (const change of effect.modeChanges) {
      if (change.kind === "pushMode" && this.pops) stack.push(mode);
      mode = change.kind === "popMode" ? (stack.pop() ?? 0) : change.mode;
    }
    const progress = Progress.start(this.matching(mode), place.progress.startsLine);
    return {
      place: { mode, stack, isKept: effect.keepsText && !isEmpty, progress },
      sightings: [...before.sightings, ...inserted, ...(effect.yields || !effect.keepsText ? [own] : [])],
      duties: duty ? [...before.duties, duty] : before.duties,
      startsAnew: before.startsAnew || (!isEmpty && !effect.keepsText),
      lowest: Math.min(before.lowest, lowestAfter(place.stack.length, effect.modeChanges)),
    };
  }

  private matching(mode: number): Matching {
    const { lexicon, compiler, automata } = this.machine;
    return cached(this.matchings, mode, () => ({
      automaton: new ModeAutomaton(this.machine, mode, this.meaning),
      duties: this.duties,
      classes: compiler.alphabet.classes,
      lineEnds: automata.some(({ minimal }) => minimal.starts.length > 1) ? lexicon.lineEnds : CharSet.empty,
      known: new Map(),
    }));
  }
}

function lowestAfter(depth: number, changes: readonly ModeChange[]): number {
  let lowest = depth;
  for (const { kind } of changes) {
    depth += kind === "pushMode" ? 1 : kind === "popMode" ? -1 : 0;
    lowest = Math.min(lowest, depth);
  }
  return Math.max(-1, lowest);
}

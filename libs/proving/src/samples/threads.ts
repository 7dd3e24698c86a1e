// A scanner's way through a text that is still being made up.
import { type Budget, cached } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import { isStray } from "../scanning";
import type { Duty } from "../walk/duty";
import { AS_SCANNED } from "../walk/mode-automaton";
import { type Place, Walker } from "../walk/walker";
import type { Repertoire } from "./repertoire";

/** One guess at where the tokens so far end, with what the text must be like from here on. Equal ones are one object. */
export interface Thread {
  readonly place: Place;
  /** In the order of their ids. */
  readonly duties: readonly Duty[];
}

/** Undefined if a character of this class breaks one. */
export function dutiesAfter(duties: readonly Duty[], index: number): readonly Duty[] | undefined {
  if (duties.length === 0) return duties;
  const left = new Set<Duty>();
  for (const duty of duties) {
    const next = duty.after(index);
    if (next === "broken") return undefined;
    if (next !== "met") left.add(next);
  }
  return [...left];
}

export class Threads {
  readonly first: Thread;
  readonly walker: Walker;
  private readonly known = new Map<string, Thread>();
  private readonly knownMoves = new Map<Thread, Thread[]>();
  private readonly successors = new Map<Thread, Thread[][]>();
  private readonly likeDuties = new Map<Duty | string, Duty>();

  /** With `isClean`, a thread dies where it meets a stray character. */
  constructor(
    readonly machine: Machine,
    readonly repertoire: Repertoire,
    readonly budget: Budget,
    private readonly isClean: boolean,
  ) {
    this.walker = new Walker(machine, AS_SCANNED, budget);
    this.first = this.of(this.walker.start(), []);
  }

  of(place: Place, given: readonly Duty[]): Thread {
    const duties = [...new Set(given.map((it) => this.like(it)))].sort((a, b) => a.id - b.id);
    const key = `${place.progress.id} ${place.isKept} ${place.stack} ${duties.map(({ id }) => id)}`;
    this.budget.spend(20 + place.stack.length);
    return cached(this.known, key, () => ({ place, duties }));
  }

  /** The first of the duties that ask the same of the next character. Each keyword's prefix has its own. */
  like(duty: Duty): Duty {
    return cached(this.likeDuties, duty, () => {
      const { letters } = this.repertoire;
      const steps = letters.map(({ index }) => duty.after(index));
      this.budget.spend(5 * letters.length);
      const key = `${duty.isMetAtEnd} ${steps.map((it) => (typeof it === "string" ? it[0] : it.id))}`;
      return cached(this.likeDuties, key, () => duty);
    });
  }

  /** The thread itself, and then what becomes of it where matches end here. */
  moves(thread: Thread): Thread[] {
    return cached(this.knownMoves, thread, () =>
      this.walker
        .moves(thread.place)
        .flatMap(({ place, duties, sightings }) =>
          place &&
          !(this.isClean && sightings.some(({ kind, isEmpty }) => isStray(kind, isEmpty, this.machine)))
            ? this.of(place, [...thread.duties, ...duties])
            : [],
        ),
    );
  }

  /** All that become of some threads on a text, before any match ends behind it. */
  after(threads: readonly Thread[], text: string): readonly Thread[] {
    for (const character of text) {
      const index = this.repertoire.classOf(character);
      const lists = threads.map((thread) => this.step(thread, index, character.length));
      threads = lists.length === 1 ? lists[0]! : [...new Set(lists.flat())];
      this.budget.spend(lists.length);
      if (threads.length === 0) break;
    }
    return threads;
  }

  mayEnd({ place, duties }: Thread): boolean {
    return place.progress.isAtStart && duties.every(({ isMetAtEnd }) => isMetAtEnd);
  }

  private step(thread: Thread, index: number, width: number): Thread[] {
    const row = cached(this.successors, thread, (): Thread[][] => []);
    return (row[2 * index + width - 1] ??= this.moves(thread).flatMap(({ place, duties }) => {
      const progress = place.progress.after(index, width);
      const left = progress && dutiesAfter(duties, index);
      return left ? this.of({ ...place, progress }, left) : [];
    }));
  }
}

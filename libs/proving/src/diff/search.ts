// Walks two scanners over all inputs at once, the shortest first.
//
// Their stacks have no bound. So when both have pushed, what follows is walked once as a frame, for whoever
// gets there, until one of them pops what it had pushed.
import { cached } from "@lexgen/automaton";
import type { Duty } from "../walk/duty";
import type { Move, Walker } from "../walk/walker";
import type { Decoding, Letters } from "./letters";
import type { Meter } from "./meter";
import { mayMove, readOn, sorted } from "./reading";
import {
  afterMoves,
  both,
  compared,
  keyOf,
  kindsIn,
  type Lens,
  type Pair,
  type Parting,
  type Standing,
  together,
} from "./standing";

/** How far one scanner is followed beyond the other, in modes on its stack or in empty tokens. */
export const MOST_AHEAD = 8;

interface Frame {
  /** The node that first led here. Absent for the frame that the input starts in. */
  readonly entry?: Node;
  /** Each with what it has taken off the bottom of the stacks. */
  readonly callers: { readonly node: Node; readonly stacks: Pair<readonly number[]> }[];
  /** Those that need more of a stack than the frame has. */
  readonly exits: Node[];
  /** For each key, the duties with which it has been reached, and how soon. */
  readonly reached: Map<string, Pick<Node, "duties" | "length">[]>;
}

interface Node {
  readonly frame: Frame;
  readonly standing: Standing;
  /** In the order of their ids. */
  readonly duties: readonly Duty[];
  readonly decoding: Decoding;
  /** Of the shortest input that leads here. */
  readonly length: number;
  /** That input, from the start of the frame: the one of `from`, and then a letter or the one of an exit. */
  readonly from?: Node;
  readonly then?: number | Node;
  /** Whether the scanners have yet to move here. After an exit, how deep the stacks are that were given back. */
  readonly due?: "moves" | Pair<number>;
}

export interface Witness {
  readonly letters: readonly number[];
  readonly parting: Parting;
}

export class Search {
  /** A shortest one for each pair of kinds. */
  readonly witnesses = new Map<string, Witness>();
  /** Whether some input has taken one scanner further from the other than is followed. */
  hasGaps = false;
  private readonly frames = new Map<string, Frame>();
  /** By length. */
  private readonly waiting: (Node[] | undefined)[] = [];
  private shortest = 0;
  /** Where the two go on together after tokens that differ. */
  private resumptions: Node[] = [];
  private pairs = 0;

  constructor(
    private readonly walkers: Pair<Walker>,
    private readonly letters: Letters,
    private readonly lens: Lens,
    private readonly meter: Meter,
  ) {}

  /** Throws `AutomatonTooLarge` at a limit, and keeps what it has found. */
  run(): void {
    const frame: Frame = { callers: [], exits: [], reached: new Map() };
    const standing = together(both((side) => this.walkers[side].start()));
    this.resumptions = [
      { frame, standing, duties: [], decoding: this.letters.start, length: 0, due: "moves" },
    ];
    // An input with fewer differences makes the better example, so those with more come in later rounds.
    while (this.resumptions.length > 0) {
      for (const node of this.resumptions.splice(0)) this.addIfNear(node);
      while (this.shortest < this.waiting.length) {
        const nodes = this.waiting[this.shortest]?.splice(0) ?? [];
        if (nodes.length === 0) this.shortest++;
        for (const node of nodes) this.visit(node);
      }
    }
  }

  /** A node is of no use if its standing was reached as soon, and with no more duties. */
  private isNew(node: Node): boolean {
    const { frame, standing, duties, decoding, length, due } = node;
    const rivals = cached(frame.reached, `${keyOf(standing)} ${decoding.id} ${due}`, () => []);
    this.meter.spend(10 + rivals.length);
    if (rivals.some((it) => it.length <= length && it.duties.every((duty) => duties.includes(duty))))
      return false;
    rivals.push(node);
    return true;
  }

  private add(node: Node): void {
    if (!this.isNew(node)) return;
    const { standing, length, due } = node;
    if (due === "moves" && standing.places.every(Boolean)) this.meter.addPair(++this.pairs);
    this.meter.spend(100 + 2 * this.letters.codes.length);
    (this.waiting[length] ??= []).push(node);
    this.shortest = Math.min(this.shortest, length);
  }

  private visit(node: Node): void {
    const { standing, due } = node;
    if (standing.parting && this.witnesses.has(kindsIn(standing.parting))) return;
    if (due) this.move(node);
    else this.read(node);
  }

  private move(node: Node): void {
    const { frame, standing, due, decoding } = node;
    const [olds, newers] = both((side): (Move | undefined)[] => {
      const place = standing.places[side];
      const moves = place ? this.walkers[side].moves(place) : [undefined];
      return mayMove(this.walkers[side], decoding) ? moves : moves.slice(0, 1);
    });
    let isExit = false;
    for (const old of olds) {
      for (const newer of newers) {
        const moves = [old, newer] as const;
        this.meter.spend(20);
        // The other moves were made within the frame.
        if (typeof due === "object" && !moves.some((it, side) => it && it.lowest < due[side]!)) continue;
        if (frame.entry && moves.some((it) => it && it.lowest < 0)) isExit = true;
        else this.follow(node, moves);
      }
    }
    if (!isExit) return;
    frame.exits.push(node);
    for (const caller of frame.callers) this.leave(node, caller);
  }

  private follow(node: Node, moves: Pair<Move | undefined>): void {
    const all = [...node.duties, ...moves.flatMap((it) => it?.duties ?? [])];
    const duties = sorted(all);
    if (node.decoding.isBetween && duties.every((it) => it.isMetAtEnd)) this.end(node, moves);
    const standing = afterMoves(node.standing, moves, this.lens);
    if (!standing) return;
    const next = { ...node, standing, duties, due: undefined };
    if (standing.parting && moves.every((it) => it?.place && it.startsAnew))
      this.resumptions.push({ ...next, standing: together(both((side) => moves[side]!.place!)) });
    const depth = Math.min(...standing.places.map((it) => it?.stack.length ?? 0));
    if (depth === 0) this.addIfNear(next);
    else if (this.isNew(next)) this.enter(next, depth);
  }

  private addIfNear(node: Node): void {
    const { places, ahead } = node.standing;
    const lengths = [...places.map((it) => it?.stack.length ?? 0), ...ahead.map((it) => it.length)];
    // A scanner that has stopped adds no more to its lead.
    const isFar = lengths.some((length, at) => length > MOST_AHEAD && places[at % 2]);
    if (isFar) this.hasGaps = true;
    else this.add(node);
  }

  /** Lets the input end after these moves. */
  private end(node: Node, moves: Pair<Move | undefined>): void {
    const [old, newer] = both((side) => {
      const move = moves[side];
      return move ? move.place && this.walkers[side].atEnd(move) : [];
    });
    if (!old || !newer) return;
    const queues = compared(node.standing, [old, newer], this.lens);
    const parting = node.standing.parting ?? both((side) => queues[side][0]?.sighting);
    if (!parting.some(Boolean) || this.witnesses.has(kindsIn(parting))) return;
    this.witnesses.set(kindsIn(parting), { letters: this.lettersOf(node), parting });
  }

  private read(node: Node): void {
    const { frame, standing, duties, decoding, length } = node;
    const progress = both((side) => standing.places[side]?.progress);
    readOn({ progress, duties, decoding }, this.walkers, (next, letter) => {
      const places = both(
        (side) => standing.places[side] && { ...standing.places[side], progress: next.progress[side]! },
      );
      this.add({
        frame,
        standing: { ...standing, places },
        duties: next.duties,
        decoding: next.decoding,
        length: length + 1,
        from: node,
        then: letter,
        due: "moves",
      });
    });
  }

  /** Takes `depth` modes off the bottom of both stacks. */
  private enter(node: Node, depth: number): void {
    const stacks = both((side) => node.standing.places[side]!.stack);
    const standing = withStacks(node.standing, (side) => stacks[side].slice(depth));
    const key = `${keyOf(standing)} ${node.decoding.id} ${node.duties.map(({ id }) => id)}`;
    const frame = cached(this.frames, key, () => {
      const made: Frame = { entry: node, callers: [], exits: [], reached: new Map() };
      this.addIfNear({ ...node, frame: made, standing, from: undefined, then: undefined });
      return made;
    });
    const caller = { node, stacks: both((side) => stacks[side].slice(0, depth)) };
    frame.callers.push(caller);
    for (const exit of frame.exits) this.leave(exit, caller);
  }

  private leave(exit: Node, { node, stacks }: Frame["callers"][number]): void {
    this.meter.spend(20);
    this.addIfNear({
      ...exit,
      frame: node.frame,
      standing: withStacks(exit.standing, (side) => [...stacks[side], ...exit.standing.places[side]!.stack]),
      length: node.length + exit.length - exit.frame.entry!.length,
      from: node,
      then: exit,
      due: both((side) => stacks[side].length),
    });
  }

  private lettersOf(last: Node): number[] {
    const letters: number[] = [];
    const pending: Node[] = [];
    for (let node: Node | undefined = last; node; node = node.frame.entry) pending.unshift(node);
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.meter.spend(1);
      if (node.from) pending.push(node.from);
      if (typeof node.then === "number") letters.push(node.then);
      else if (node.then) pending.push(node.then);
    }
    return letters.reverse();
  }
}

function withStacks(standing: Standing, stackOf: (side: 0 | 1) => readonly number[]): Standing {
  const places = both((side) => standing.places[side] && { ...standing.places[side], stack: stackOf(side) });
  return { ...standing, places };
}

import type { Budget } from "./budget";
import { ASCII, CharSet, MAX_CODE_POINT, type Range } from "./char-set";
import { cached } from "./collections";

/** The characters that make the best examples, best first. */
const READABLE = [
  CharSet.range(0x61, 0x7a),
  CharSet.range(0x30, 0x39),
  CharSet.range(0x41, 0x5a),
  CharSet.range(0x21, 0x7e),
  CharSet.of(0x20),
  CharSet.range(0xa1, 0xd7ff),
  CharSet.all,
];

/**
 * Groups the code points that no given set tells apart into classes, so that an automaton has one
 * column for each class and not one for each of a million characters.
 */
export class Alphabet {
  /** In the order of their lowest code points. */
  readonly classes: readonly CharSet[];
  /** The first code point of each interval between set boundaries, and the class of that interval. */
  private readonly starts: number[];
  private readonly owners: number[];
  private readonly members = new Map<CharSet, readonly number[]>();
  private readonly unions = new Map<string, CharSet>();
  private ranking?: readonly { index: number; sample: number }[];

  constructor(sets: Iterable<CharSet>, budget?: Budget) {
    const distinct = [...new Map([...new Set(sets)].map((set) => [set.key, set])).values()];
    const cuts = new Set([0]);
    for (const set of distinct) {
      for (const [first, last] of set.ranges) cuts.add(first).add(last + 1);
    }
    cuts.delete(MAX_CODE_POINT + 1);
    this.starts = [...cuts].sort((a, b) => a - b);

    const groups = this.starts.map(() => 0);
    let groupCount = 1;
    for (const set of distinct) {
      const splitOff = new Map<number, number>();
      const intervals = this.intervalsOf(set);
      budget?.spend(4 * intervals.length);
      for (const interval of intervals) {
        groups[interval] = cached(splitOff, groups[interval]!, () => groupCount++);
      }
    }

    const numbers = new Map<number, number>();
    const ranges: Range[][] = [];
    this.owners = groups.map((group, interval) => {
      const owner = cached(numbers, group, () => ranges.push([]) - 1);
      ranges[owner]!.push([this.starts[interval]!, (this.starts[interval + 1] ?? MAX_CODE_POINT + 1) - 1]);
      return owner;
    });
    this.classes = ranges.map((list) => CharSet.from(list));
  }

  get size(): number {
    return this.classes.length;
  }

  classOf(code: number): number {
    return this.owners[this.intervalOf(code)]!;
  }

  /** The classes that make up one of the sets that the alphabet was built from. */
  classesIn(set: CharSet): readonly number[] {
    return cached(this.members, set, () => [...new Set(this.intervalsOf(set).map((at) => this.owners[at]!))]);
  }

  /** The union of some classes; the same object for the same list. */
  setOf(classes: readonly number[]): CharSet {
    if (classes.length === 1) return this.classes[classes[0]!]!;
    return cached(this.unions, classes.join(), () => {
      // The part beyond ASCII can have a thousand ranges, and is the same in many sets.
      const narrow = classes.filter((index) => this.classes[index]!.max <= ASCII.max);
      const wide = classes.filter((index) => this.classes[index]!.min > ASCII.max);
      const isMixed = narrow.length > 0 && wide.length > 0 && narrow.length + wide.length === classes.length;
      const sets = (isMixed ? narrow : classes).map((index) => this.classes[index]!);
      return isMixed ? CharSet.union(sets).followedBy(this.setOf(wide)) : CharSet.union(sets);
    });
  }

  /** Every class with a character to show for it, the most readable first. */
  get samples(): readonly { index: number; sample: number }[] {
    return (this.ranking ??= this.classes
      .map((set, index) => {
        const rank = READABLE.findIndex((readable) => readable.overlaps(set));
        return { index, rank, sample: set.intersect(READABLE[rank]!).min };
      })
      .sort((a, b) => a.rank - b.rank || a.sample - b.sample));
  }

  private intervalOf(code: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= code) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private intervalsOf(set: CharSet): number[] {
    const intervals: number[] = [];
    for (const [first, last] of set.ranges) {
      for (let i = this.intervalOf(first); i < this.starts.length && this.starts[i]! <= last; i++) {
        intervals.push(i);
      }
    }
    return intervals;
  }
}

export const MAX_CODE_POINT = 0x10ffff;

/** A run of code points, both ends included. */
export type Range = readonly [first: number, last: number];

/** An immutable set of code points, kept as sorted ranges that neither overlap nor touch. */
export class CharSet {
  static readonly empty = new CharSet([]);
  static readonly all = CharSet.range(0, MAX_CODE_POINT);

  private knownSize?: number;

  private constructor(readonly ranges: readonly Range[]) {}

  static range(first: number, last: number): CharSet {
    return new CharSet(first <= last ? [[first, last]] : []);
  }

  static of(...codes: number[]): CharSet {
    return CharSet.from(codes.map((code) => [code, code]));
  }

  static from(ranges: readonly Range[]): CharSet {
    const merged: [number, number][] = [];
    for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
      const previous = merged.at(-1);
      if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
      else merged.push([first, last]);
    }
    return new CharSet(merged);
  }

  static union(sets: readonly CharSet[]): CharSet {
    return sets.length === 1 ? sets[0]! : CharSet.from(sets.flatMap((set) => set.ranges));
  }

  get isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  get size(): number {
    return (this.knownSize ??= this.ranges.reduce((sum, range) => sum + range[1] - range[0] + 1, 0));
  }

  get min(): number {
    return this.ranges[0]?.[0] ?? Infinity;
  }

  get max(): number {
    return this.ranges.at(-1)?.[1] ?? -Infinity;
  }

  /** Every member, so only for a small set. */
  get codes(): number[] {
    return this.ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => first + at),
    );
  }

  /** Equal for equal sets, so it serves as a map key. */
  get key(): string {
    return this.ranges.join(" ");
  }

  has(code: number): boolean {
    let low = 0;
    let high = this.ranges.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ranges[middle]![1] < code) low = middle + 1;
      else high = middle;
    }
    return low < this.ranges.length && this.ranges[low]![0] <= code;
  }

  union(other: CharSet): CharSet {
    return CharSet.union([this, other]);
  }

  /** The union with a set that lies wholly above this one. It shares that set's ranges. */
  followedBy(above: CharSet): CharSet {
    return this.max + 1 < above.min ? new CharSet(this.ranges.concat(above.ranges)) : this.union(above);
  }

  complement(): CharSet {
    const gaps: Range[] = [];
    let next = 0;
    for (const [first, last] of this.ranges) {
      if (first > next) gaps.push([next, first - 1]);
      next = last + 1;
    }
    if (next <= MAX_CODE_POINT) gaps.push([next, MAX_CODE_POINT]);
    return new CharSet(gaps);
  }

  intersect(other: CharSet): CharSet {
    const common: Range[] = [];
    for (let i = 0, j = 0; i < this.ranges.length && j < other.ranges.length;) {
      const a = this.ranges[i]!;
      const b = other.ranges[j]!;
      if (a[0] <= b[1] && b[0] <= a[1]) common.push([Math.max(a[0], b[0]), Math.min(a[1], b[1])]);
      if (a[1] < b[1]) i++;
      else j++;
    }
    return new CharSet(common);
  }

  minus(other: CharSet): CharSet {
    return this.intersect(other.complement());
  }

  overlaps(other: CharSet): boolean {
    return this.min <= other.max && other.min <= this.max && !this.intersect(other).isEmpty;
  }
}

export const LF = 0x0a;
export const CR = 0x0d;

/** LF, VT, FF and CR. */
export const LINE_ENDS = CharSet.range(LF, CR);
export const ASCII = CharSet.range(0, 0x7f);

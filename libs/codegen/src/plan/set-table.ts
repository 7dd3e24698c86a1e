import { type Alphabet, cached, CharSet, groupedBy } from "@lexgen/automaton";
import { describeSet } from "@lexgen/model";
import type { EncodingFacts } from "./encodings";
import type { PlanRange, PlanSet, ScanPlan } from "./plan";

/** 128 and 129 are left to the targets, for such things as the end of the text. */
const FIRST_CLASS_SYMBOL = 130;

/**
 * Gives every character a small symbol, and every set its form for templates. Characters beyond ASCII
 * that no set tells apart share a symbol, so a Unicode property costs a scanner one look-up.
 */
export class SetTable {
  readonly sets: PlanSet[] = [];
  readonly wideRanges: ScanPlan["wideRanges"];
  readonly symbolCount: number;
  private readonly classes: readonly CharSet[];
  private readonly byIdentity = new Map<CharSet, PlanSet>();
  private readonly byKey = new Map<string, PlanSet>();

  /** Every set asked for later must be made of these, and of characters that are their own symbols. */
  constructor(
    sets: Iterable<CharSet>,
    private readonly lineEnds: CharSet,
    alphabet: Alphabet,
    private readonly encoding: EncodingFacts,
  ) {
    const wide = encoding.repertoire.minus(encoding.direct);
    const wideSets = [...new Set(sets), lineEnds].filter((set) => set.max > encoding.direct.max);
    const lowest = (index: number): number => alphabet.classes[index]!.min;
    this.classes = groupedBy(
      [...alphabet.classes.keys()].filter((index) => wide.has(lowest(index))),
      (index) => wideSets.flatMap((set, number) => (set.has(lowest(index)) ? [number] : [])).join(),
    ).map((members) => alphabet.setOf(members));
    this.wideRanges = this.classes
      .flatMap((set, index) =>
        rangesOf(set).map((range) => ({ ...range, symbol: FIRST_CLASS_SYMBOL + index })),
      )
      .sort((a, b) => a.first - b.first);
    this.symbolCount = wide.isEmpty ? encoding.direct.size : FIRST_CLASS_SYMBOL + this.classes.length;
  }

  get(set: CharSet): PlanSet {
    return cached(this.byIdentity, set, () => {
      const symbols = this.symbolsOf(set);
      return cached(this.byKey, symbols.key, () => this.add(set, symbols));
    });
  }

  private symbolsOf(set: CharSet): CharSet {
    if (set.max <= this.encoding.direct.max) return set;
    const symbols = this.classes.flatMap((members, index) =>
      set.has(members.min) ? [FIRST_CLASS_SYMBOL + index] : [],
    );
    return set.intersect(this.encoding.direct).union(CharSet.of(...symbols));
  }

  private add(set: CharSet, symbols: CharSet): PlanSet {
    const { repertoire, direct } = this.encoding;
    let description: string | undefined;
    const planned = {
      number: this.sets.length + 1,
      get description() {
        return (description ??= describeSet(
          set.size > repertoire.size / 2 ? set.union(repertoire.complement()) : set,
        ));
      },
      get ranges() {
        return rangesOf(set);
      },
      symbols: rangesOf(symbols),
      isWide: set.max > direct.max,
      isAstral: set.max > 0xffff,
      hasLineEnd: set.overlaps(this.lineEnds),
    };
    this.sets.push(planned);
    return planned;
  }
}

export function rangesOf(set: CharSet): PlanRange[] {
  return set.ranges.map(([first, last]) => ({ first, last }));
}

export function setOf(ranges: readonly PlanRange[]): CharSet {
  return CharSet.from(ranges.map(({ first, last }) => [first, last]));
}

import { ASCII, LF, nodesOf, type Regex } from "@lexgen/automaton";
import type { Lengths } from "./values";

/** What the texts of a pattern have in common, in bytes. */
interface Extent {
  readonly lengths: Lengths;
  readonly mayHoldLineFeed: boolean;
  /** Whether it spells out a character beyond ASCII, which a lexicon counts otherwise. */
  readonly spellsWide: boolean;
}

export class Extents {
  private readonly known = new Map<Regex, Extent>();
  private readonly seen = new Set<Regex>();

  of(regex: Regex): Extent {
    for (const node of nodesOf([regex], this.seen)) this.known.set(node, this.measure(node));
    return this.known.get(regex)!;
  }

  private measure(node: Regex): Extent {
    if (node.kind === "chars")
      return {
        lengths: [1, 1],
        mayHoldLineFeed: node.set.has(LF),
        spellsWide: node.set.size === 1 && !node.set.overlaps(ASCII),
      };
    const items = ("items" in node ? node.items : []).map((item) => this.known.get(item)!);
    const bound = (end: 0 | 1): number => {
      const all = items.map(({ lengths }) => lengths[end]);
      if (node.kind === "sequence") return all.reduce((sum, it) => sum + it, 0);
      if (node.kind === "repeat") return all[0]! * (end ? node.max : node.min) || 0;
      return node.kind === "choice"
        ? all.reduce((it, next) => (end ? Math.max : Math.min)(it, next), end ? 0 : Infinity)
        : all[0]!;
    };
    return {
      lengths: [bound(0), bound(1)],
      mayHoldLineFeed: items.some((it) => it.mayHoldLineFeed),
      spellsWide: items.some((it) => it.spellsWide),
    };
  }
}

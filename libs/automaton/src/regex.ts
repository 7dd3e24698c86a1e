import { bottomUp, type Span } from "@lexgen/source";
import { CharSet, CR, LF } from "./char-set";

/**
 * A condition on what follows, from weakest to strongest. Along a path that reads nothing, the
 * strongest one holds.
 */
export const Guard = { none: 0, notBeforeLf: 1, atEnd: 2 } as const;
export type Guard = (typeof Guard)[keyof typeof Guard];

/** A regular expression. Nodes are shared, so `size` counts them as if they were written out. */
export type Regex = {
  readonly size: number;
  /** For a line end: the characters that are one by themselves. */
  readonly singles?: CharSet;
  /** The alternatives as they were written, before any were merged. Only coverage asks. */
  readonly written?: readonly { readonly regex: Regex; readonly place?: Span }[];
  /** Whether a part is marked in it, other than after a `-`. */
  readonly hasParts?: boolean;
  /** The number of the part that this is. It is a sequence of one item, so matching passes over it. */
  readonly part?: number;
} & (
  | { readonly kind: "chars"; readonly set: CharSet }
  | { readonly kind: "guard"; readonly guard: Guard }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Regex[] }
  | { readonly kind: "repeat"; readonly items: readonly [Regex]; readonly min: number; readonly max: number }
  | { readonly kind: "difference"; readonly items: readonly [Regex, Regex] }
  | { readonly kind: "upTo"; readonly items: readonly [Regex] }
);

const sizeOf = (items: readonly Regex[]): number => items.reduce((sum, item) => sum + item.size, 1);

const partsOf = (items: readonly Regex[]): Pick<Regex, "hasParts"> | undefined =>
  items.some((item) => item.hasParts) ? { hasParts: true } : undefined;

export function chars(set: CharSet): Regex {
  return { kind: "chars", set, size: 1 };
}

export function sequence(items: readonly Regex[]): Regex {
  return items.length === 1 ? items[0]! : { kind: "sequence", items, size: sizeOf(items), ...partsOf(items) };
}

export function part(number: number, item: Regex): Regex {
  return { kind: "sequence", items: [item], size: 1 + item.size, hasParts: true, part: number };
}

/** `places` are those of the alternatives in the source. */
export function choice(alternatives: readonly Regex[], places?: readonly Span[]): Regex {
  if (places && places.length > 1)
    return {
      ...choice(alternatives),
      written: places.map((place, at) => ({ regex: alternatives[at]!, place })),
    };
  if (alternatives.length === 1 && alternatives[0]!.written) return alternatives[0]!;
  // Their order decides which parts a text has.
  if (alternatives.length > 1 && partsOf(alternatives))
    return { kind: "choice", items: alternatives, size: sizeOf(alternatives), hasParts: true };
  const sets = alternatives.flatMap((item) => (item.kind === "chars" ? [item.set] : []));
  const items: Regex[] = alternatives.filter((item) => item.kind !== "chars");
  if (sets.length > 0) items.push(chars(CharSet.union(sets)));
  return items.length === 1 ? items[0]! : { kind: "choice", items, size: sizeOf(items) };
}

/** `max` may be Infinity. */
export function repeat(item: Regex, min: number, max: number): Regex {
  const copies = max === Infinity ? min + 1 : max;
  const size = 1 + (copies === 0 ? 0 : copies * item.size);
  return { kind: "repeat", items: [item], min, max, size, ...partsOf([item]) };
}

/** What `kept` matches and `removed` does not. Of what follows the text, `removed` sees only the end of the input. */
export function difference(kept: Regex, removed: Regex): Regex {
  const regex: Regex = {
    kind: "difference",
    items: [kept, removed],
    size: sizeOf([kept, removed]),
    ...partsOf([kept]),
  };
  const singles = removed.kind === "chars" ? removed.set : removed.singles;
  if (kept.kind !== "chars" || !singles) return regex;
  const merged = chars(kept.set.minus(singles));
  return kept.written ? { ...merged, written: [{ regex }] } : merged;
}

/** The shortest text that ends with a match of `item`. */
export function upTo(item: Regex): Regex {
  return { kind: "upTo", items: [item], size: 1 + item.size, ...partsOf([item]) };
}

export const EMPTY_TEXT: Regex = sequence([]);
export const NOTHING: Regex = chars(CharSet.empty);
export const ANY_TEXT: Regex = repeat(chars(CharSet.all), 0, Infinity);
export const END_OF_INPUT: Regex = { kind: "guard", guard: Guard.atEnd, size: 1 };

/** One line end. The guard keeps a pattern from reading CR LF as two. */
export function lineEnd(ends: CharSet): Regex {
  if (!joinsCrLf(ends)) return chars(ends);
  const afterCr = choice([chars(CharSet.of(LF)), { kind: "guard", guard: Guard.notBeforeLf, size: 1 }]);
  const whole = choice([chars(ends.minus(CharSet.of(CR))), sequence([chars(CharSet.of(CR)), afterCr])]);
  return { ...whole, singles: ends };
}

/** Whether the pair CR LF is one line end. */
export function joinsCrLf(ends: CharSet): boolean {
  return ends.has(CR) && ends.has(LF);
}

/** Each node that has not been seen yet, once, and operands first. */
export function nodesOf(roots: readonly Regex[], seen = new Set<Regex>()): Regex[] {
  const unseen = (nodes: readonly Regex[]): Regex[] => nodes.filter((node) => !seen.has(node)).reverse();
  const order = bottomUp(unseen(roots), (node) => ("items" in node ? unseen(node.items) : []));
  for (const node of order) seen.add(node);
  return order;
}

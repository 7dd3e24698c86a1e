import { bottomUp } from "@lexgen/source";
import { cached } from "./collections";

type Successors<Node = number> = (node: Node) => readonly Node[];

export interface DepthFirst {
  /** Reverse postorder: an edge points backward here only when it closes a cycle. */
  readonly order: number[];
  /** The targets of those backward edges. Every cycle passes through one. */
  readonly cycleHeads: Set<number>;
}

/** It takes the last of a node's successors first, so that they keep their order in the result. */
export function depthFirst(roots: Iterable<number>, successors: Successors): DepthFirst {
  const known = new Map<number, number[]>();
  const lastFirst: Successors = (node) => cached(known, node, () => successors(node).toReversed());
  const cycleHeads = new Set<number>();
  const order = bottomUp(roots, lastFirst, (node, place) => cycleHeads.add(lastFirst(node)[place]!));
  return { order: order.reverse(), cycleHeads };
}

/** The roots and all that they lead to. */
export function reachable<Node>(roots: Iterable<Node>, successors: Successors<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const next of successors(node)) found.add(next);
  return found;
}

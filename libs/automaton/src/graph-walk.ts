export type Successors = (node: number) => readonly number[];

export interface DepthFirst {
  /** Reverse postorder: an edge points backward here only when it closes a cycle. */
  readonly order: number[];
  /** The targets of those backward edges. Every cycle passes through one. */
  readonly cycleHeads: Set<number>;
}

/** Iterative, because an automaton can be far deeper than the call stack. */
export function depthFirst(roots: Iterable<number>, successors: Successors): DepthFirst {
  const finished = new Map<number, boolean>();
  const order: number[] = [];
  const cycleHeads = new Set<number>();
  const path: { node: number; rest: number[] }[] = [];
  const enter = (node: number): void => {
    if (finished.get(node) === false) cycleHeads.add(node);
    if (finished.has(node)) return;
    finished.set(node, false);
    path.push({ node, rest: [...successors(node)] });
  };
  for (const root of roots) {
    enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.pop();
      if (next !== undefined) enter(next);
      else {
        finished.set(top.node, true);
        order.push(path.pop()!.node);
      }
    }
  }
  return { order: order.reverse(), cycleHeads };
}

/** The roots and all that they lead to. */
export function reachable(roots: Iterable<number>, successors: Successors): Set<number> {
  const found = new Set(roots);
  for (const node of found) for (const next of successors(node)) found.add(next);
  return found;
}

// Definitions that use one another.

/**
 * All that `roots` lead to, each after what it uses. `onCycle` is told of each use that closes a cycle, by its
 * place among those of `user`. The search keeps its own stack, as definitions may chain further than calls can.
 */
export function bottomUp<Node>(
  roots: Iterable<Node>,
  usesOf: (node: Node) => readonly Node[],
  onCycle?: (user: Node, place: number, cycle: () => Node[]) => void,
): Node[] {
  const order: Node[] = [];
  const finished = new Map<Node, boolean>();
  const path: { node: Node; uses: readonly Node[]; next: number }[] = [];
  const enter = (node: Node): void => {
    finished.set(node, false);
    path.push({ node, uses: usesOf(node), next: 0 });
  };
  for (const root of roots) {
    if (!finished.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const used = top.uses[top.next++];
      if (used === undefined) {
        finished.set(top.node, true);
        order.push(path.pop()!.node);
      } else if (!finished.has(used)) enter(used);
      else if (!finished.get(used)) {
        const cycle = (): Node[] => path.slice(path.findIndex((it) => it.node === used)).map((it) => it.node);
        onCycle?.(top.node, top.next - 1, cycle);
      }
    }
  }
  return order;
}

/** Such as "A is recursive: A -> B -> A". */
export function describeCycle(names: readonly string[]): string {
  const shown = names.length > 12 ? [...names.slice(0, 8), "...", ...names.slice(-3)] : names;
  return `${names[0]} is recursive: ${[...shown, names[0]].join(" -> ")}`;
}

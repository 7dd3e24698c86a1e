import type { Definition, Pattern, RulePattern } from "./tree";

export type Reference = Pattern & { readonly kind: "reference" };

/** The patterns right inside one. */
export function itemsOf(pattern: Pattern): readonly Pattern[] {
  if ("item" in pattern) return [pattern.item];
  return pattern.kind !== "class" && "items" in pattern ? pattern.items : [];
}

/** In the order of the text. */
export function referencesIn(pattern: Pattern | undefined): Reference[] {
  if (!pattern) return [];
  return pattern.kind === "reference" ? [pattern] : itemsOf(pattern).flatMap(referencesIn);
}

export function referencesOfRule(pattern: RulePattern | undefined): Reference[] {
  return [pattern?.head, pattern?.tail].flatMap(referencesIn);
}

/**
 * The names that `roots` lead to, each after those that it uses. It keeps its own stack, as definitions
 * may chain further than calls can.
 */
export function bottomUp<Use extends { readonly name: string }>(
  roots: readonly string[],
  usesOf: (name: string) => readonly Use[],
  onCycle?: (path: readonly { name: string }[], at: Use) => void,
): string[] {
  const order: string[] = [];
  const finished = new Map<string, boolean>();
  const path: { name: string; uses: readonly Use[]; next: number }[] = [];
  const enter = (name: string): void => {
    finished.set(name, false);
    path.push({ name, uses: usesOf(name), next: 0 });
  };
  for (const root of roots) {
    if (!finished.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const use = top.uses[top.next++];
      if (!use) {
        finished.set(top.name, true);
        order.push(path.pop()!.name);
      } else if (!finished.has(use.name)) enter(use.name);
      else if (!finished.get(use.name)) onCycle?.(path, use);
    }
  }
  return order;
}

export function byName<Named extends Pick<Definition, "name">>(items: readonly Named[]): Map<string, Named> {
  return new Map(items.toReversed().map((item) => [item.name.text, item]));
}

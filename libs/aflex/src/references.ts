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

export function namesOf(references: readonly Reference[]): string[] {
  return references.map(({ name }) => name);
}

export function byName<Named extends Pick<Definition, "name">>(items: readonly Named[]): Map<string, Named> {
  return new Map(items.toReversed().map((item) => [item.name.text, item]));
}

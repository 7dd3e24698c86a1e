// Sorts a lexicon's declarations. Variables become components of a record that each scanner has. What
// uses them, or asks the scanner for anything, is declared anew around each action. The rest exists once.
import { type Declaration, keysOf, references } from "@lexgen/ada-code";

export type Place = "variable" | "local" | "shared";
export type Places = ReadonlyMap<Declaration, Place>;

export function placedAs(places: Places, ...wanted: Place[]): Declaration[] {
  return [...places.keys()].filter((it) => wanted.includes(places.get(it)!));
}

/** An operator loses its implicit uses if it is local, so a parameter named like a variable must not make it so. */
function usesOf(declaration: Declaration): string[] {
  const hidden = declaration.isOperator ? declaration.parameters.map(({ name }) => name) : [];
  return references(declaration.words)
    .filter(({ key, isExpanded }) => isExpanded === true || !hidden.includes(key))
    .map(({ key }) => key);
}

/** `callers` call a body while they are elaborated. */
export function place(
  declarations: readonly Declaration[],
  services: readonly string[],
  callers: ReadonlySet<Declaration>,
): Places {
  const places = new Map(declarations.map((it): [Declaration, Place] => [it, "shared"]));
  const local = new Set(services);
  // A specification cannot call or instantiate these while it is elaborated.
  const bodies = new Set(keysOf(declarations.filter(({ kind }) => kind === "body")));
  const placeOf = (declaration: Declaration): Place => {
    const used = [...usesOf(declaration), ...declaration.keys];
    const isLocal = callers.has(declaration) || used.some((key) => local.has(key));
    const parts = declaration.objectParts;
    if (parts && (!parts.isConstant || isLocal || used.some((key) => bodies.has(key)))) return "variable";
    return isLocal || bodies.has(declaration.instantiates) ? "local" : "shared";
  };
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const declaration of declarations) {
      const found = places.get(declaration) === "shared" ? placeOf(declaration) : "shared";
      if (found === "shared") continue;
      places.set(declaration, found);
      for (const key of declaration.keys) local.add(key);
      hasChanged = true;
    }
  }
  return places;
}

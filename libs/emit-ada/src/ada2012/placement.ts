// Sorts a lexicon's declarations. Variables become components of a record that each scanner has. What
// uses them, or asks the scanner for anything, is declared anew around each action. The rest exists once.
import { type Declaration, find, parametersOf, references, type Word } from "@lexgen/ada-code";
import { keyOf } from "@lexgen/source";

/** `A, B : [aliased] [constant] SUBTYPE [:= VALUE];` */
export interface ObjectParts {
  readonly isAliased: boolean;
  readonly isConstant: boolean;
  readonly subtype: readonly Word[];
  readonly value: readonly Word[];
}

export type Place = "variable" | "local" | "shared";

export function keysOf({ names }: Pick<Declaration, "names">): string[] {
  return names.map(({ text }) => keyOf(text));
}

/** Nothing for a renaming, an exception or a named number, which hold no value of their own. */
export function objectParts({ kind, words }: Declaration): ObjectParts | undefined {
  if (kind !== "object" || find(words, "RENAMES", "EXCEPTION") >= 0) return undefined;
  const rest = words.slice(find(words, ":") + 1, -1);
  const takes = (key: string): boolean => rest[0]?.key === key && Boolean(rest.shift());
  const [isAliased, isConstant] = [takes("ALIASED"), takes("CONSTANT")];
  const value = rest.splice(find(rest, ":=") < 0 ? rest.length : find(rest, ":=")).slice(1);
  return rest.length > 0 ? { isAliased, isConstant, subtype: rest, value } : undefined;
}

/** The key of what a declaration instantiates; empty if it is no instance. */
export function genericOf({ kind, words }: Declaration): string {
  const at = words.findLastIndex(({ key, isBracketed }) => key === "NEW" && !isBracketed);
  return kind === "specification" && words[at - 1]?.key === "IS" && words[at]!.depth === 0
    ? words[at + 1]!.key
    : "";
}

export function isOperator({ names }: Declaration): boolean {
  return names[0]?.text.startsWith('"') ?? false;
}

/** An operator loses its implicit uses if it is local, so a parameter named like a variable must not make it so. */
function usesOf(declaration: Declaration): string[] {
  const hidden = isOperator(declaration) ? parametersOf(declaration).map(({ name }) => name) : [];
  return references(declaration.words)
    .filter(({ key, isExpanded }) => isExpanded === true || !hidden.includes(key))
    .map(({ key }) => key);
}

/** `callers` call a body while they are elaborated. */
export function place(
  declarations: readonly Declaration[],
  services: readonly string[],
  callers: ReadonlySet<Declaration>,
): Map<Declaration, Place> {
  const places = new Map(declarations.map((it): [Declaration, Place] => [it, "shared"]));
  const local = new Set(services);
  // A specification cannot call or instantiate these while it is elaborated.
  const bodies = new Set(declarations.filter(({ kind }) => kind === "body").flatMap(keysOf));
  const placeOf = (declaration: Declaration): Place => {
    const used = [...usesOf(declaration), ...keysOf(declaration)];
    const isLocal = callers.has(declaration) || used.some((key) => local.has(key));
    const parts = objectParts(declaration);
    if (parts && (!parts.isConstant || isLocal || used.some((key) => bodies.has(key)))) return "variable";
    return isLocal || bodies.has(genericOf(declaration)) ? "local" : "shared";
  };
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const declaration of declarations) {
      if (places.get(declaration) !== "shared" || placeOf(declaration) === "shared") continue;
      places.set(declaration, placeOf(declaration));
      for (const key of keysOf(declaration)) local.add(key);
      hasChanged = true;
    }
  }
  return places;
}

// Sorts a lexicon's declarations. Variables become components of a record that each scanner has. What
// uses them, or asks the scanner for anything, is declared anew around each action. The rest exists once.
import { type Declaration, keysOf, references } from "@lexgen/ada-code";
import { cached, reachable } from "@lexgen/automaton";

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
  const users = new Map<string, Declaration[]>();
  for (const it of declarations)
    for (const key of new Set([...usesOf(it), ...it.keys])) cached(users, key, () => []).push(it);
  const usersOf = (keys: readonly string[]): Declaration[] => keys.flatMap((key) => users.get(key) ?? []);
  // A specification cannot call or instantiate these while it is elaborated.
  const bodies = keysOf(declarations.filter(({ kind }) => kind === "body"));
  const early = usersOf(bodies).filter((it) => it.objectParts);
  const instances = declarations.filter(({ instantiates }) => bodies.includes(instantiates));
  const variables = declarations.filter(({ objectParts }) => objectParts?.isConstant === false);
  const unshared = [...variables, ...usersOf(services), ...callers, ...early, ...instances];
  const moved = reachable(unshared, ({ keys }) => usersOf(keys));
  const placeOf = (it: Declaration): Place => (it.objectParts ? "variable" : "local");
  return new Map(declarations.map((it) => [it, moved.has(it) ? placeOf(it) : "shared"]));
}

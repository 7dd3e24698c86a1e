// Reports the declarations that cannot work in the place that they were given.
import { type Declaration, find, keysOf, references, type Word } from "@lexgen/ada-code";
import type { Reporter } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";
import { placedAs, type Places } from "./placement";

type Fault = [why: string, mend: string];

const UNCONSTRAINED = ["STRING", "WIDE_STRING", "WIDE_WIDE_STRING", "CLASS", "STREAM_ELEMENT_ARRAY"];
const LIMITED = ["FILE_TYPE", "EXCEPTION_OCCURRENCE"];
const OWN_PACKAGE = "declare it in a package of your own, and name that in the context clause";

export function checkDeclarations(places: Places, report: Pick<Reporter, "error" | "warning">): void {
  const local = new Set(keysOf(placedAs(places, "variable", "local")));
  const unconstrained = new Set(UNCONSTRAINED);
  const limited = new Set(LIMITED);
  const generics = keysOf([...places.keys()].filter((it) => it.isGeneric));
  const stateful = keysOf([...places.keys()].filter(holdsState));
  /** Why a record cannot have a component of this subtype. */
  const fault = (subtype: readonly Word[]): Fault | undefined => {
    const dependency = references(subtype).find(({ key }) => local.has(key));
    if (dependency)
      return [`its type depends on ${dependency.lexeme.text}`, "write the type with constants alone"];
    if (subtype[0]!.key === "NOT") return ["it excludes null", "leave out `not null`"];
    if (find(subtype, "ACCESS") >= 0) return undefined;
    if (subtype.some(({ key }) => limited.has(key)))
      return ["its type is limited, so Save cannot copy it", `use an access type, or ${OWN_PACKAGE}`];
    if (unconstrained.has(subtype.at(-1)!.key))
      return ["its type has no fixed size", "give it bounds, or use Unbounded_String or a container"];
    return undefined;
  };

  for (const [declaration, where] of places) {
    const { kind, words, names, definition } = declaration;
    const [name] = names;
    if (!name) continue;
    const refuse = (what: string, [why, help]: Fault): void =>
      report.error("unfit-declaration", name, `${name.text} cannot be ${what}: ${why}`, help);
    const keys = words.map(({ key }) => key);
    if (keys.includes("SEPARATE")) refuse("copied", ["its body is separate", OWN_PACKAGE]);

    if (where === "variable") {
      const aspects: Fault = ["it has aspects", OWN_PACKAGE];
      const found = find(words, "WITH") >= 0 ? aspects : fault(declaration.objectParts!.subtype);
      if (found) refuse("a variable of each scanner", found);
    } else if (kind === "type") {
      const isAccess = definition[0]?.key === "ACCESS";
      const hasParent = keys[0] === "SUBTYPE" || (keys[0] === "TYPE" && definition[0]?.key === "NEW");
      if (!isAccess && keys.some((key) => limited.has(key) || /^(LIMITED|TASK|PROTECTED)$/.test(key)))
        limited.add(keyOf(name.text));
      if (
        (definition[0]?.key === "ARRAY" && keys.join("").includes("RANGE<>")) ||
        (hasParent && unconstrained.has(keys.at(-2)!))
      )
        unconstrained.add(keyOf(name.text));
      const found = keyOf(name.text) === "TOKEN_VALUE" && fault([words[1]!]);
      if (found)
        refuse("a part of each token", where === "local" ? ["it depends on a variable", found[1]] : found);
    } else if (
      stateful.includes(declaration.instantiates) ||
      (holdsState(declaration) && !generics.includes(keyOf(name.text)))
    ) {
      const help = "declare its variables in the lexicon's declarative part itself";
      const sharing = `all scanners share the state of ${name.text}, and Save misses it`;
      if (where === "local") refuse("copied", ["it has state of its own, and also uses the scanner's", help]);
      else report.warning("unsaved-state", name, sharing, help);
    }
  }
}

function holdsState(declaration: Declaration): boolean {
  const { keyword, kind } = declaration;
  if (keyword === "TASK" || keyword === "PROTECTED") return kind === "specification";
  if (keyword !== "PACKAGE") return false;
  return declaration.contents.declarations.some(
    (inner) => inner.objectParts?.isConstant === false || holdsState(inner),
  );
}

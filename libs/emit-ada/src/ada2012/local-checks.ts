// Warns of the declarations that mean something else when they are declared anew around each action.
import { type Declaration, find, keysOf, type Word } from "@lexgen/ada-code";
import type { Reporter } from "@lexgen/codegen";
import type { Elaboration } from "./elaboration";
import { placedAs, type Places } from "./placement";

export function checkLocals(
  places: Places,
  services: readonly string[],
  elaboration: Elaboration,
  report: Reporter,
): void {
  const locals = placedAs(places, "local");
  const localTypes = new Set(keysOf(locals.filter(({ kind }) => kind === "type")));
  const mayChange = (it: Declaration): boolean =>
    it.kind === "object" || ["FUNCTION", "PACKAGE"].includes(it.keyword);
  const changing = new Set([...services, ...keysOf(placedAs(places, "variable", "local").filter(mayChange))]);
  const isSharedExtension = (key: string): boolean =>
    !localTypes.has(key) && elaboration.named(key).some(isExtension);
  const warned = new Set<string>();

  for (const declaration of locals) {
    const [name] = declaration.names;
    const [key] = declaration.keys;
    if (!name || warned.has(key!)) continue;
    const warn = (code: string, message: string, help: string): void => {
      warned.add(key!);
      report.warning(code, name, `${name.text} ${message}`, help);
    };
    const types = declaration.isSubprogram ? declaration.parameters.map(({ type }) => type) : [];
    const read = elaboration.reads(declaration).find((word) => changing.has(word.key) && word.key !== key);

    if (declaration.isOperator && !types.some((type) => localTypes.has(type)))
      warn(
        "local-operation",
        "needs the scanner, so it is local to the actions: instances, enclosing and derived types, and declarations that need no scanner do not use it",
        "make it a function with a name, and call that or give it to the instance",
      );
    else if (types.some(isSharedExtension))
      warn(
        "local-operation",
        "needs the scanner, so it is local to the actions: it overrides nothing, and no call dispatches to it",
        "pass what it needs as a parameter, or keep that in a component of the type",
      );
    else if (read)
      warn(
        "elaborated-again",
        `takes ${read.lexeme.text} anew at every action, and at Open before any variable has its initial value`,
        mendFor(declaration, read),
      );
    else if (elaboration.packagesOf(declaration).some(hasStatements))
      warn(
        "elaborated-again",
        "runs its body's statements again at every action, and at Open before any variable has its initial value",
        "move them into a function, and call that for the initial value of a variable",
      );
  }
}

/** Only a subprogram of such a type can override another. */
function isExtension({ definition }: Declaration): boolean {
  const extension = definition[find(definition, "WITH") + 1]?.key ?? "";
  return find(definition, "NEW") >= 0 && ["RECORD", "NULL"].includes(extension);
}

function hasStatements({ contents: { declarations, statements } }: Declaration): boolean {
  return (
    statements.some(({ key }) => key !== "NULL" && key !== ";") ||
    declarations.some((it) => it.keyword === "PACKAGE" && hasStatements(it))
  );
}

function mendFor({ kind }: Declaration, { lexeme: { text } }: Word): string {
  return kind === "object"
    ? "for one value, declare a constant with `:=`; for the present one, write the name out where it is used"
    : `use a constant that needs no variable; or keep the first value of ${text} in a constant, and use that in the action itself`;
}

import type { Node, Program } from "@babel/types";
import type { Edit } from "./traced-text";
import { boundNames, isTypeOnly, unexported } from "./tree";

/** As tsc does, drops each import that no value needs, and each export of a type. */
export function unusedSpecifiers(
  { body }: Program,
  valueNames: ReadonlySet<string>,
): { statements: Node[]; edits: Edit[] } {
  const isMarked = (node: Node): boolean =>
    ("importKind" in node && node.importKind === "type") ||
    ("exportKind" in node && node.exportKind === "type");
  const values = new Set(body.flatMap((it) => (isTypeOnly(it) ? [] : boundNames(unexported(it)))));
  const types = new Set(
    body.flatMap((it) => {
      if (it.type !== "ImportDeclaration") return isTypeOnly(it) ? boundNames(unexported(it)) : [];
      return it.specifiers.filter((one) => isMarked(it) || isMarked(one)).map(({ local }) => local.name);
    }),
  );
  const isType = (name: string): boolean => types.has(name) && !values.has(name);

  const statements: Node[] = [];
  const edits: Edit[] = [];
  for (const statement of body) {
    const { type } = statement;
    if (type === "ExportDefaultDeclaration" && statement.declaration.type === "Identifier") {
      if (isType(statement.declaration.name)) statements.push(statement);
    }
    if ((type !== "ImportDeclaration" && type !== "ExportNamedDeclaration") || isTypeOnly(statement))
      continue;
    const all: Node[] = statement.specifiers;
    const kept = all.filter((it) => {
      if (isMarked(it) || !("local" in it)) return !isMarked(it);
      if (type === "ImportDeclaration") return valueNames.has(it.local.name);
      return statement.source || !isType(it.local.name);
    });
    if (kept.length === all.length) continue;
    if (kept.length === 0) statements.push(statement);
    else
      edits.push({
        start: statement.start!,
        end: statement.source?.start ?? statement.end!,
        text: heading(statement, kept),
      });
  }
  return { statements, edits };
}

export function spelling(name: Node): string {
  return name.type === "Identifier" ? name.name : JSON.stringify((name as { value: string }).value);
}

/** A statement with only some of its specifiers, up to the name of its module. */
function heading(statement: Node & { source?: Node | null }, kept: readonly Node[]): string {
  const renamed = (from: Node, to: Node): string => [...new Set([spelling(from), spelling(to)])].join(" as ");
  const named = kept.flatMap((it) => {
    if (it.type === "ImportSpecifier") return renamed(it.imported, it.local);
    return it.type === "ExportSpecifier" ? renamed(it.local, it.exported) : [];
  });
  const clauses = kept.flatMap((it) => {
    if (it.type === "ImportDefaultSpecifier") return it.local.name;
    return it.type === "ImportNamespaceSpecifier" ? `* as ${it.local.name}` : [];
  });
  if (named.length > 0) clauses.push(`{ ${named.join(", ")} }`);
  const keyword = statement.type === "ImportDeclaration" ? "import" : "export";
  return `${keyword} ${clauses.join(", ")}${statement.source ? " from " : ";"}`;
}

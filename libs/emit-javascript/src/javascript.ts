// Turns a TypeScript module into JavaScript. What is more than types means what the TypeScript compiler makes of it.
import type { File } from "@babel/types";
import {
  asCommonJs,
  exportKeywords,
  hasDefaultExport,
  hasSimpleExports,
  refuseOtherFormat,
} from "./commonjs";
import { draftOf } from "./draft";
import { erasures } from "./erase";
import { grafted } from "./graft";
import { holdsOnlyTypes } from "./only-types";
import { Printout } from "./printout";
import { sameTree } from "./same-tree";
import type { TracedText } from "./traced-text";
import { transpiled } from "./transpile";
import { boundNames, CodeFault, isTypeOnly, parseModule, tryParsing, unexported } from "./tree";

/** Throws a `CodeFault` for what cannot become JavaScript. */
export function javaScriptOf(typed: TracedText, isCommonJs: boolean): TracedText {
  const tree = parseModule(typed);
  refuseOtherFormat(typed, tree, isCommonJs);
  return withoutCompiler(typed, tree, isCommonJs) ?? withCompiler(typed, tree, isCommonJs);
}

/** The compiler is slow to load. It is spared where cutting the types out leaves the same tree, and nothing to decide. */
function withoutCompiler(typed: TracedText, tree: File, isCommonJs: boolean): TracedText | undefined {
  if (!holdsOnlyTypes(typed, tree)) return undefined;
  const code = typed.edited(erasures(typed, tree));
  const erased = tryParsing(code, { typed: false });
  if (!erased || !sameTree({ code: typed, file: tree }, { code, file: erased })) return undefined;
  if (!isCommonJs) return code;
  return hasSimpleExports(code, erased) ? asCommonJs(code, erased) : undefined;
}

/** The result always has the tree of the compiler's output. The erased text lends only its layout. */
function withCompiler(typed: TracedText, tree: File, isCommonJs: boolean): TracedText {
  refuseHiddenImports(typed, tree);
  // The compiler would move the comments at the top away from what they describe.
  const top = (tree.program.directives[0] ?? tree.program.body[0])?.start ?? 0;
  const body = typed.slice(top);
  const printout = printoutOf(body, tree, isCommonJs);
  const draft = draftOf(typed, tree, [...erasures(typed, tree), ...(isCommonJs ? exportKeywords(tree) : [])]);
  const code = draft && grafted(draft, printout);
  const result = code && tryParsing(code, { typed: false });
  if (result && sameTree({ code, file: result }, printout)) return code;
  return printout.under(typed.slice(0, top));
}

function printoutOf(body: TracedText, { program }: File, isCommonJs: boolean): Printout {
  const asModule = (): Printout => new Printout(transpiled(body, { isCommonJs: false }));
  if (!isCommonJs) return asModule();
  // Only an ES module shows that a listed name is exported twice or is not declared, or that the default is a type.
  const listsExports = program.body.some(
    (it) =>
      it.type === "ExportDefaultDeclaration" || (it.type === "ExportNamedDeclaration" && !it.declaration),
  );
  const isMarked = listsExports && hasDefaultExport(asModule().file);
  return new Printout(transpiled(body, { isCommonJs, isMarked }));
}

/** The compiler would take such an import for a type, and drop it in silence. */
function refuseHiddenImports(typed: TracedText, { program: { body } }: File): void {
  const values = body.map(unexported).filter((it) => !isTypeOnly(it) && it.type !== "TSModuleDeclaration");
  const declared = new Set(values.flatMap(boundNames));
  for (const specifier of values.flatMap((it) => (it.type === "ImportDeclaration" ? it.specifiers : []))) {
    const { name, start } = specifier.local;
    if (declared.has(name) && !isTypeOnly(specifier))
      throw new CodeFault(`Identifier '${name}' has already been declared`, typed.placeOf(start!));
  }
}

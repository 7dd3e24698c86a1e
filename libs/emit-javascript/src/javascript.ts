// Turns a TypeScript module into JavaScript. What is more than types means what the TypeScript compiler makes of it.
import {
  commonJsEdits,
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
import { boundNames, CodeFault, isTypeOnly, type Parsed, tryParsing, unexported } from "./tree";

/** Throws a `CodeFault` for what cannot become JavaScript. */
export function javaScriptOf(typed: Parsed, isCommonJs: boolean): TracedText {
  return withoutCompiler(typed, isCommonJs) ?? withCompiler(typed, isCommonJs);
}

/** The compiler is slow to load. It is spared where cutting the types out leaves the same tree, and nothing to decide. */
export function withoutCompiler(typed: Parsed, isCommonJs: boolean): TracedText | undefined {
  refuseOtherFormat(typed, isCommonJs);
  if (!holdsOnlyTypes(typed)) return undefined;
  const erased = tryParsing(typed.code.edited(erasures(typed)), { typed: false });
  if (erased instanceof CodeFault || !sameTree(typed, erased)) return undefined;
  if (!isCommonJs) return erased.code;
  return hasSimpleExports(erased) ? erased.code.edited(commonJsEdits(erased)) : undefined;
}

/** For what the built-in templates alone wrote. The tests prove its cuts, so it is not parsed a second time. */
export function withoutProof(typed: Parsed, isCommonJs: boolean): TracedText | undefined {
  if (!holdsOnlyTypes(typed) || (isCommonJs && !hasSimpleExports(typed))) return undefined;
  return typed.code.edited([...erasures(typed), ...(isCommonJs ? commonJsEdits(typed) : [])]);
}

/** The result always has the tree of the compiler's output. The erased text lends only its layout. */
function withCompiler(typed: Parsed, isCommonJs: boolean): TracedText {
  refuseHiddenImports(typed);
  const { code, file } = typed;
  // The compiler would move the comments at the top away from what they describe.
  const top = (file.program.directives[0] ?? file.program.body[0])?.start ?? 0;
  const printout = printoutOf(code.slice(top), typed, isCommonJs);
  const draft = draftOf(typed, [...erasures(typed), ...(isCommonJs ? exportKeywords(file) : [])]);
  const result = draft && tryParsing(grafted(draft, printout), { typed: false });
  if (result && !(result instanceof CodeFault) && sameTree(result, printout)) return result.code;
  return printout.under(code.slice(0, top));
}

function printoutOf(body: TracedText, { file: { program } }: Parsed, isCommonJs: boolean): Printout {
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
function refuseHiddenImports({ code, file }: Parsed): void {
  const { body } = file.program;
  const values = body.map(unexported).filter((it) => !isTypeOnly(it) && it.type !== "TSModuleDeclaration");
  const declared = new Set(values.flatMap(boundNames));
  for (const specifier of values.flatMap((it) => (it.type === "ImportDeclaration" ? it.specifiers : []))) {
    const { name, start } = specifier.local;
    if (declared.has(name) && !isTypeOnly(specifier))
      throw new CodeFault(`Identifier '${name}' has already been declared`, code.placeOf(start!));
  }
}

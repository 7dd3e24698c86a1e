// What tsc declares for the TypeScript module.
import type { GeneratedFile, Reporter } from "@lexgen/codegen";
import type { Span } from "@lexgen/source";
import type * as TypeScript from "typescript";
import { ownBodies } from "./bodies";
import { type Compiled, loadCompiler } from "./compiler";
import { programOf } from "./project";
import { GENERATED, type TracedText } from "./traced-text";
import type { Parsed } from "./tree";

type Declarations = Pick<GeneratedFile, "text" | "dependencies">;

/** The compiler's codes for a module, an export or a name that it cannot find, or finds no types for. */
const NOT_FOUND = new Set([2304, 2305, 2307, 2503, 2552, 2580, 2583, 2584, 2591, 2614, 2694, 2724, 7016]);
const WITHOUT = "or do without declarations (--no-declarations)";

/** `path` is where the TypeScript would stand. Nothing comes after an error. */
export function compilersDeclarations(
  module: Parsed,
  path: string,
  report: Reporter,
): Declarations | undefined {
  // Checking the scanner's own functions would take long, and could change nothing.
  const code = module.code.edited(ownBodies(module));
  return (code.originIn() === undefined && asWritten(code, path)) || inferred(code, path, report);
}

/**
 * With none of the lexicon's code, every type is written out, and the project need not be read. The compiler's own
 * `transpileDeclaration` would declare the scanner's iterator twice.
 */
function asWritten(code: TracedText, path: string): Declarations | undefined {
  const alone = {
    isolatedDeclarations: true,
    noCheck: true,
    noResolve: true,
    lib: ["lib.es2018.d.ts"],
    types: [],
  };
  const { text, diagnostics } = emitted(programOf(code.text, path, alone));
  return text === undefined || diagnostics.length > 0 ? undefined : { text, dependencies: [] };
}

function emitted({ program, file }: Compiled): TypeScript.EmitResult & { text?: string } {
  let text: string | undefined;
  const result = program.emit(file, (_, output) => (text = output), undefined, true);
  return { ...result, text };
}

function inferred(code: TracedText, path: string, report: Reporter): Declarations | undefined {
  const ts = loadCompiler();
  const { program, file } = programOf(code.text, path);
  const messageOf = ({ messageText }: TypeScript.Diagnostic): string =>
    ts.flattenDiagnosticMessageText(messageText, "\n").split(/\.(?:\s|$)/, 1)[0]!;

  const { text, diagnostics } = emitted({ program, file });
  for (const fault of diagnostics) {
    const message = `the declarations cannot be written: ${messageOf(fault)}`;
    const help = `declare the types of values at module level, before \`lexicon\`, ${WITHOUT}`;
    report.error("undeclarable-type", spanFrom(code, fault.start ?? 0), message, help);
  }
  if (text === undefined) {
    if (diagnostics.length === 0) throw new Error("the TypeScript compiler wrote no declarations");
    return undefined;
  }

  const output = ts.createSourceFile("output.d.ts", text, ts.ScriptTarget.Latest);
  const hasAny = reportAny(code, file, output, report);
  const leaves = nodesIn(output).filter((it) => ts.isIdentifier(it) || ts.isStringLiteral(it));
  const words = new Set(leaves.map((it) => it.getText(output)));
  for (const fault of program.getSemanticDiagnostics(file)) {
    const { start = 0, length = 0 } = fault;
    if (!NOT_FOUND.has(fault.code) || code.originOf(start) === GENERATED) continue;
    // What no declared type depends on is no concern of the declarations.
    if (!hasAny && !words.has(code.text.slice(start, start + length))) continue;
    const help = `types are looked for from the output's folder; install or declare what is missing, ${WITHOUT}`;
    const message = `the declarations lack a type: ${messageOf(fault)}`;
    report.warning("unknown-type", spanFrom(code, start, length), message, help);
  }

  reportExportedTypes(code, { program, file }, report);

  const dependencies = program
    .getSourceFiles()
    .filter(
      (it) =>
        it !== file && !program.isSourceFileDefaultLibrary(it) && !it.fileName.includes("/node_modules/"),
    );
  return { text, dependencies: dependencies.map(({ fileName }) => fileName) };
}

/** The JavaScript is made with no other file in view, so it takes each imported name that is exported for a value. */
function reportExportedTypes(code: TracedText, { program, file }: Compiled, report: Reporter): void {
  const ts = loadCompiler();
  const checker = program.getTypeChecker();
  const exports = file.statements.filter(ts.isExportDeclaration);
  for (const { exportClause, isTypeOnly, moduleSpecifier } of exports) {
    if (isTypeOnly || !exportClause || !ts.isNamedExports(exportClause)) continue;
    for (const specifier of exportClause.elements.filter((it) => !it.isTypeOnly)) {
      const local = moduleSpecifier ? undefined : checker.getExportSpecifierLocalTargetSymbol(specifier);
      if (local?.declarations?.some(ts.isTypeOnlyImportDeclaration)) continue;
      const { flags, declarations = [] } = checker.getAliasedSymbol(
        checker.getSymbolAtLocation(specifier.name)!,
      );
      if (flags & ts.SymbolFlags.Value || declarations.every((it) => it.getSourceFile() === file)) continue;
      report.warning(
        "exported-type",
        spanFrom(code, specifier.getStart(), specifier.getWidth()),
        `${specifier.name.text} is only a type, and an ES module that exports it as a value does not load`,
        `write \`type ${specifier.getText()}\``,
      );
    }
  }
}

/** The first of the lexicon's code at or after an offset. */
function spanFrom(code: TracedText, offset: number, length = 1): Span {
  const start = code.originIn(offset) ?? 0;
  return { start, end: Math.max(start, code.originOf(offset + length - 1)) + 1 };
}

/** Warns of each action and declaration whose type holds an `any` that its author did not write; true if there is one. */
function reportAny(
  code: TracedText,
  source: TypeScript.SourceFile,
  output: TypeScript.SourceFile,
  report: Reporter,
): boolean {
  const { AnyKeyword } = loadCompiler().SyntaxKind;
  const holdsAny = (node: TypeScript.Node): boolean => nodesIn(node).some(({ kind }) => kind === AnyKeyword);
  const written = namedParts(source);
  let isFound = false;
  for (const [name, declared] of namedParts(output)) {
    const node = written.get(name);
    if (!node || !holdsAny(declared) || holdsAny(node)) continue;
    if (code.originIn(node.getStart(), node.end) === undefined) continue;
    const what = name.startsWith("#") ? "this action's value" : name;
    const help = "give it a type, with an annotation or `as`; `as any` says that you mean it";
    report.warning(
      "inferred-any",
      spanFrom(code, node.getStart()),
      `the type of ${what} is or holds \`any\``,
      help,
    );
    isFound = true;
  }
  return isFound;
}

/** A module's declarations by name. In place of the function that makes the actions stands each, as `#action1`. */
function namedParts(file: TypeScript.SourceFile): Map<string, TypeScript.Node> {
  const ts = loadCompiler();
  const parts = new Map<string, TypeScript.Node>();
  const nameOf = (node: TypeScript.Node): string => {
    const { name } = node as TypeScript.NamedDeclaration;
    return name && ts.isIdentifier(name) ? name.text : "";
  };
  const addActions = (node: TypeScript.Node): void => {
    if (/^action\d+$/.test(nameOf(node))) parts.set(`#${nameOf(node)}`, node);
    else ts.forEachChild(node, addActions);
  };
  for (const statement of file.statements) {
    const nodes = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
    for (const node of nodes) {
      if (nameOf(node) === "createActions") addActions(node);
      else if (nameOf(node)) parts.set(nameOf(node), node);
    }
  }
  return parts;
}

function nodesIn(root: TypeScript.Node): TypeScript.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((part) => void nodes.push(part));
  return nodes;
}

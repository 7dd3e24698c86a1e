// What the TypeScript compiler makes of a module. It reads no other file.
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type * as TypeScript from "typescript";
import { type Compiled, loadCompiler } from "./compiler";
import { NOWHERE, TracedText } from "./traced-text";
import { CodeFault } from "./tree";

declare const require: (path: string) => typeof TraceMapping;

/** All that the value of an enum's member can need from the standard library. */
const LIBRARY = { name: "/lib.d.ts", text: "declare var Infinity: number, NaN: number;" };

type Statements = readonly TypeScript.Statement[];

interface Format {
  readonly isCommonJs: boolean;
  /** Whether CommonJS has `__esModule`. Without that, the default import is the whole module, as it is in Node. */
  readonly isMarked?: boolean;
}

export function transpiled(code: TracedText, { isCommonJs, isMarked }: Format): TracedText {
  const ts = loadCompiler();
  const { program, file } = programOf(code.text, isCommonJs ? "/code.cts" : "/code.mts");
  for (const { messageText, start } of program.getSyntacticDiagnostics(file)) {
    const message = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\.$/, "");
    throw new CodeFault(message, code.placeOf(start));
  }
  refuseUnknownMembers(code, { program, file });

  let [text, map] = ["", ""];
  program.emit(
    file,
    (name, output) => (name.endsWith(".map") ? (map = output) : (text = output)),
    undefined,
    false,
    isCommonJs ? { before: [changing(importsFirst)], after: isMarked ? [] : [changing(unmarked)] } : {},
  );
  return traced(text.slice(0, text.lastIndexOf("//# sourceMappingURL=")), map, code, file);
}

/** `transpileModule` would not do: it leaves the uses of a `declare const enum` as they are. */
function programOf(text: string, name: string): Compiled {
  const ts = loadCompiler();
  const texts = new Map([
    [name, text],
    [LIBRARY.name, LIBRARY.text],
  ]);
  const options: TypeScript.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    newLine: ts.NewLineKind.LineFeed,
    preserveConstEnums: true,
    sourceMap: true,
    noCheck: true,
    noResolve: true,
    types: [],
  };
  const program = ts.createProgram([name], options, {
    getSourceFile: (path, version) =>
      texts.has(path) ? ts.createSourceFile(path, texts.get(path)!, version) : undefined,
    getDefaultLibFileName: () => LIBRARY.name,
    fileExists: (path) => texts.has(path),
    readFile: (path) => texts.get(path),
    writeFile: () => undefined,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  });
  return { program, file: program.getSourceFile(name)! };
}

/** The compiler would give such a member the value `undefined`. */
function refuseUnknownMembers(code: TracedText, { program, file }: Compiled): void {
  const ts = loadCompiler();
  const checker = program.getTypeChecker();
  const visit = (node: TypeScript.Node): void => {
    const modifiers = ts.canHaveModifiers(node) ? node.modifiers : [];
    if (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return;
    if (ts.isEnumMember(node) && !node.initializer && checker.getConstantValue(node) === undefined)
      throw new CodeFault(
        `the enum member ${node.name.getText(file)} needs a value of its own`,
        code.placeOf(node.getStart(file)),
        "a member counts on only from a number that the lexicon's code fixes, and not from an imported or computed one",
      );
    ts.forEachChild(node, visit);
  };
  visit(file);
}

/** An ES module loads all its imports before it runs, but the compiler leaves each `require` where it stood. */
function importsFirst(statements: Statements): Statements {
  const ts = loadCompiler();
  const loads = (it: TypeScript.Statement): boolean =>
    ts.isImportDeclaration(it) || (ts.isExportDeclaration(it) && it.moduleSpecifier !== undefined);
  const isDirective = (it: TypeScript.Statement): boolean =>
    ts.isExpressionStatement(it) && ts.isStringLiteral(it.expression);
  const count = statements.findIndex((it) => !isDirective(it));
  const rest = statements.slice(count);
  return [...statements.slice(0, count), ...rest.filter(loads), ...rest.filter((it) => !loads(it))];
}

function unmarked(statements: Statements): Statements {
  const ts = loadCompiler();
  const isMark = (it: TypeScript.Statement): boolean =>
    it.pos < 0 &&
    ts.isExpressionStatement(it) &&
    ts.isCallExpression(it.expression) &&
    it.expression.arguments.some(
      (name) => name.pos < 0 && ts.isStringLiteral(name) && name.text === "__esModule",
    );
  const mark = statements.find(isMark);
  return statements.filter((it) => it !== mark);
}

function changing(
  change: (statements: Statements) => Statements,
): TypeScript.TransformerFactory<TypeScript.SourceFile> {
  const { factory, setTextRange } = loadCompiler();
  return () => (file) => {
    const statements = factory.createNodeArray(change(file.statements));
    return factory.updateSourceFile(file, setTextRange(statements, file.statements));
  };
}

/** Each stretch of the output comes from where the compiler's source map says. Its helpers come from nowhere. */
function traced(text: string, map: string, code: TracedText, file: TypeScript.SourceFile): TracedText {
  const { eachMapping, TraceMap } = require("@jridgewell/trace-mapping");
  const places = new Int32Array(text.length).fill(NOWHERE);
  const from = file.getLineStarts();
  const to = [0, ...[...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((it) => it.index + it[0].length)];
  eachMapping(new TraceMap(map), (it) => {
    if (it.originalLine === null) return;
    const offset = Math.min(from[it.originalLine - 1]! + it.originalColumn, code.text.length - 1);
    places.fill(code.placeOf(offset), to[it.generatedLine - 1]! + it.generatedColumn, to[it.generatedLine]);
  });
  return code.derived(text, places);
}

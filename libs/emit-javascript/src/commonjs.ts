// What each module format lacks, and CommonJS for a module that is too simple to need the compiler.
import type { File, Node, Statement } from "@babel/types";
import { walk } from "@lexgen/typescript-code";
import { type Edit, GENERATED, inserted } from "./traced-text";
import { boundNames, CodeFault, headingEnd, isTypeOnly, type Parsed, rangeOf, unexported } from "./tree";

const TAKEN_NAMES = /^(exports|require|module|__filename|__dirname)$/;
const HELP = "change this, or generate an ES module, such as an .mjs file";

export function refuseOtherFormat({ code, file: { program } }: Parsed, isCommonJs: boolean): void {
  const refuse = (node: Node, message: string, help = HELP): never => {
    throw new CodeFault(message, code.placeOf(node.start!), help);
  };
  const whole = program.body.find(({ type }) => type === "TSExportAssignment");
  if (whole)
    refuse(whole, "`export =` would replace the scanner's own exports", "export it by name, or as `default`");
  if (!isCommonJs) return;
  walk<Node>(program, (node, path) => {
    if (isTypeOnly(node)) return false;
    const name = declaresAtTop(node, path) && boundNames(unexported(node)).find((it) => TAKEN_NAMES.test(it));
    if (name) refuse(node, `a CommonJS scanner needs the name ${name} for itself`);
    if (node.type === "MetaProperty" && node.meta.name === "import")
      refuse(node, "CommonJS has no import.meta");
    if (awaits(node) && !isInFunction(node, path)) refuse(node, "CommonJS has no await outside a function");
  });
}

/** A `var` belongs to the module from within any block. */
function declaresAtTop(node: Node, path: readonly Node[]): boolean {
  return (
    path.length === 1 ||
    (node.type === "VariableDeclaration" && node.kind === "var" && !isInFunction(node, path))
  );
}

function awaits(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "await using";
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
}

/** A method's computed name is worked out where the method stands. */
function isInFunction(node: Node, path: readonly Node[]): boolean {
  return path.some((it, at) => "params" in it && !("key" in it && it.key === (path[at + 1] ?? node)));
}

export function hasDefaultExport({ program }: File): boolean {
  return program.body.some(
    (it) => it.type === "ExportDefaultDeclaration" || exportsOf(it).some(({ name }) => name === "default"),
  );
}

interface Export {
  readonly name: string;
  /** Absent for what comes from another module. */
  readonly local?: string;
}

function exportsOf(statement: Statement): Export[] {
  if (statement.type !== "ExportNamedDeclaration") return [];
  return [
    ...boundNames(statement.declaration).map((name) => ({ name, local: name })),
    ...statement.specifiers.map((it) => ({
      name: it.exported.type === "Identifier" ? it.exported.name : it.exported.value,
      local: "local" in it && !statement.source ? it.local.name : undefined,
    })),
  ];
}

/** Whether no export can change, and the only imports are the templates' own, of a whole parser library. */
export function hasSimpleExports({ code, file }: Parsed): boolean {
  const body = runningStatements(file);
  const constants = new Set(
    body
      .map(unexported)
      .flatMap((it) => (it.type === "VariableDeclaration" && it.kind !== "const" ? [] : boundNames(it))),
  );
  return body.every((it, at) => {
    if (it.type === "ImportDeclaration") {
      const isWhole = it.specifiers.length === 1 && it.specifiers[0]!.type === "ImportNamespaceSpecifier";
      const isFirst = body.slice(0, at).every(({ type }) => type === "ImportDeclaration");
      return isWhole && isFirst && code.originOf(it.start!) === GENERATED;
    }
    if (it.type !== "ExportNamedDeclaration") return !it.type.startsWith("Export");
    // A list is taken out whole, which could join the statements around it in code with no semicolons.
    if (!it.declaration && code.originOf(it.start!) !== GENERATED) return false;
    return exportsOf(it).every(
      ({ name, local }) => constants.has(local!) && /^(?!default$|__)[a-z_$][\w$]*$/i.test(name),
    );
  });
}

/** For a module that `hasSimpleExports`. */
export function commonJsEdits({ code, file }: Parsed): Edit[] {
  const body = runningStatements(file);
  const edits = body.flatMap((it): Edit | [] => {
    if (it.type === "ImportDeclaration") {
      const text = `const ${it.specifiers[0]!.local.name} = require(${JSON.stringify(it.source.value)});`;
      return { ...rangeOf(it), text };
    }
    if (it.type !== "ExportNamedDeclaration") return [];
    return { start: it.start!, end: it.declaration?.start ?? it.end! };
  });
  const assignments = body.flatMap(exportsOf).map(({ name, local }) => `exports.${name} = ${local};\n`);
  const start = headingEnd(file);
  return [
    inserted(start, start > 0 ? '\n"use strict";' : '"use strict";\n'),
    ...edits,
    inserted(code.text.length, assignments.length > 0 ? `\n${assignments.join("")}` : ""),
  ];
}

function runningStatements({ program }: File): Statement[] {
  return program.body.filter((it) => !isTypeOnly(it));
}

/** Removes `export` from before functions and classes, which the compiler otherwise leaves as they are. */
export function exportKeywords({ program }: File): Edit[] {
  return program.body.flatMap((it) => {
    const { type, start } = unexported(it);
    const isKept = it.type === "ExportNamedDeclaration" && /^(Function|Class)Declaration$/.test(type);
    return isKept && it.start! < start! ? { start: it.start!, end: start! } : [];
  });
}

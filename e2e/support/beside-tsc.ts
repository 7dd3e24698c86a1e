// Holds the javascript target to what tsc makes of the same module. Acorn reads both, so lexgen's parser has no say.
import { generate } from "@lexgen/lexgen";
import { parse } from "acorn";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import { typescriptOf } from "./typescript-module";

/** Leaves the scanner out, so that the code may use any name and the time goes to the code. */
const CODE_ALONE = { module: "// Heading.\n{{#each moduleCode}}\n\n{{> code}}\n{{/each}}\n" };

function lexiconWith(code) {
  return `%{\n${code}\n%}\nlexicon L is patterns A ::= 'a'; actions when A => return; when others => null; end L;`;
}

/**
 * For each piece of module code, in both formats: `same` tree, same result when it `ran`, `invalid` syntax for tsc,
 * `refused` by lexgen, with the `message` and whether tsc `objects` too, or `differs`.
 */
export function besideTsc(codes) {
  const lexicons = codes.map(lexiconWith);
  const modules = lexicons.map((lexicon) => typescriptOf(lexicon, {}, CODE_ALONE));
  const compiled = compile(modules);
  return lexicons.flatMap((lexicon, index) =>
    ["esm", "commonjs"].map((module) => {
      const request = {
        target: "javascript",
        declarations: false,
        options: { module },
        templates: CODE_ALONE,
      };
      const { ok, files, diagnostics } = generate(lexicon, request);
      const theirs = compiled(index, module);
      if (theirs.isUnread) return { index, module, outcome: "invalid" };
      if (ok)
        return {
          index,
          module,
          ...compared(files[0].text, theirs.text, module, compiled(index, "esm").text),
        };
      const { message } = diagnostics.find(({ severity }) => severity === "error");
      const objects = theirs.hasErrors() || !treeOf(theirs.text, module);
      return { index, module, outcome: "refused", message, objects };
    }),
  );
}

export function countsOf(results) {
  const counts = { same: 0, ran: 0, invalid: 0, refused: 0, differs: 0 };
  for (const { outcome } of results) counts[outcome]++;
  return counts;
}

/** The codes that tsc has for syntax, for a name or an export that is declared twice, and for a misplaced `await`. */
const isFaultOfForm = ({ code }) =>
  code < 2000 || [2300, 2323, 2393, 2395, 2440, 2451, 2484, 2528, 2853, 2854, 4112, 5076].includes(code);

/** One checked program with the real library, as `tsc` would make. No import is found, as none is for lexgen. */
function compile(modules) {
  const nameOf = (index, module) => `/code/${index}.${module === "esm" ? "mts" : "cts"}`;
  const texts = new Map(
    modules.flatMap((text, index) => [
      [nameOf(index, "esm"), text],
      [nameOf(index, "commonjs"), importsFirst(text)],
    ]),
  );
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es5.d.ts"],
    types: [],
    noResolve: true,
    preserveConstEnums: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => texts.get(name) ?? readFile(name);
  const program = ts.createProgram([...texts.keys()], options, host);
  const outputs = new Map();
  program.emit(undefined, (_, text, __, ___, [file]) => outputs.set(file.fileName, text));
  return (index, module) => {
    const file = program.getSourceFile(nameOf(index, module));
    const text = outputs.get(file.fileName);
    const hasErrors = () => program.getSemanticDiagnostics(file).some(isFaultOfForm);
    return { text, hasErrors, isUnread: program.getSyntacticDiagnostics(file).length > 0 };
  };
}

function compared(ours, theirs, module, theirModule) {
  const mine = treeOf(ours, module);
  if (mine && shown(mine) === shown(treeOf(theirs, module))) return { outcome: "same" };
  // With no imports and only constant exports, CommonJS is by design the ES module with assignments for `export`.
  const unexported = treeOf(theirModule, "esm")?.map((it) => it.declaration ?? it);
  const isAdded = (it) => it.directive === "use strict" || it.expression?.left?.object?.name === "exports";
  const [code, right] = [mine, unexported].map((tree) => tree && shown(tree.filter((it) => !isAdded(it))));
  const isSame =
    module === "commonjs" && code && code === right && exportsShown(ours) === exportsShown(theirs);
  return isSame ? { outcome: "ran" } : { outcome: "differs", ours, theirs };
}

/** tsc leaves each `require` where its import stood, so it is given the imports first, as an ES module runs them. */
function importsFirst(text) {
  const file = ts.createSourceFile("code.ts", text, ts.ScriptTarget.Latest);
  const isFirst = (it, at) => it.moduleSpecifier || (at === 0 && it.expression?.text === "use strict");
  const loading = file.statements.filter(isFirst);
  const rest = file.statements.filter((it) => !loading.includes(it));
  const isInOrder = loading.every((it, at) => it === file.statements[at]);
  if (isInOrder || file.parseDiagnostics.length > 0) return text;
  return [...loading, ...rest].map((it) => `${it.getText(file)};\n`).join("");
}

/** The statements of a module, or undefined if it is not JavaScript. */
function treeOf(text, module) {
  let body;
  try {
    ({ body } = parse(text, { ecmaVersion: 2025, sourceType: module === "esm" ? "module" : "script" }));
  } catch {
    return undefined;
  }
  const isEmptyExport = (it) =>
    it.type === "ExportNamedDeclaration" && !it.declaration && !it.source && it.specifiers.length === 0;
  // CommonJS has this mark only beside a default export.
  const isMark = ({ expression }) => expression?.arguments?.[1]?.value === "__esModule";
  return body.filter((it) => !isEmptyExport(it) && !isMark(it));
}

/** Without places, spellings and empty statements. */
function shown(tree) {
  return JSON.stringify(tree, (key, value) => {
    if (key === "start" || key === "end") return undefined;
    if (value?.type === "Literal") return `${typeof value.value} ${value.value}`;
    // `(a?.b)?.c` does just what `a?.b?.c` does.
    const link = ["object", "callee"].find((it) => value?.optional && value[it]?.type === "ChainExpression");
    if (link) return { ...value, [link]: value[link].expression };
    return Array.isArray(value) ? value.filter((it) => it?.type !== "EmptyStatement") : value;
  });
}

function exportsShown(text) {
  const exports = {};
  try {
    // The sandbox has no loader, and would fail outside this `try`.
    runInNewContext(text.replaceAll("import(", "load("), { exports });
  } catch (error) {
    return `threw ${error}`;
  }
  return inspect({ ...exports }, { sorted: true, depth: 6 });
}

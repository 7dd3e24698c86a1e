// Rewrites the imports and exports of an ES module as a person would write CommonJS.
import type { File, ImportDeclaration, Program, Statement } from "@babel/types";
import { type Edit, TracedText } from "./traced-text";
import { boundNames, CodeFault, rangeOf, unexported, walk } from "./tree";
import { spelling } from "./type-imports";

const TAKEN_NAMES = /^(exports|require|module|__filename|__dirname|importDefault)$/;
const HELP = "change this, or generate an ES module, such as an .mjs file";
const IMPORT_DEFAULT = `function importDefault(exported) {
  return exported?.__esModule ? exported.default : exported;
}`;

export function asCommonJs(code: TracedText, { program, comments }: File): TracedText {
  refuseModuleSyntax(program);
  const rewriter = new Rewriter(program.body);
  for (const statement of program.body) rewriter.rewrite(statement);
  const headingEnd = comments?.[0]?.start === 0 ? code.text.indexOf("\n", comments[0].end!) + 1 : 0;
  const ending = [rewriter.exports.join("\n"), rewriter.importsDefault ? IMPORT_DEFAULT : ""].filter(Boolean);
  const added = (at: number, text: string): Edit => ({ start: at, end: at, ...new TracedText(text) });
  return code.edited([
    added(headingEnd, '"use strict";\n'),
    ...rewriter.edits,
    added(code.text.length, ending.map((part) => `\n${part}\n`).join("")),
  ]);
}

function refuseModuleSyntax(program: Program): void {
  for (const statement of program.body) {
    const name = boundNames(unexported(statement)).find((it) => TAKEN_NAMES.test(it));
    if (name)
      throw new CodeFault(`a CommonJS scanner needs the name ${name} for itself`, statement.start!, HELP);
  }
  walk(program, (node, path) => {
    const awaits = node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
    const what =
      (node.type === "MetaProperty" && node.meta.name === "import" && "import.meta") ||
      (awaits && !path.some((outer) => "params" in outer) && "await outside a function");
    if (what) throw new CodeFault(`CommonJS has no ${what}`, node.start!, HELP);
    return true;
  });
}

function member(object: string, name: string): string {
  return name.startsWith('"') ? `${object}[${name}]` : `${object}.${name}`;
}

function requireOf({ value }: { value: string }): string {
  return `require(${JSON.stringify(value)})`;
}

class Rewriter {
  readonly edits: Edit[] = [];
  /** The lines that end the module. */
  readonly exports: string[] = [];
  importsDefault = false;
  private readonly variables: ReadonlySet<string>;

  constructor(body: readonly Statement[]) {
    this.variables = new Set(
      body
        .map(unexported)
        .flatMap((it) => (it.type === "VariableDeclaration" && it.kind !== "const" ? boundNames(it) : [])),
    );
  }

  rewrite(statement: Statement): void {
    const { start, end } = rangeOf(statement);
    if (statement.type === "ImportDeclaration") {
      this.edits.push({ start, end, text: this.requires(statement).join("\n") });
    } else if (statement.type === "ExportAllDeclaration") {
      const text = `for (const [name, value] of Object.entries(${requireOf(statement.source)})) if (name !== "default") exports[name] = value;`;
      this.edits.push({ start, end, text });
    } else if (statement.type === "ExportDefaultDeclaration") {
      const { declaration } = statement;
      const [name] = declaration.type.endsWith("Declaration") ? boundNames(declaration) : [];
      this.edits.push({ start, end: declaration.start!, text: name ? "" : "exports.default = " });
      if (name) this.export("default", name);
      else if (declaration.end === end) this.edits.push({ start: end, end, text: ";" });
      this.exports.push('Object.defineProperty(exports, "__esModule", { value: true });');
    } else if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source } = statement;
      this.edits.push({ start, end: declaration?.start ?? end });
      for (const name of boundNames(declaration)) this.export(name, name);
      for (const it of specifiers) {
        const local = "local" in it ? spelling(it.local) : undefined;
        this.export(spelling(it.exported), source ? this.imported(source, local) : local!);
      }
    }
  }

  /** A variable may change later, so it is exported through a getter. */
  private export(name: string, value: string): void {
    const key = name.startsWith('"') ? name : `"${name}"`;
    this.exports.push(
      this.variables.has(value)
        ? `Object.defineProperty(exports, ${key}, { enumerable: true, get() { return ${value}; } });`
        : `${member("exports", name)} = ${value};`,
    );
  }

  /** One export of another module, or else all of them. */
  private imported(source: { value: string }, name?: string): string {
    if (name !== "default") return name ? member(requireOf(source), name) : requireOf(source);
    this.importsDefault = true;
    return `importDefault(${requireOf(source)})`;
  }

  private requires({ specifiers, source }: ImportDeclaration): string[] {
    const named: string[] = [];
    const lines = specifiers.flatMap((it) => {
      const name = it.type === "ImportSpecifier" ? spelling(it.imported) : "default";
      if (it.type === "ImportNamespaceSpecifier") return `const ${it.local.name} = ${requireOf(source)};`;
      if (name === "default") return `const ${it.local.name} = ${this.imported(source, name)};`;
      named.push(name === it.local.name ? name : `${name}: ${it.local.name}`);
      return [];
    });
    if (named.length > 0) lines.push(`const { ${named.join(", ")} } = ${requireOf(source)};`);
    return lines.length > 0 ? lines : [`${requireOf(source)};`];
  }
}

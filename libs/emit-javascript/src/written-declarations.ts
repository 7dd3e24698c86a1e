// What tsc would declare, read from the module's own tree. It gives up wherever tsc would infer a type or might warn.
import type { Identifier, Node, Statement } from "@babel/types";
import { walk } from "@lexgen/typescript-code";
import { hasMeaning, isDeclaredOn, meaningOf, namesDeclaredBy, parametersOf } from "./scopes";
import { type Listener, NeedsCompiler, needsCompiler, Signatures } from "./signatures";
import { holdsCode, isReference, type Parsed, unexported } from "./tree";

/** Statements that reach the declarations though nothing names them, or that export in a way of their own. */
const FOR_COMPILER = new Set([
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "TSImportEqualsDeclaration",
  "TSModuleDeclaration",
  "TSNamespaceExportDeclaration",
]);

/** Where a missing type means `any`. */
const NEEDS_TYPE =
  /^TS(PropertySignature|MethodSignature|(Call|Construct)SignatureDeclaration|IndexSignature|MappedType)$/;

export function writtenDeclarations(module: Parsed): string | undefined {
  try {
    return new Interface(module).text();
  } catch (error) {
    if (error instanceof NeedsCompiler) return undefined;
    throw error;
  }
}

/** A module's exports, and the statements that their types name. */
class Interface implements Listener {
  private readonly statementsByName = new Map<string, Statement[]>();
  private readonly needed = new Set<Statement>();
  /** The names and the quoted strings that the declarations hold. */
  private readonly words = new Set<string>();

  constructor(private readonly module: Parsed) {
    for (const statement of module.file.program.body) {
      for (const name of namesDeclaredBy(statement))
        this.statementsByName.set(name, [...(this.statementsByName.get(name) ?? []), statement]);
    }
  }

  text(): string {
    const { program, comments } = this.module.file;
    if (comments!.some(({ type, value }) => type === "CommentLine" && /^\/\s*</.test(value))) needsCompiler();
    for (const statement of program.body) this.takeIfExported(statement);
    const signatures = new Signatures(this.module, this);
    const texts = new Map<Statement, string>();
    // The set grows as it is read.
    for (const statement of this.needed) texts.set(statement, signatures.of(statement));
    walk<Node>(program, (node, path) => this.checkCode(node, path));

    // Without a list of exports, a declaration file exports all that it holds.
    const hasList = program.body.some((it) => it.type === "ExportNamedDeclaration" && !it.declaration);
    const hasHidden = [...this.needed].some(({ type }) => !/^(ExportNamed|Import)Declaration$/.test(type));
    return (
      program.body.map((it) => texts.get(it) ?? "").join("") + (hasHidden && !hasList ? "export {};\n" : "")
    );
  }

  private takeIfExported(statement: Statement): void {
    if (FOR_COMPILER.has(statement.type) || FOR_COMPILER.has(unexported(statement).type)) needsCompiler();
    if (statement.type === "ImportDeclaration" && statement.specifiers.length === 0) needsCompiler();
    if (statement.type !== "ExportNamedDeclaration") return;
    if (statement.source) needsCompiler();
    if (statement.declaration && namesDeclaredBy(statement).length === 0) needsCompiler();
    for (const name of namesDeclaredBy(statement)) this.take(name);
    for (const specifier of statement.specifiers) {
      if (specifier.type !== "ExportSpecifier" || specifier.exported.type !== "Identifier") needsCompiler();
      this.declared(specifier.exported.name);
      this.take(specifier.local.name);
    }
    this.needed.add(statement);
  }

  private take(name: string): void {
    const [statement, ...merged] = this.statementsByName.get(name) ?? [];
    if (!statement || merged.length > 0) needsCompiler();
    // tsc keeps only the names that are needed, of an import or of a list of variables.
    if (statement.type !== "ExportNamedDeclaration" && namesDeclaredBy(statement).length > 1) needsCompiler();
    if (statement.type === "ImportDeclaration") {
      // Only another file can tell whether the lexicon's import is found.
      if (holdsCode(this.module.code, statement)) needsCompiler();
      this.noteWord(statement.source);
    }
    this.declared(name);
    this.needed.add(statement);
  }

  declared(name: string): void {
    this.words.add(name);
  }

  copied(root: Node, around: readonly Node[]): void {
    walk(root, (node, within) => {
      this.noteWord(node);
      if (node.type === "TSImportType" || lacksType(node)) needsCompiler();
      if (node.type !== "Identifier") return;
      const parent = within.at(-1);
      if (parent && !(isReference(node, parent) && !isQualified(node, parent))) return;
      const path = [...around, ...within];
      if (isDeclaredOn(path, node)) return;
      const meaning = meaningOf(node, path);
      const isMeant = (it: Statement): boolean => it.type === "ImportDeclaration" || hasMeaning(it, meaning);
      if (this.statementsByName.get(node.name)?.some(isMeant)) {
        // A computed name is kept or dropped by its type.
        if (within.some((it) => "computed" in it && it.computed) || node.name === "Symbol") needsCompiler();
        this.take(node.name);
      }
    });
  }

  private noteWord(node: Node): void {
    const word = this.wordOf(node);
    if (word !== undefined) this.words.add(word);
  }

  private wordOf(node: Node): string | undefined {
    if (node.type === "StringLiteral") return JSON.stringify(node.value);
    return node.type === "Identifier" || node.type === "TSTypeParameter" ? node.name : undefined;
  }

  /** Looks through the lexicon's code for what would add to the declarations, or draw a warning. */
  private checkCode(node: Node, path: readonly Node[]): boolean {
    if (!holdsCode(this.module.code, node)) return false;
    if (node.type === "TSImportType" || this.addsToFunction(node)) needsCompiler();
    const word = this.wordOf(node);
    if (word !== undefined && this.words.has(word) && mayBeMissing(node, path)) needsCompiler();
    return true;
  }

  /** `f.x = 1` declares a member of the function. */
  private addsToFunction(node: Node): boolean {
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return false;
    const { object } = node.left;
    const [statement] = (object.type === "Identifier" && this.statementsByName.get(object.name)) || [];
    if (!statement || !this.needed.has(statement)) return false;
    const declared = unexported(statement);
    return declared.type === "VariableDeclaration"
      ? declared.declarations.some(({ init }) => init?.type === "ArrowFunctionExpression")
      : declared.type === "FunctionDeclaration";
  }
}

function lacksType(node: Node): boolean {
  const isTyped = (it: Node): boolean => "typeAnnotation" in it && Boolean(it.typeAnnotation);
  const isSetter = node.type === "TSMethodSignature" && node.kind === "set";
  return (
    (NEEDS_TYPE.test(node.type) && !isSetter && !isTyped(node)) ||
    parametersOf(node).some((it) => !isTyped(it) || it.type.endsWith("Pattern"))
  );
}

function isQualified(name: Identifier, parent: Node): boolean {
  return parent.type === "TSQualifiedName" && parent.right === name;
}

/** Whether the compiler could fail to find a name, or the module that a string names. */
function mayBeMissing(node: Node, path: readonly Node[]): boolean {
  const parent = path.at(-1)!;
  if (parent.type === "ImportSpecifier" && parent.imported === node) return true;
  if (node.type === "StringLiteral")
    return (
      parent.type === "ImportDeclaration" ||
      (parent.type === "CallExpression" && parent.callee.type === "Import")
    );
  if (node.type !== "Identifier" || parent.type === "ExportSpecifier" || parent.type === "PrivateName")
    return false;
  return isQualified(node, parent) || (isReference(node, parent) && !isDeclaredOn(path, node));
}

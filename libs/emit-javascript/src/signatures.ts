// Spells the declaration of one statement whose types are all written out.
import type {
  ClassDeclaration,
  ClassMethod,
  ClassProperty,
  Comment,
  Function as FunctionNode,
  Node,
  VariableDeclaration,
} from "@babel/types";
import { type Parsed, unexported } from "./tree";

/** Thrown at whatever only the compiler can declare. */
export class NeedsCompiler extends Error {}

export function needsCompiler(): never {
  throw new NeedsCompiler();
}

const TYPE_OF_LITERAL = new Map([
  ["StringLiteral", "string"],
  ["NumericLiteral", "number"],
  ["BooleanLiteral", "boolean"],
  ["BigIntLiteral", "bigint"],
]);

type Member = ClassDeclaration["body"]["body"][number];

/** Is told what goes into the declarations. */
export interface Listener {
  declared(name: string): void;
  /** `path` is what stands around the node. */
  copied(node: Node, path: readonly Node[]): void;
}

export class Signatures {
  private readonly text: string;
  private readonly commentByEnd: Map<number, Comment>;
  /** The statement, and the members and functions within it, that are being spelt. */
  private readonly path: Node[] = [];

  constructor(
    { code, file }: Parsed,
    private readonly listener: Listener,
  ) {
    this.text = code.text;
    this.commentByEnd = new Map(file.comments!.map((comment) => [comment.end!, comment]));
  }

  of(statement: Node): string {
    const node = unexported(statement);
    const declaration = this.within(node, () => this.declaration(node));
    return `${this.documentation(statement, "")}${node === statement ? "" : "export "}${declaration}\n`;
  }

  private declaration(node: Node): string {
    switch (node.type) {
      case "ImportDeclaration":
      case "ExportNamedDeclaration":
        return this.text.slice(node.start!, node.end!);
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
        return node.declare ? needsCompiler() : this.copy(node);
      case "FunctionDeclaration":
        return `declare function ${this.name(node.id!)}${this.signature(node)}${this.written(node.returnType)};`;
      case "VariableDeclaration":
        return this.variables(node);
      case "ClassDeclaration":
        return this.class(node);
      default:
        return needsCompiler();
    }
  }

  private variables({ kind, declarations }: VariableDeclaration): string {
    if (kind.endsWith("using")) needsCompiler();
    const variables = declarations.map(({ id, init }) =>
      id.type === "Identifier"
        ? this.name(id) + this.typeOf(id.typeAnnotation, init, kind === "const")
        : needsCompiler(),
    );
    return `declare ${kind} ${variables.join(", ")};`;
  }

  private class(node: ClassDeclaration): string {
    const { id, typeParameters, superClass, superTypeParameters, body } = node;
    if (node.abstract || node.decorators?.length || (superClass && superClass.type !== "Identifier"))
      needsCompiler();
    const base = superClass ? ` extends ${this.copy(superClass)}${this.copy(superTypeParameters)}` : "";
    const interfaces = node.implements?.map((it) => this.copy(it)).join(", ");
    const heading = `${this.name(id!)}${this.copy(typeParameters)}${base}${interfaces ? ` implements ${interfaces}` : ""}`;
    const isHidden = (it: Member): boolean => "key" in it && it.key.type === "PrivateName";
    const members = body.body
      .filter((it) => !isHidden(it) && it.type !== "StaticBlock")
      .map((it) => `${this.documentation(it, "  ")}  ${this.within(it, () => this.member(it))};\n`);
    return `declare class ${heading} {\n${body.body.some(isHidden) ? "  #private;\n" : ""}${members.join("")}}`;
  }

  private member(member: Member): string {
    if ((member.type !== "ClassProperty" && member.type !== "ClassMethod") || member.decorators?.length)
      needsCompiler();
    const { accessibility = "public" } = member;
    const modifiers = `${accessibility === "public" ? "" : `${accessibility} `}${member.static ? "static " : ""}`;
    return modifiers + (member.type === "ClassProperty" ? this.property(member) : this.method(member));
  }

  private property(property: ClassProperty): string {
    const { accessibility, readonly, optional, typeAnnotation, value } = property;
    // Without an annotation, the type of an optional property would gain `undefined`.
    const given = optional ? undefined : value;
    const type = accessibility === "private" ? "" : this.typeOf(typeAnnotation, given, readonly === true);
    return `${readonly ? "readonly " : ""}${this.key(property)}${optional ? "?" : ""}${type}`;
  }

  private method(method: ClassMethod): string {
    const { kind, accessibility, optional, params, returnType } = method;
    if (optional || params.some(({ type }) => type === "TSParameterProperty")) needsCompiler();
    const name = kind === "get" || kind === "set" ? `${kind} ${this.key(method)}` : this.key(method);
    if (accessibility === "private")
      return kind === "method"
        ? name
        : kind === "set"
          ? `${name}(${this.name({ name: "value" })})`
          : `${name}()`;
    return (
      name +
      this.signature(method) +
      (kind === "set" || kind === "constructor" ? "" : this.written(returnType))
    );
  }

  /** Of computed names, only those of the language's own iterators are sure to be kept. */
  private key({ key, computed }: ClassProperty | ClassMethod): string {
    if (!computed) return key.type === "Identifier" ? this.name(key) : needsCompiler();
    const isIterator =
      key.type === "MemberExpression" &&
      !key.computed &&
      key.object.type === "Identifier" &&
      key.object.name === "Symbol" &&
      key.property.type === "Identifier" &&
      /^(iterator|asyncIterator)$/.test(key.property.name);
    return isIterator ? `[${this.copy(key)}]` : needsCompiler();
  }

  private signature({ typeParameters, params }: FunctionNode): string {
    const lastNeeded = params.findLastIndex((it) => it.type === "Identifier" && !it.optional);
    const parameters = params.map((it, at) => {
      if (it.type === "Identifier")
        return `${this.name(it)}${it.optional ? "?" : ""}${this.written(it.typeAnnotation)}`;
      if (it.type === "RestElement" && it.argument.type === "Identifier")
        return `...${this.name(it.argument)}${this.written(it.typeAnnotation)}`;
      if (it.type !== "AssignmentPattern" || it.left.type !== "Identifier" || at < lastNeeded)
        needsCompiler();
      return `${this.name(it.left)}?${this.typeOf(it.left.typeAnnotation, it.right, false)}`;
    });
    return `${this.copy(typeParameters)}(${parameters.join(", ")})`;
  }

  /** What follows a name: its annotation, or else what its first value shows. */
  private typeOf(
    annotation: Node | null | undefined,
    value: Node | null | undefined,
    isConstant: boolean,
  ): string {
    if (annotation || !value) return this.written(annotation);
    if (value.type === "ArrowFunctionExpression" && value.returnType?.type === "TSTypeAnnotation") {
      const result = value.returnType.typeAnnotation;
      return this.within(value, () => `: ${this.signature(value)} => ${this.copy(result)}`);
    }
    const isNegative =
      value.type === "UnaryExpression" && value.operator === "-" && value.argument.type === "NumericLiteral";
    const type = isNegative ? "number" : (TYPE_OF_LITERAL.get(value.type) ?? needsCompiler());
    return isConstant ? ` = ${this.copy(value)}` : `: ${type}`;
  }

  private written(annotation: Node | null | undefined): string {
    return annotation?.type === "TSTypeAnnotation"
      ? `: ${this.copy(annotation.typeAnnotation)}`
      : needsCompiler();
  }

  /** A name where it is declared. */
  private name({ name }: { name: string }): string {
    this.listener.declared(name);
    return name;
  }

  private copy(node: Node | null | undefined): string {
    if (!node) return "";
    this.listener.copied(node, this.path);
    return this.text.slice(node.start!, node.end!);
  }

  private within(node: Node, spell: () => string): string {
    this.path.push(node);
    const text = spell();
    this.path.pop();
    return text;
  }

  /** The comments before a node that tsc keeps. One on the line of earlier code belongs to that code. */
  private documentation(node: Node, margin: string): string {
    const comments: Comment[] = [];
    let start = this.blanksBefore(node.start!);
    for (let comment; (comment = this.commentByEnd.get(start)); start = this.blanksBefore(comment.start!))
      comments.unshift(comment);
    const lineEnd = start === 0 ? 0 : this.text.indexOf("\n", start);
    return comments
      .filter((it) => it.start! >= lineEnd && it.type === "CommentBlock" && /^[*!]/.test(it.value))
      .map(({ value }) => `${margin}/*${value}*/\n`)
      .join("");
  }

  private blanksBefore(offset: number): number {
    let start = offset;
    while (!this.commentByEnd.has(start) && /\s/.test(this.text[start - 1] ?? "")) start--;
    return start;
  }
}

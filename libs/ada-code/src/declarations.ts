// What a declaration declares, and its parts.
import { keyOf, type Lexeme } from "@lexgen/source";
import { outline, UNITS, type Word } from "./nesting";
import { find, itemsAt, sentences, split } from "./sentences";

export interface Declaration {
  readonly kind: "object" | "type" | "specification" | "body" | "other";
  /** Its first word, after any generic formal part and `overriding`. */
  readonly keyword: string;
  readonly names: readonly Lexeme[];
  /** With the closing semicolon. */
  readonly words: readonly Word[];
}

/** `A, B : TYPE [:= VALUE]`, as objects, components and parameters are declared. */
export interface TypedNames<Of extends Lexeme = Lexeme> {
  readonly names: Word<Of>[];
  /** With words such as `constant`, `in out` and `renames`. */
  readonly type: Word<Of>[];
  readonly value: Word<Of>[];
}

/** `A, B : [aliased] [constant] SUBTYPE [:= VALUE];` */
export interface ObjectParts extends Pick<TypedNames, "names" | "value"> {
  readonly isAliased: boolean;
  readonly isConstant: boolean;
  readonly subtype: readonly Word[];
}

export function declarationsOf(lexemes: readonly Lexeme[]): Declaration[] {
  const declarations: Declaration[] = [];
  let formals: Word[] = [];
  for (const { words } of sentences(outline(lexemes))) {
    const own = words.slice(words.findIndex(({ key }) => !["GENERIC", "NOT", "OVERRIDING"].includes(key)));
    if ((formals.length > 0 || words[0]!.key === "GENERIC") && !UNITS.has(own[0]!.key))
      formals = formals.concat(words);
    else {
      declarations.push({ ...classify(own), words: [...formals, ...words] });
      formals = [];
    }
  }
  return declarations;
}

/** The generic formals among words that start with `generic`. */
export function formalsOf(words: readonly Word[]): Declaration[] {
  return sentences(words.slice(1)).flatMap(({ words }) => {
    if (UNITS.has(words[0]!.key) || ["USE", "PRAGMA"].includes(words[0]!.key)) return [];
    return { ...classify(words.slice(words[0]!.key === "WITH" ? 1 : 0)), words };
  });
}

function classify(words: readonly Word[]): Omit<Declaration, "words"> {
  const [keyword = "", second] = words.slice(0, 2).map(({ key }) => key);
  const name = words[second === "BODY" || second === "TYPE" ? 2 : 1];
  const names = name ? [name.lexeme] : [];
  const object = typedNames(words);
  if (object) return { kind: "object", keyword, names: object.names.map(({ lexeme }) => lexeme) };
  if (keyword === "TYPE" || keyword === "SUBTYPE" || (UNITS.has(keyword) && second === "TYPE"))
    return { kind: "type", keyword, names };
  if (!UNITS.has(keyword)) return { kind: "other", keyword, names: [] };
  const isBody = second === "BODY" || (isSubprogram({ keyword }) && words.some(({ depth }) => depth > 0));
  return { kind: isBody ? "body" : "specification", keyword, names };
}

export function keysOf({ names }: Declaration): string[] {
  return names.map(({ text }) => keyOf(text));
}

export function isSubprogram({ keyword }: Pick<Declaration, "keyword">): boolean {
  return keyword === "PROCEDURE" || keyword === "FUNCTION";
}

export function isOperator({ names }: Declaration): boolean {
  return names[0]?.text.startsWith('"') ?? false;
}

export function isGeneric({ words }: Declaration): boolean {
  return words[0]!.key === "GENERIC";
}

export function typedNames<Of extends Lexeme>(words: readonly Word<Of>[]): TypedNames<Of> | undefined {
  if (words[1]?.key !== ":" && words[1]?.key !== ",") return undefined;
  const [declared, value = []] = split(split(words, ";")[0]!, ":=");
  const [names, type] = split(declared!, ":");
  return type && { names: names!.filter(({ key }) => key !== ","), type, value };
}

/** Nothing for a renaming, an exception or a named number, which hold no value of their own. */
export function objectParts({ kind, words }: Declaration): ObjectParts | undefined {
  if (kind !== "object" || find(words, "RENAMES", "EXCEPTION") >= 0) return undefined;
  const { names, type, value } = typedNames(words)!;
  const takes = (key: string): boolean => type[0]?.key === key && Boolean(type.shift());
  const [isAliased, isConstant] = [takes("ALIASED"), takes("CONSTANT")];
  return type.length > 0 ? { names, isAliased, isConstant, subtype: type, value } : undefined;
}

/** The parameters after the name at `at`, each with the keys of its mode and type. */
export function parametersAfter<Of extends Lexeme>(
  words: readonly Word<Of>[],
  at: number,
): { name: Word<Of>; type: string[] }[] {
  return itemsAt(words, at + 1, ";").flatMap((item) => {
    const { names = [], type = [] } = typedNames(item) ?? {};
    return names.map((name) => ({ name, type: type.map(({ key }) => key) }));
  });
}

/** For each parameter of a subprogram, the keys of its name and of its type's last name. */
export function parametersOf({ words, names }: Declaration): { name: string; type: string }[] {
  const at = words.findIndex(({ lexeme }) => lexeme === names[0]);
  return parametersAfter(words, at).map(({ name, type }) => ({ name: name.key, type: type.at(-1) ?? "" }));
}

/** The key of the last name of a function's result type. */
export function resultOf({ words }: Declaration): string {
  return words.slice(find(words, "RETURN"), find(words, "IS", "RENAMES", "WITH", ";")).at(-1)?.key ?? "";
}

/** The key of what a declaration instantiates; empty if it is no instance. */
export function genericOf({ kind, words }: Declaration): string {
  const at = words.findLastIndex(({ key, isBracketed }) => key === "NEW" && !isBracketed);
  const isInstance = kind === "specification" && words[at - 1]?.key === "IS" && words[at]!.depth === 0;
  return isInstance ? (words[at + 1]?.key ?? "") : "";
}

/** What follows `is` in the declaration of a type. */
export function definitionOf({ words }: Declaration): Word[] {
  return words.slice(find(words, "IS") + 1, -1);
}

/** The keys in the list of an enumeration type. */
export function literalsOf(declaration: Declaration): string[] {
  const definition = declaration.kind === "type" ? definitionOf(declaration) : [];
  return itemsAt(definition, 0, ",").flatMap(([literal]) => literal?.key ?? []);
}

/** The declarations and the statements of a package's specification or body. */
export function contentsOf({ words }: Declaration): { declarations: Declaration[]; statements: Word[] } {
  const { clauses } = sentences(words).at(-1)!;
  const partOf = (isWanted: (key: string) => boolean): Word[] =>
    clauses.flatMap(({ words, body }) => (isWanted(words[0]!.key) ? body.flatMap((it) => it.words) : []));
  const declared = partOf((key) => key !== "BEGIN" && key !== "WHEN");
  return {
    declarations: declarationsOf(declared.map(({ lexeme }) => lexeme)),
    statements: partOf((key) => key === "BEGIN"),
  };
}

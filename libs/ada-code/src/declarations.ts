// What a declaration declares, and its parts.
import type { Lexeme } from "@lexgen/source";
import { outline, UNITS, type Word } from "./nesting";
import { find, itemsAt, sentences, split } from "./sentences";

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

export class Declaration {
  readonly kind: "object" | "type" | "specification" | "body" | "other";
  /** Its first word, after any generic formal part and `overriding`. */
  readonly keyword: string;
  readonly names: readonly Lexeme[];
  readonly keys: readonly string[];

  constructor(
    /** With the closing semicolon. */
    readonly words: readonly Word[],
    /** Those from the keyword on, as they were written. */
    private readonly own: readonly Word[],
  ) {
    const [keyword = "", second] = own.slice(0, 2).map(({ key }) => key);
    const object = typedNames(own);
    this.keyword = keyword;
    if (object) this.kind = "object";
    else if (keyword === "TYPE" || keyword === "SUBTYPE") this.kind = "type";
    else if (!UNITS.has(keyword)) this.kind = "other";
    else if (second === "TYPE") this.kind = "type";
    else if (second === "BODY" || (this.isSubprogram && own.some(({ depth }) => depth > 0)))
      this.kind = "body";
    else this.kind = "specification";

    const at = second === "BODY" || second === "TYPE" ? 2 : 1;
    const names = object?.names ?? (this.kind === "other" ? [] : own.slice(at, at + 1));
    this.names = names.map(({ lexeme }) => lexeme);
    this.keys = names.map(({ key }) => key);
  }

  /** The same declaration in other words. */
  reworded(words: readonly Word[]): Declaration {
    return new Declaration(words, this.own);
  }

  get isSubprogram(): boolean {
    return this.keyword === "PROCEDURE" || this.keyword === "FUNCTION";
  }

  get isOperator(): boolean {
    return this.names[0]?.text.startsWith('"') ?? false;
  }

  get isGeneric(): boolean {
    return this.words[0]!.key === "GENERIC";
  }

  /** Nothing for a renaming, an exception or a named number, which hold no value of their own. */
  get objectParts(): ObjectParts | undefined {
    if (this.kind !== "object" || find(this.words, "RENAMES", "EXCEPTION") >= 0) return undefined;
    const { names, type, value } = typedNames(this.words)!;
    const takes = (key: string): boolean => type[0]?.key === key && Boolean(type.shift());
    const [isAliased, isConstant] = [takes("ALIASED"), takes("CONSTANT")];
    return type.length > 0 ? { names, isAliased, isConstant, subtype: type, value } : undefined;
  }

  /** For each parameter of a subprogram, the keys of its name and of its type's last name. */
  get parameters(): { name: string; type: string }[] {
    const at = this.words.findIndex(({ lexeme }) => lexeme === this.names[0]);
    return parametersAfter(this.words, at).map((it) => ({ name: it.name.key, type: it.type.at(-1) ?? "" }));
  }

  /** The key of the last name of a function's result type. */
  get result(): string {
    const end = find(this.words, "IS", "RENAMES", "WITH", ";");
    return this.words.slice(find(this.words, "RETURN"), end).at(-1)?.key ?? "";
  }

  /** The key of the generic; empty if this is no instance. */
  get instantiates(): string {
    const { kind, words } = this;
    const at = words.findLastIndex(({ key, isBracketed }) => key === "NEW" && !isBracketed);
    const isInstance = kind === "specification" && words[at - 1]?.key === "IS" && words[at]!.depth === 0;
    return isInstance ? (words[at + 1]?.key ?? "") : "";
  }

  /** What follows `is` in the declaration of a type; empty for any other. */
  get definition(): Word[] {
    return this.kind === "type" ? this.words.slice(find(this.words, "IS") + 1, -1) : [];
  }

  /** The keys in the list of an enumeration type. */
  get literals(): string[] {
    return itemsAt(this.definition, 0, ",").flatMap(([literal]) => literal?.key ?? []);
  }

  /** The declarations and the statements of a package's specification or body. */
  get contents(): { declarations: Declaration[]; statements: Word[] } {
    const { clauses } = sentences(this.words).at(-1)!;
    const partOf = (isWanted: (key: string) => boolean): Word[] =>
      clauses.flatMap(({ words, body }) => (isWanted(words[0]!.key) ? body.flatMap((it) => it.words) : []));
    const declared = partOf((key) => key !== "BEGIN" && key !== "WHEN");
    return {
      declarations: declarationsOf(declared.map(({ lexeme }) => lexeme)),
      statements: partOf((key) => key === "BEGIN"),
    };
  }
}

export function declarationsOf(lexemes: readonly Lexeme[]): Declaration[] {
  const declarations: Declaration[] = [];
  let formals: Word[] = [];
  for (const { words } of sentences(outline(lexemes))) {
    const own = words.slice(words.findIndex(({ key }) => !["GENERIC", "NOT", "OVERRIDING"].includes(key)));
    if ((formals.length > 0 || words[0]!.key === "GENERIC") && !UNITS.has(own[0]!.key))
      formals = formals.concat(words);
    else {
      declarations.push(new Declaration([...formals, ...words], own));
      formals = [];
    }
  }
  return declarations;
}

/** The generic formals among words that start with `generic`. */
export function formalsOf(words: readonly Word[]): Declaration[] {
  return sentences(words.slice(1)).flatMap(({ words }) => {
    if (UNITS.has(words[0]!.key) || ["USE", "PRAGMA"].includes(words[0]!.key)) return [];
    return new Declaration(words, words.slice(words[0]!.key === "WITH" ? 1 : 0));
  });
}

export function keysOf(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap(({ keys }) => keys);
}

export function typedNames<Of extends Lexeme>(words: readonly Word<Of>[]): TypedNames<Of> | undefined {
  if (words[1]?.key !== ":" && words[1]?.key !== ",") return undefined;
  const [declared, value = []] = split(split(words, ";")[0]!, ":=");
  const [names, type] = split(declared!, ":");
  return type && { names: names!.filter(({ key }) => key !== ","), type, value };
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

// What Ada works out once, when it elaborates a declaration, rather than at each use.
import {
  type Declaration,
  find,
  formalsOf,
  itemsAt,
  keysOf,
  references,
  typedNames,
  type Word,
} from "@lexgen/ada-code";

/** A variable's bounds never change. */
const BOUNDS = new Set(["FIRST", "LAST", "RANGE", "LENGTH"]);

export class Elaboration {
  private readonly byKey = new Map<string, Declaration[]>();

  constructor(private readonly declarations: readonly Declaration[]) {
    for (const it of declarations)
      for (const key of new Set(it.keys)) this.byKey.set(key, [...this.named(key), it]);
  }

  named(key: string): readonly Declaration[] {
    return this.byKey.get(key) ?? [];
  }

  /**
   * Follows subtypes and derived types to the keys of the definition that they stem from, or to the name of a
   * type from elsewhere. Undefined if they go round.
   */
  rootOf(mark: string): string[] | undefined {
    let keys = [mark];
    const seen = new Set<Declaration>();
    for (;;) {
      const type = this.named(keys[0] ?? "").findLast(({ kind }) => kind === "type");
      if (!type || keys.includes("RECORD")) return keys;
      if (seen.has(type)) return undefined;
      seen.add(type);
      keys = type.definition.flatMap(({ key }) => (key === "NEW" ? [] : key));
    }
  }

  /** The names whose values it takes, or which it calls. */
  reads(declaration: Declaration): Word[] {
    const words = this.evaluated(declaration);
    const names = new Set(references(words));
    return words.filter((word, at) => {
      if (!names.has(word)) return false;
      const [next, second, third] = words.slice(at + 1, at + 4).map(({ key }) => key);
      const named = this.named(word.key);
      if (named[0]?.keyword === "PACKAGE")
        return named
          .flatMap((it) => it.contents.declarations)
          .some((it) => isFunction(it) && it.keys[0] === second && (third === "(" || !it.parameters[0]));
      if (next === "'") return named.some(isFunction) ? second !== "ACCESS" : !BOUNDS.has(second!);
      return next !== "=>";
    });
  }

  /** The packages whose contents are elaborated with it: itself, or the lexicon's generic that it instantiates. */
  packagesOf(declaration: Declaration): Declaration[] {
    if (declaration.keyword !== "PACKAGE") return [];
    if (declaration.instantiates)
      return this.named(declaration.instantiates).filter((it) => !it.instantiates);
    return declaration.keys.some((key) => this.generic(key)) ? [] : [declaration];
  }

  /** With what the packages in it evaluate. Each is taken once, as generics may instantiate each other. */
  private evaluated(outermost: Declaration): Word[] {
    const words: Word[][] = [];
    const seen = new Set<Declaration>();
    const pending = [{ declaration: outermost, hidden: [] as string[] }];
    while (pending.length > 0) {
      const { declaration, hidden } = pending.pop()!;
      words.push(this.evaluatedBy(declaration).filter(({ key }) => !hidden.includes(key)));
      const packages = this.packagesOf(declaration).filter((it) => !seen.has(it) && seen.add(it));
      const contents = packages.flatMap((it) => it.contents.declarations);
      // An inner name hides the lexicon's, but not from a generic that is declared elsewhere.
      const inner = [...(declaration.instantiates ? [] : hidden), ...keysOf(contents)];
      for (const it of contents.reverse()) pending.push({ declaration: it, hidden: inner });
    }
    return words.flat();
  }

  private evaluatedBy(declaration: Declaration): readonly Word[] {
    const { kind, words } = declaration;
    const renames = find(words, "RENAMES");
    if (renames >= 0) {
      const name = words.slice(renames + 1, -1);
      return kind === "object" || find(name, "ALL") >= 0 ? this.inRenamed(name) : [];
    }
    if (kind === "object") return words.slice(find(words, ":") + 1);
    if (kind === "type") return constraintsOf(declaration);
    return declaration.instantiates ? this.inActuals(declaration) : [];
  }

  private generic(key: string): Declaration | undefined {
    return this.named(key).find((it) => it.isGeneric);
  }

  /** A variable and its parts stay where they are. Indexes, calls and access values choose an object. */
  private inRenamed(name: readonly Word[]): readonly Word[] {
    const [root] = this.named(name[0]?.key ?? "");
    if (root?.kind !== "object") return name;
    const isFollowed = name.some(({ key }, at) => key === "ALL" || (name[at + 1] && this.isPointer(key)));
    const subtype = root.objectParts?.subtype;
    return isFollowed || (name[1] && subtype && !this.hasPlainParts(subtype)) ? name : name.slice(1);
  }

  /** False for a type from elsewhere, which may be a container or an access type. */
  private hasPlainParts([mark]: readonly Word[]): boolean {
    const root = this.rootOf(mark!.key) ?? [];
    return root[0] === "ARRAY" || root[0] === "STRING" || root.includes("RECORD");
  }

  /** Whether an object or a component of this name has an access type. */
  private isPointer(name: string): boolean {
    const isAccess = (key = ""): boolean =>
      key === "ACCESS" || this.named(key).some(({ definition }) => definition[0]?.key === "ACCESS");
    return this.declarations.some(({ words }) =>
      words.some(({ key }, at) => key === name && words[at + 1]?.key === ":" && isAccess(words[at + 2]?.key)),
    );
  }

  private inActuals(instance: Declaration): Word[] {
    const { words } = instance;
    const formals = formalsOf(this.generic(instance.instantiates)?.words ?? []).flatMap((formal) => {
      const { type = [], value = [] } = typedNames(formal.words) ?? {};
      return formal.keys.map((key) => ({ key, kind: formal.kind, value, isInOut: find(type, "OUT") >= 0 }));
    });
    const start = words.findIndex(({ key }) => key === "(");
    const omitted = new Set(formals);
    const given = itemsAt(words, start, ",").flatMap((item, at) => {
      const isNamed = item[1]?.key === "=>";
      const actual = isNamed ? item.slice(2) : item;
      const formal = isNamed ? formals.find(({ key }) => key === item[0]!.key) : formals[at];
      if (formal) {
        omitted.delete(formal);
        return formal.kind !== "object" ? [] : formal.isInOut ? this.inRenamed(actual) : actual;
      }
      const isPassed = actual.length === 1 && this.named(actual[0]!.key).some((it) => it.parameters[0]);
      return isPassed ? [] : actual;
    });
    return [...given, ...[...omitted].flatMap(({ value }) => value)];
  }
}

function isFunction({ keyword }: Declaration): boolean {
  return keyword === "FUNCTION";
}

/** Defaults and aspects are worked out later, and an enumeration only declares. */
function constraintsOf({ definition, words }: Declaration): Word[] {
  if (definition[0]?.key === "(" || find(words, "IS") < 0) return [];
  let isLater = false;
  return definition.filter(({ key, isBracketed }, at) => {
    const opensAspects = key === "WITH" && definition[at + 1]?.key !== "RECORD";
    if (!isBracketed) isLater = key !== ";" && (isLater || key === ":=" || opensAspects);
    return !isLater;
  });
}

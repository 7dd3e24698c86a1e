// Whether copied Ada may stand in a preelaborated unit (RM 10.2.1). A wrong yes would stop a build, so
// whatever is not understood gets a no.
import { type Declaration, find, keysOf, outline, sentences, type Word } from "@lexgen/ada-code";
import { keyOf, type Lexeme } from "@lexgen/source";
import { RESERVED_IN_83, RESERVED_LATER } from "../words/ada-words";
import type { Place, Places } from "./placement";

const keys = (names: string): string[] => names.split(/\s+/).map(keyOf);

/** The standard makes each pure or preelaborated, and lets such a unit declare objects of its types. */
export const PREELABORATED_UNITS = keys(`Ada.Characters.Conversions Ada.Characters.Handling
  Ada.Characters.Latin_1 Ada.Containers Ada.Containers.Doubly_Linked_Lists Ada.Containers.Hashed_Maps
  Ada.Containers.Hashed_Sets Ada.Containers.Indefinite_Doubly_Linked_Lists Ada.Containers.Indefinite_Hashed_Maps
  Ada.Containers.Indefinite_Hashed_Sets Ada.Containers.Indefinite_Holders Ada.Containers.Indefinite_Ordered_Maps
  Ada.Containers.Indefinite_Ordered_Sets Ada.Containers.Indefinite_Vectors Ada.Containers.Ordered_Maps
  Ada.Containers.Ordered_Sets Ada.Containers.Vectors Ada.Exceptions Ada.IO_Exceptions Ada.Numerics
  Ada.Strings Ada.Strings.Equal_Case_Insensitive Ada.Strings.Fixed
  Ada.Strings.Hash Ada.Strings.Maps Ada.Strings.Maps.Constants Ada.Strings.Unbounded Ada.Strings.Unbounded.Hash
  Ada.Strings.UTF_Encoding Ada.Strings.UTF_Encoding.Strings Ada.Strings.UTF_Encoding.Wide_Strings
  Ada.Strings.UTF_Encoding.Wide_Wide_Strings Ada.Strings.Wide_Unbounded Ada.Strings.Wide_Wide_Unbounded
  Ada.Unchecked_Conversion Ada.Unchecked_Deallocation Interfaces System`);

export const SCALAR_TYPES =
  keys(`Boolean Character Wide_Character Wide_Wide_Character Integer Natural Positive
  Long_Integer Long_Long_Integer Float Long_Float Duration PATTERN_ID MODE_ID`);
/** The words that start the definition of a new scalar type. */
export const SCALAR_DEFINITIONS = ["(", "RANGE", "MOD", "DIGITS", "DELTA"];
const OTHER_STATIC_NAMES = keys("True False ASCII String Wide_String Wide_Wide_String Default_Value");
const STATIC_ATTRIBUTES = new Set(keys("First Last Range Pos Val Succ Pred Min Max"));
const BEFORE_EXPRESSION = new Set(keys("range mod digits delta with :="));

export function isPreelaboratePragma({ words }: Declaration): boolean {
  return words[0]!.key === "PRAGMA" && words[1]?.key === "PREELABORATE";
}

export function isPreelaborable(context: readonly Lexeme[], places: Places): boolean {
  const clauses = sentences(outline(context));
  const declarations = [...places.keys()];
  const hasUse = [...clauses, ...declarations].some(({ words }) => words[0]!.key === "USE");
  const names = new StaticNames(new Set(keysOf(declarations)), hasUse);
  return (
    clauses.every(({ words }) => namesPreelaboratedUnits(words)) &&
    [...places].every(([declaration, place]) => runsNothing(declaration, place, names))
  );
}

function namesPreelaboratedUnits([first, ...rest]: readonly Word[]): boolean {
  const list = rest.slice(0, -1).map(({ key }) => key);
  const units = list.join("").split(",");
  return (
    first!.key === "USE" || (first!.key === "WITH" && units.every((it) => PREELABORATED_UNITS.includes(it)))
  );
}

function runsNothing(declaration: Declaration, place: Place, names: StaticNames): boolean {
  const { kind, keyword, words } = declaration;
  // What is local, and a variable's initial value, are worked out only when a scanner runs.
  if (place === "local" || keyword === "USE") return true;
  if (place === "variable") return names.areStatic(expressionsIn(declaration.objectParts!.subtype));
  if (declaration.instantiates) return names.areStatic(actualsOf(words));
  if (declaration.isSubprogram) return true;
  if (kind === "object") return names.takeObject(declaration);
  return (keyword === "TYPE" || keyword === "SUBTYPE") && names.takeType(declaration);
}

/** The words that may belong to an expression. The rest can only name what is declared, or a type. */
function expressionsIn(words: readonly Word[]): Word[] {
  let isWithin = false;
  return words.filter(({ key, isBracketed }, at) => {
    if (!isBracketed) isWithin = key !== ";" && (isWithin || BEFORE_EXPRESSION.has(key));
    return (isWithin || isBracketed) && words[at + 1]?.key !== ":";
  });
}

/** The units above repeat a text with `*`, and make a vector of two elements with `&`. */
function mayBeLibraryOperator(key: string, next?: Word): boolean {
  return key === "&" || (key === "*" && !/^\d/.test(next?.key ?? ""));
}

function actualsOf(words: readonly Word[]): Word[] {
  return words.filter(({ isBracketed }, at) => isBracketed && words[at + 1]?.key !== "=>");
}

/** The names that an expression can use and stay static, so far in the declarative part. */
class StaticNames {
  private readonly all: Set<string>;
  private readonly scalarTypes: Set<string>;

  constructor(
    private readonly declared: ReadonlySet<string>,
    private readonly hasUseClause: boolean,
  ) {
    const visible = (names: string[]): string[] => names.filter((key) => !declared.has(key));
    this.scalarTypes = new Set(visible(SCALAR_TYPES));
    this.all = new Set(visible([...SCALAR_TYPES, ...OTHER_STATIC_NAMES]));
  }

  /** Tells whether the object is static. */
  takeObject({ words, keys, objectParts }: Declaration): boolean {
    if (find(words, "EXCEPTION") >= 0) return true;
    if (find(words, "RENAMES") >= 0 || !this.areStatic(expressionsIn(words))) return false;
    if (!objectParts || this.scalarTypes.has(objectParts.subtype[0]!.key))
      for (const key of keys) this.all.add(key);
    return true;
  }

  /** Tells whether the type is static. */
  takeType({ words, keys, definition, literals }: Declaration): boolean {
    const [first = "", second = ""] = definition.map(({ key }) => key);
    // A literal that shares its name with a function may turn out to be a call.
    for (const key of literals) if (!this.declared.has(key)) this.all.add(key);
    if (!this.areStatic(expressionsIn(words))) return false;
    const isScalar =
      SCALAR_DEFINITIONS.includes(first) || this.scalarTypes.has(first === "NEW" ? second : first);
    for (const key of keys) this.all.add(key);
    if (isScalar) for (const key of keys) this.scalarTypes.add(key);
    return true;
  }

  areStatic(words: readonly Word[]): boolean {
    return words.every(({ key }, at) => {
      const before = words[at - 1]?.key;
      if (key === "NEW" || key === "RAISE" || this.declared.has(`"${key}"`)) return false;
      if (this.hasUseClause && mayBeLibraryOperator(key, words[at + 1])) return false;
      if (key === "(" && before === "'") return this.scalarTypes.has(words[at - 2]?.key ?? "");
      if (!/^\p{L}/u.test(key)) return true;
      if (before === "'") return STATIC_ATTRIBUTES.has(key);
      if (before === ".") return words[at - 2]?.key === "ASCII";
      return this.all.has(key) || RESERVED_IN_83.has(key) || RESERVED_LATER.has(key);
    });
  }
}

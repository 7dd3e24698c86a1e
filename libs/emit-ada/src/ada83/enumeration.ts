import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";
import { isScannerWord } from "../words/ada-words";
import { type Literal, spellings } from "../words/identifiers";
import { type EnumerationNames, literalReferences } from "./references";

/** PATTERN_ID or MODE_ID. */
export interface Enumeration {
  readonly type: string;
  readonly literals: readonly string[];
  /** The package that holds it, if it needs one. */
  readonly package?: string;
  /** Whether a use clause opens that package. */
  readonly isUsed: boolean;
  /** How generated code refers to each name. */
  readonly spellings: ReadonlyMap<string, string>;
  /** The words of copied code that must be spelled that way too. */
  readonly respellings: ReadonlyMap<Lexeme, string>;
}

/**
 * Declared as in the 1989 listing, a literal hides whatever else has its name. When that could matter,
 * the type moves into a package: a name made visible by `use` hides nothing.
 */
export function planEnumeration(
  literals: readonly Literal[],
  naming: EnumerationNames & { package: string },
  code: readonly CopiedAda[],
  taken: readonly string[],
  isChild: boolean,
): Enumeration {
  const references = literalReferences(code, naming);
  const otherUses = new Set(
    code.flatMap(({ words }) => words.filter((word) => !references.has(word)).map(({ text }) => keyOf(text))),
  );
  const clashes = ({ name }: Literal): boolean =>
    isScannerWord(keyOf(name)) || otherUses.has(keyOf(name)) || taken.includes(keyOf(name));
  const isNested = literals.some(clashes);
  const spelled = spellings(literals, isNested ? `${naming.package}.` : "");

  // The type TOKEN may come from a use clause too, and then each would hide the other.
  const isUsed = !literals.some(({ name }) => keyOf(name) === "TOKEN");
  // Whatever an ancestor declares hides a name from a use clause.
  const mayBeHidden = !isUsed || (isChild && isNested);
  const special = new Map(
    literals
      .filter((it) => mayBeHidden || clashes(it) || it.literal !== it.name)
      .map(({ name }) => [keyOf(name), spelled.get(name)!]),
  );
  const respellings = [...references]
    .filter((word) => special.has(keyOf(word.text)))
    .map((word) => [word, special.get(keyOf(word.text))!] as const);
  return {
    type: naming.type,
    literals: literals.map(({ literal }) => literal),
    package: isNested ? naming.package : undefined,
    isUsed,
    spellings: spelled,
    respellings: new Map(respellings),
  };
}

// Names that the lexicon's own name qualifies, as in `Lexer.Depth`. The copied code lies in other units.
import { type Declaration, definitionsOf, keysOf, type Word } from "@lexgen/ada-code";
import { keyOf } from "@lexgen/source";

export interface ExpandedName {
  /** With its last dot. */
  readonly prefix: readonly Word[];
  readonly selector: Word;
}

/** Gives what finds them in a declaration or an action. It finds none where the prefix may mean something else. */
export function expandedNames(
  unitName: string,
  declarations: readonly Declaration[],
  withed: ReadonlySet<string>,
): (words: readonly Word[]) => ExpandedName[] {
  const path = ["STANDARD", ...keyOf(unitName).split(".")];
  const own = new Set(keysOf(declarations));
  const selectors = new Set([...own, ...declarations.flatMap((it) => it.literals)]);
  const prefixes = path.map((_, at) => path.slice(at).flatMap((key) => [key, "."]));
  if (withed.has(path.at(-1)!)) prefixes.pop();

  return (words) =>
    words.flatMap(({ key }, at) => {
      const keys = prefixes.find((it) => it.every((part, offset) => words[at + offset]?.key === part));
      const selector = keys && words[at + keys.length];
      if (!selector || !selectors.has(selector.key) || words[at - 1]?.key === ".") return [];
      if (own.has(key) || definitionsOf(words, key).length > 0) return [];
      return [{ prefix: words.slice(at, at + keys.length), selector }];
    });
}

/** The declaration without those prefixes, so that each selector counts as a use of what it names. */
export function unprefixed(declaration: Declaration, names: readonly ExpandedName[]): Declaration {
  const prefixes = new Set(names.flatMap(({ prefix }) => prefix));
  const selectors = new Map(
    names.map(({ prefix, selector }) => [
      selector,
      { ...selector, starts: prefix[0]!.starts, isExpanded: true },
    ]),
  );
  const words = declaration.words
    .filter((word) => !prefixes.has(word))
    .map((word) => selectors.get(word) ?? word);
  return declaration.reworded(words);
}

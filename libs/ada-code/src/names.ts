// Which words declare a name, and which use one.
import type { Word } from "./nesting";
import { find } from "./sentences";

/** The words that may name something declared elsewhere: no selector, attribute or defining name. */
export function references(words: readonly Word[]): Word[] {
  const defining = definingPlaces(words);
  return words.filter((_, at) => !isSelected(words, at) && !defining.has(at));
}

/** The places at which the words declare an object, parameter, component or package of this name. */
export function definitionsOf(words: readonly Word[], name: string): number[] {
  const defining = definingPlaces(words);
  return [...words.keys()].filter(
    (at) =>
      words[at]!.key === name &&
      !isSelected(words, at) &&
      (defining.has(at) || words[at - 1]?.key === "PACKAGE" || isLoopParameter(words, at)),
  );
}

/** Whether a block or loop around the word declares its name. */
export function isDeclaredAround(words: readonly Word[], word: Word): boolean {
  const at = words.indexOf(word);
  return definitionsOf(words, word.key).some((defined) => {
    if (defined > at || words[defined]!.isBracketed) return false;
    const between = words.slice(defined, at + 1);
    const scope = isLoopParameter(words, defined) ? between.slice(find(between, "LOOP")) : between;
    return scope.every(({ depth }) => depth >= scope[0]!.depth);
  });
}

/** Those of the names in each list before a colon. */
function definingPlaces(words: readonly Word[]): Set<number> {
  const places = new Set<number>();
  for (let at = words.length - 2; at >= 0; at--) {
    const next = words[at + 1]!.key;
    if (next === ":" || (next === "," && places.has(at + 2))) places.add(at);
  }
  return places;
}

function isSelected(words: readonly Word[], at: number): boolean {
  return words[at - 1]?.key === "." || words[at - 1]?.key === "'";
}

function isLoopParameter(words: readonly Word[], at: number): boolean {
  return words[at - 1]?.key === "FOR" && ["IN", "OF", ":"].includes(words[at + 1]?.key ?? "");
}

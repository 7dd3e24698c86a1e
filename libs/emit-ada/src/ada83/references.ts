import { outline } from "@lexgen/ada-code";
import { STATEMENTS } from "@lexgen/model";
import type { CopiedAda, Lexeme } from "@lexgen/source";

/** How copied Ada names an enumeration: its type, the scanner's variable of it, and what takes one. */
export interface EnumerationNames {
  readonly type: string;
  readonly variable: string;
  readonly procedures?: readonly string[];
}

const taking = (wanted: string): string[] =>
  STATEMENTS.filter(({ argument }) => argument === wanted).map(({ name }) => name);

export const KIND_NAMES = { type: "PATTERN_ID", variable: "CUR_PATTERN", procedures: taking("kind") };
export const MODE_NAMES = { type: "MODE_ID", variable: "CUR_MODE", procedures: taking("mode") };

const RELATIONS = new Set(["=", "/=", ":=", "IN"]);

/**
 * Finds where copied Ada plainly means a literal of `type`: next to a variable of that type, as a choice
 * of a case over one, or as the argument of one of `procedures`. Elsewhere the same word may be Ada's or
 * the user's own, as `Integer` is.
 */
export function literalReferences(
  code: readonly CopiedAda[],
  { type, variable, procedures = [] }: EnumerationNames,
): Set<Lexeme> {
  const words = code.flatMap((piece) => outline(piece.words));
  const keys = words.map(({ key }) => key);
  const subjects = new Set([variable, type]);
  keys.forEach((key, at) => {
    if (key !== type) return;
    let name = at - 1;
    while (["CONSTANT", "IN", "OUT"].includes(keys[name]!)) name--;
    for (; keys[name] === ":" || (keys[name] === "," && name < at - 1); name -= 2)
      subjects.add(keys[name - 1]!);
  });

  const found = new Set<Lexeme>();
  const addChoices = (first: number): void => {
    for (let at = first; at < words.length && !["'", "(", "."].includes(keys[at + 1]!); at += 2) {
      found.add(words[at]!.lexeme);
      if (!["|", "!", ".."].includes(keys[at + 1]!)) break;
    }
  };
  words.forEach(({ key, selector }, at) => {
    const [previous, next] = [keys[at - 1], keys[at + 1]];
    if (selector && subjects.has(selector)) addChoices(at + 1);
    else if (procedures.includes(key) && next === "(") addChoices(at + 2);
    else if (key === type && next === "'" && keys[at + 2] === "(") addChoices(at + 3);
    else if (subjects.has(key)) {
      if (RELATIONS.has(next!)) addChoices(at + 2);
      if (next === "NOT" && keys[at + 2] === "IN") addChoices(at + 3);
      if ((previous === "=" || previous === "/=") && at > 1) found.add(words[at - 2]!.lexeme);
    }
  });
  return found;
}

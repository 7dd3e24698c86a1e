import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";

const RELATIONS = new Set(["=", "/=", ":=", "IN"]);

/**
 * Finds where copied Ada plainly means a literal of `type`: next to a variable of that type, as a choice
 * of a case over one, or as the argument of one of `procedures`. Elsewhere the same word may be Ada's or
 * the user's own, as `Integer` is.
 */
export function literalReferences(
  code: readonly CopiedAda[],
  { type, variable, procedures = [] }: { type: string; variable: string; procedures?: readonly string[] },
): Set<Lexeme> {
  const words = code.flatMap((piece) => piece.words);
  const keys = words.map(({ text }) => keyOf(text));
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
      found.add(words[at]!);
      if (!["|", "!", ".."].includes(keys[at + 1]!)) break;
    }
  };
  /** For each open case statement, whether it is over such a variable. */
  const cases: boolean[] = [];
  keys.forEach((key, at) => {
    const [previous, next] = [keys[at - 1], keys[at + 1]];
    if (key === "CASE" && previous === "END") cases.pop();
    else if (key === "CASE" && previous !== "(") cases.push(subjects.has(next!) && keys[at + 2] === "IS");
    else if (key === "WHEN" && cases.at(-1) && previous !== "EXIT") addChoices(at + 1);
    else if (procedures.includes(key) && next === "(") addChoices(at + 2);
    else if (key === type && next === "'" && keys[at + 2] === "(") addChoices(at + 3);
    else if (subjects.has(key)) {
      if (RELATIONS.has(next!)) addChoices(at + 2);
      if (next === "NOT" && keys[at + 2] === "IN") addChoices(at + 3);
      if (previous === "=" || previous === "/=") found.add(words[at - 2]!);
    }
  });
  return found;
}

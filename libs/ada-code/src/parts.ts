// What lies inside a declaration or a block: lists, parameters, inner declarations and their scopes.
import { type Declaration, declarationsOf, find, references, type Word } from "./outline";

/** The items of the bracketed list that opens at `start`. */
export function itemsAt(words: readonly Word[], start: number, separator: string): Word[][] {
  if (words[start]?.key !== "(") return [];
  const items: Word[][] = [[]];
  let open = 1;
  for (const word of words.slice(start + 1)) {
    if (word.key === "(") open++;
    if (word.key === ")" && --open === 0) break;
    if (word.key === separator && open === 1) items.push([]);
    else items.at(-1)!.push(word);
  }
  return items;
}

/** For each parameter of a subprogram, the keys of its name and of its type's last name. */
export function parametersOf({ words, names }: Declaration): { name: string; type: string }[] {
  const start = words.findIndex(({ lexeme }) => lexeme === names[0]) + 1;
  return itemsAt(words, start, ";").flatMap((item) => {
    const keys = item.map(({ key }) => key);
    const type = keys[(keys.includes(":=") ? keys.indexOf(":=") : keys.length) - 1]!;
    return keys.slice(0, keys.indexOf(":")).flatMap((name) => (name === "," ? [] : [{ name, type }]));
  });
}

/** What follows `is` in the declaration of a type. */
export function definitionOf({ words }: Declaration): Word[] {
  return words.slice(find(words, "IS") + 1, -1);
}

/** The keys in the list of an enumeration type. */
export function literalsOf(declaration: Declaration): string[] {
  const definition = declaration.kind === "type" ? definitionOf(declaration) : [];
  return definition[0]?.key === "(" ? definition.map(({ key }) => key) : [];
}

/** The declarations and the statements of a package's specification or body. */
export function contentsOf({ words }: Declaration): { declarations: Declaration[]; statements: Word[] } {
  const inside = words.filter(({ depth, key }) => depth > 1 || (depth === 1 && key !== "PRIVATE")).slice(1);
  const begin = inside.findIndex(({ key, depth }) => key === "BEGIN" && depth === 1);
  const statements = begin < 0 ? [] : inside.splice(begin).slice(1);
  return { declarations: declarationsOf(inside.map(({ lexeme }) => lexeme)), statements };
}

/** The places at which the words declare an object, parameter, component or package of this name. */
export function definitionsOf(words: readonly Word[], name: string): number[] {
  const uses = new Set(references(words));
  return [...words.keys()].filter((at) => {
    const previous = words[at - 1]?.key ?? "";
    if (words[at]!.key !== name || [".", "'"].includes(previous)) return false;
    return !uses.has(words[at]!) || previous === "PACKAGE" || isLoopParameter(words, at);
  });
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

function isLoopParameter(words: readonly Word[], at: number): boolean {
  return words[at - 1]?.key === "FOR" && ["IN", "OF", ":"].includes(words[at + 1]?.key ?? "");
}

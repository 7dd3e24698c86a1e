import { kindsOfAlternative } from "@lexgen/lexicon";
import { type Lexeme, runsOf, spanOf } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";
import { ATOM_KINDS } from "@lexgen/syntax/words";

/** The kinds that `pragma Separate_Kinds` makes of a definition, given its words from `::=` on. */
export function separatedKinds(list: string, body: readonly Lexeme[], text: string): Lexeme[] {
  const alternatives = runsOf(body, ({ kind }) => !/^(Defines|Bar|Semicolon)$/.test(kind));
  return alternatives.flatMap(([, ...words]) => {
    const items = literalsIn(words);
    if (!items[0]) return [];
    return kindsOfAlternative(
      list,
      items[1] ? { ...spanOf(items), kind: "sequence", items } : items[0],
      text,
    );
  });
}

/** None, unless each word is a literal or `all`. */
function literalsIn(words: readonly Lexeme[]): Expression[] {
  const items: Expression[] = [];
  for (let at = 0; at < words.length; at++) {
    const [word, dot, name] = [words[at]!, words[at + 1], words[at + 2]];
    const kind = ATOM_KINDS[word.kind];
    if (kind) items.push({ ...word, kind });
    else if (dot?.kind === "Dot" && name) {
      items.push({ kind: "qualified", prefix: word, name, start: word.start, end: name.end });
      at += 2;
    } else return [];
  }
  return items;
}

import { kindsOfAlternative } from "@lexgen/lexicon";
import { type Lexeme, runsOf, type Span, spanOf } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";
import { ATOM_KINDS } from "@lexgen/syntax/words";

/** What is needed of a file's outline. */
interface Lists {
  readonly text: string;
  bodiesOf(pattern: string): readonly (readonly Lexeme[])[];
  includedAs(prefix: string): Lists | undefined;
}

/** The kinds that `pragma Separate_Kinds` makes of a list. Those from an included list stand where that is named. */
export function separatedKinds(list: string, own: Lists): Lexeme[] {
  const kinds: Lexeme[] = [];
  const seen = new Set<readonly Lexeme[]>();
  const pending: [file: Lists, pattern: string, namedAt?: Span][] = [[own, list]];
  for (const [file, pattern, namedAt] of pending) {
    const bodies = file.bodiesOf(pattern).filter((body) => !seen.has(body) && seen.add(body));
    const alternatives = bodies.flatMap((body) =>
      runsOf(body, ({ kind }) => !/^(Defines|Bar|Semicolon)$/.test(kind)),
    );
    for (const [, ...words] of alternatives) {
      const included = words.length === 3 && words[1]!.kind === "Dot" && file.includedAs(words[0]!.text);
      const items = literalsIn(words);
      if (included) pending.push([included, words[2]!.text, namedAt ?? spanOf(words)]);
      else if (namedAt && words.length === 1 && words[0]!.kind === "Name")
        pending.push([file, words[0]!.text, namedAt]);
      else if (items[0]) {
        const whole: Expression = items[1] ? { ...spanOf(items), kind: "sequence", items } : items[0];
        for (const kind of kindsOfAlternative(list, whole, file.text)) kinds.push({ ...kind, ...namedAt });
      }
    }
  }
  return kinds;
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

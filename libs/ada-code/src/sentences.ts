// Ada as a tree of statements and declarations. Expressions stay lists of words.
import type { CopiedAda, Lexeme } from "@lexgen/source";
import { outline, type Word } from "./nesting";

export interface Clause<Of extends Lexeme = Lexeme> {
  readonly words: Word<Of>[];
  readonly body: Sentence<Of>[];
}

/**
 * A statement, a declaration or a label. A simple one is one clause, with its semicolon.
 * `if A then B; else C; end if;` has three: `if A then`, `else` and `end if;`.
 */
export class Sentence<Of extends Lexeme = Lexeme> {
  readonly clauses: Clause<Of>[] = [{ words: [], body: [] }];
  /** The place after its last word; undefined if it lacks its `end`. */
  end?: number;

  constructor(
    private readonly all: readonly Word<Of>[],
    private readonly start: number,
    readonly isOutermost: boolean,
  ) {}

  /** The words of its first clause. */
  get head(): Word<Of>[] {
    return this.clauses[0]!.words;
  }

  /** With those of the sentences inside it. */
  get words(): Word<Of>[] {
    return this.all.slice(this.start, this.end);
  }
}

/** However deep, in the order of their first words. */
export function allSentences<Of extends Lexeme>(words: readonly Word<Of>[]): Sentence<Of>[] {
  const all: Sentence<Of>[] = [];
  const open: Sentence<Of>[] = [];
  let current: Sentence<Of> | undefined;
  words.forEach((word, at) => {
    const around = open.at(-1);
    if (around && word.starts === "clause") (current = around).clauses.push({ words: [], body: [] });
    else if (word.starts || !current) {
      all.push((current = new Sentence(words, at, !around)));
      around?.clauses.at(-1)!.body.push(current);
    }
    current.clauses.at(-1)!.words.push(word);
    current.end = at + 1;
    while (open.length < word.depth) open.push(current);
    open.length = word.depth;
  });
  for (const sentence of open) sentence.end = undefined;
  return all;
}

export function sentences<Of extends Lexeme>(words: readonly Word<Of>[]): Sentence<Of>[] {
  return allSentences(words).filter(({ isOutermost }) => isOutermost);
}

/** The simple statements that start with a key, however deep, but for those of inner subprograms. */
export function statementsOf(words: readonly Word[], first: string): Word[][] {
  return allSentences(words)
    .map(({ head }) => head)
    .filter(([word]) => word!.key === first && !word!.isInUnit);
}

/** The `return` statements that leave an action. */
export function returnsOf({ words }: CopiedAda): Word[][] {
  return statementsOf(outline(words), "RETURN");
}

/** The place of the first of these keys that stands outside brackets, or -1. */
export function find(words: readonly Word[], ...keys: string[]): number {
  return words.findIndex(({ key, isBracketed }) => !isBracketed && keys.includes(key));
}

/** The stretches between the separators that no bracket among the words holds. A bracket around them ends the last. */
export function split<Of extends Lexeme>(words: readonly Word<Of>[], separator: string): Word<Of>[][] {
  const items: Word<Of>[][] = [[]];
  let open = 0;
  for (const word of words) {
    if (word.key === "(" || word.key === "[") open++;
    if ((word.key === ")" || word.key === "]") && --open < 0) break;
    if (word.key === separator && open === 0) items.push([]);
    else items.at(-1)!.push(word);
  }
  return items;
}

/** The items of the bracketed list that opens at `start`, if one does. */
export function itemsAt<Of extends Lexeme>(
  words: readonly Word<Of>[],
  start: number,
  separator: string,
): Word<Of>[][] {
  return words[start]?.key === "(" ? split(words.slice(start + 1), separator) : [];
}

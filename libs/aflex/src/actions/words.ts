// The words of code in C or Ada, and the brackets that group them.
import { cutAda } from "@lexgen/ada-code";
import { type Span, spanOf } from "@lexgen/source";
import type { Dialect, Excerpt } from "../tree";
import { MOST_DEPTH, Unreadable } from "./limits";

/** A word that a macro gave has the span of the macro's use. */
export interface Word extends Excerpt {
  readonly kind: "name" | "number" | "character" | "string" | "sign" | "comment" | "directive";
  /** What it is compared by: in Ada, a name is in capitals. */
  readonly key: string;
  /** The outermost macro that gave it. */
  readonly macro?: string;
  /** The macro that is a name for this literal, as `#define NUMBER 258` is. */
  readonly constant?: string;
}

export interface Group extends Span {
  readonly kind: "group";
  /** The opening bracket. */
  readonly key: string;
  readonly items: readonly Item[];
}

export type Item = Word | Group;

const C_COMMENT = String.raw`//(?:\\\n|.)*|/\*[^]*?(?:\*/|$)`;
const C_STRING = String.raw`(?:u8|[uUL])?(?:R"(?<mark>\w*)\([^]*?(?:\)\k<mark>"|$)|"(?:\\[^]|[^"\\\n])*"?)`;
const C_WORDS = {
  comment: C_COMMENT,
  string: C_STRING,
  character: String.raw`'(?:\\.|[^'\\\n])*'`,
  number: String.raw`\.?\d(?:[eEpP][-+]|'\w|[\w.])*`,
  name: String.raw`[\p{L}_$][\p{L}\w$]*`,
  sign: String.raw`%[{}]|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||::|[-+*/%&|^<>=!]=|##|#(?<!(?:^|\n)[ \t]*#)|\\(?!\n)|[^\s#\\]`,
  directive: String.raw`#(?:\\\n|${C_COMMENT}|"(?:\\.|[^"\\\n])*"|.)*`,
};
const C_KINDS = Object.keys(C_WORDS) as Word["kind"][];
let cWord: RegExp | undefined;

/** With the comments. A line for C's preprocessor is one word. */
export function codeWords({ text, start }: Excerpt, dialect: Dialect): Word[] {
  if (dialect === "aflex")
    return [...cutAda(text)].flatMap(({ kind, ...word }) =>
      kind === "blank" ? [] : { ...word, kind, start: start + word.start, end: start + word.end },
    );
  cWord ??= new RegExp(
    Object.entries(C_WORDS)
      .map(([kind, shape]) => `(?<${kind}>${shape})`)
      .join("|"),
    "gu",
  );
  return Array.from(text.matchAll(cWord), ({ 0: word, index, groups }) => {
    const kind = C_KINDS.find((it) => groups![it] !== undefined)!;
    return { kind, key: word, text: word, start: start + index, end: start + index + word.length };
  });
}

/** By custom, a name in capitals is a macro's. */
export function looksLikeMacro(key: string): boolean {
  return /^[A-Z][A-Z\d_]+$/.test(key);
}

const CLOSING = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export function nested(words: readonly Word[]): Item[] {
  const open: { bracket: Word; outer: Item[] }[] = [];
  let items: Item[] = [];
  for (const word of words) {
    if (CLOSING.has(word.key)) {
      if (open.push({ bracket: word, outer: items }) > MOST_DEPTH) throw new Unreadable(word);
      items = [];
    } else if (word.key === ")" || word.key === "]" || word.key === "}") {
      const { bracket, outer } = open.pop() ?? {};
      if (!bracket || CLOSING.get(bracket.key) !== word.key) throw new Unreadable(word);
      outer!.push({ kind: "group", key: bracket.key, items, ...spanOf([bracket, word]) });
      items = outer!;
    } else items.push(word);
  }
  if (open[0]) throw new Unreadable(open[0].bracket);
  return items;
}

/** For each opening bracket that is closed, the place of its partner. Unlike `nested`, it takes any words. */
export function partnersIn(words: readonly Word[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open = new Map([...CLOSING.values()].map((closing) => [closing, [] as number[]]));
  words.forEach(({ key }, at) => {
    open.get(CLOSING.get(key) ?? "")?.push(at);
    const first = open.get(key)?.pop();
    if (first !== undefined) partners.set(first, at);
  });
  return partners;
}

/** The stretches between the items of one key. There is none in an empty list. */
export function splitAt<Part extends Item>(key: string, items: readonly Part[]): Part[][] {
  const parts: Part[][] = items.length > 0 ? [[]] : [];
  for (const item of items) {
    if (item.key === key) parts.push([]);
    else parts.at(-1)!.push(item);
  }
  return parts;
}

/** A place in a list of items, for the parsers. */
export class Items {
  at = 0;

  constructor(
    readonly all: readonly Item[],
    private readonly around: Span,
  ) {}

  peek(ahead = 0): Item | undefined {
    return this.all[this.at + ahead];
  }

  sees(key: string): boolean {
    return this.peek()?.key === key;
  }

  next(): Item {
    return this.all[this.at++] ?? this.fail();
  }

  take(key: string): boolean {
    return this.sees(key) && ++this.at > 0;
  }

  /** The round brackets that must come next. */
  brackets(): Group {
    return this.sees("(") ? (this.next() as Group) : this.fail();
  }

  /** The items before the next of a key, which is passed too. */
  upTo(key: string): Item[] {
    const first = this.at;
    while (this.next().key !== key);
    return this.all.slice(first, this.at - 1);
  }

  fail(): never {
    throw new Unreadable(this.peek() ?? this.all.at(-1) ?? this.around);
  }
}

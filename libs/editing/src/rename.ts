import { RESERVED_IN_83, RESERVED_LATER } from "@lexgen/emit-ada";
import { keyOf, type Lexeme, quoted, type Span } from "@lexgen/source";
import type { Naming } from "./languages/description";
import type { Name } from "./name";
import { type Mention, Outline } from "./outline";
import type { Word } from "./words/word";

/** Why a name cannot be changed, in words for the user. */
export class Refusal extends Error {}

export interface Renaming {
  readonly edits: (Span & { readonly text: string })[];
  /** Places in copied code that spell the old name, but may mean something else. They are left alone. */
  readonly doubts: Span[];
}

export function renamableAt(outline: Outline, offset: number): Mention | undefined {
  const included = outline.includedAt(offset);
  if (included?.name)
    throw new Refusal(`${included.name.text} is defined in ${included.from.path}; rename it there`);
  const mention = included ? undefined : outline.mentionAt(offset);
  if (!mention) return undefined;
  const { text, list, predefined } = mention.name;
  if (predefined) throw new Refusal(`${text} is predefined`);
  if (list) throw new Refusal(`${text} is named after its list and its literal; rename ${list.text}`);
  return mention;
}

/** Where another lexicon names a pattern of the file `path`, and what is to stand there after a renaming. */
export function borrowedMentions(
  includer: Outline,
  path: string,
  name: Name,
  newText = name.text,
): (Word & { readonly newText: string })[] {
  const family = new Map(
    [name, ...name.parts].map(({ text }) => [keyOf(text), newText + text.slice(name.text.length)]),
  );
  return includer.borrowings.flatMap(({ word, from }) => {
    const text = name.sort === "pattern" && from.path === path ? family.get(keyOf(word.text)) : undefined;
    return text === undefined ? [] : { ...word, newText: text };
  });
}

/** A list takes the kinds that are cut from it along. */
export function rename(outline: Outline, name: Name, newText: string): Renaming {
  const family = new Map([name, ...name.parts].map((it) => [it, newText + it.text.slice(name.text.length)]));
  checkShape(outline.namingOf(name.sort), newText);
  const loose = looseWords(outline, name);
  checkFree(outline, family, loose);
  const edits = [...family]
    .flatMap(([{ mentions }, text]) => mentions.map(({ start, end }) => ({ start, end, text })))
    .sort((a, b) => a.start - b.start);
  checkMeaning(outline, family, edits);

  const isOld = ({ kind, text }: Lexeme): boolean => {
    const key = (it: string): string => (kind === "Code" ? it : outline.keyOf(name.sort, it));
    if (key(text) === key(name.text)) return key(text) !== key(newText);
    // Code may also test for a list by the front of its kinds' names.
    return name.parts.length > 0 && key(text).startsWith(key(`${name.text}_`));
  };
  return { edits, doubts: loose.filter(isOld) };
}

function checkShape({ shape: [shape, rule], scannerWords }: Naming, text: string): void {
  if (!shape.test(text)) throw new Refusal(`${quoted(text)} is no name here: write ${rule}`);
  if (scannerWords?.test(text)) throw new Refusal(`${text} has a meaning of its own in the scanner's code`);
}

function checkFree(outline: Outline, family: ReadonlyMap<Name, string>, loose: readonly Lexeme[]): void {
  const { sort } = [...family.keys()][0]!;
  const statementArguments = argumentsIn(outline.words);
  const isConstant = outline.namingOf(sort).scannerWords !== undefined;
  const unknown = new Set(outline.unknown.map((word) => outline.keyOf(word.sort!, word.text)));
  const inCode = new Set(
    loose.filter(({ kind }) => kind !== "Code").map(({ text }) => outline.keyOf(sort, text)),
  );
  for (const [name, text] of family) {
    const key = outline.keyOf(sort, text);
    const rival = outline.find(sort, text);
    if (rival === name) continue;
    if (rival && !family.has(rival)) throw new Refusal(`the name ${rival.text} is taken`);
    if (unknown.has(key)) throw new Refusal(`${text} is used already, for something else`);
    const uses = name.mentions.filter(({ isInCode }) => isInCode);
    if (!isConstant && uses.length === 0) continue;
    if (outline.description.copiesAda && [RESERVED_IN_83, RESERVED_LATER].some((it) => it.has(keyOf(text))))
      throw new Refusal(`Ada reserves ${text}, so an action could not use it`);
    // A portable statement is lexgen's to read, and no word of the user's code can hide its argument.
    const isExposed = isConstant || uses.some((it) => !statementArguments.has(it));
    if (isExposed && inCode.has(key)) throw new Refusal(`the copied code has its own use for ${text}`);
  }
}

/** In code, only a portable statement has the role `builtIn`. */
function argumentsIn(all: readonly Word[]): Set<Word> {
  const words = all.filter(({ kind }) => kind !== "Comment");
  return new Set(words.filter((_, at) => words[at - 2]?.role === "builtIn" && words[at - 1]!.text === "("));
}

/** Reads the result, since a word such as `others` or `actions` is a name in only some places, or in none. */
function checkMeaning(before: Outline, family: ReadonlyMap<Name, string>, edits: Renaming["edits"]): void {
  const pieces = edits.map(({ start, text }, at) => before.text.slice(edits[at - 1]?.end ?? 0, start) + text);
  const after = new Outline(
    pieces.join("") + before.text.slice(edits.at(-1)!.end),
    before.language,
    before.surroundings,
  );
  for (const [{ sort, mentions }, text] of family)
    if ((after.find(sort, text)?.mentions.length ?? -1) < mentions.length)
      throw new Refusal(`${text} would not be read as a name in every place`);
}

/** The words of copied code, and of text that could not be read, that are not known to be names. */
function looseWords(outline: Outline, { sort }: Name): Lexeme[] {
  const { text, words, names } = outline;
  const { reference } = outline.namingOf(sort);
  const known = new Set(names.flatMap(({ mentions }) => mentions.map(({ start }) => start)));
  const unknown = new Set(outline.unknown);
  const loose: Lexeme[] = [];
  let at = 0;
  for (const { 0: found, index: start } of text.matchAll(reference ?? /[\p{L}\p{M}\p{N}_]+/gu)) {
    while (at < words.length && words[at]!.end <= start) at++;
    const word = words[at] && words[at]!.start <= start ? words[at] : undefined;
    if (known.has(start) || (word && (reference || !(word.isCopied || unknown.has(word))))) continue;
    loose.push({ kind: word?.kind ?? "Unread", text: found, start, end: start + found.length });
  }
  return loose;
}

// Tells what each word of a lexicon is from its neighbours. Unlike a tree, that loses nothing to an error.
import { ShippedScanner } from "@lexgen/lexgen/shipped-lexer";
import { pragmaNamed } from "@lexgen/model/pragmas";
import { keyOf, type Lexeme, MAX_LEXEMES } from "@lexgen/source";
import { markStray, settleKeywords } from "@lexgen/syntax/words";
import { CopiedAdaReader } from "./copied-ada";
import { naming, type Place, type Role, type Sort, type Word } from "./word";

const ROLES: readonly (readonly [kinds: RegExp, role: Role])[] = [
  [/_Word$/, "keyword"],
  [/_Literal$|^(Number|Code_Point|Percent_String)$/, "literal"],
  [/^(Defines|Arrow|Bar|Sharp|Caret|Ellipsis|Double_Dot|Star|Minus)$|_Bra(ce|cket)$/, "operator"],
  [/^Code$/, "code"],
  [/^(Stray|Foreign_Comment|Open_)/, "stray"],
];

const PACKAGES = new Map<string, Place>([
  ["ASCII", "ascii"],
  ["UNICODE", "unicode"],
]);

const SORTS: Partial<Record<Place, Sort>> = {
  pattern: "pattern",
  patterns: "pattern",
  lists: "pattern",
  parts: "pattern",
  patternAndTexts: "pattern",
  expectedKind: "kind",
  choice: "pattern",
  newKinds: "kind",
  newModes: "mode",
  newGroupAndModes: "mode",
  groupMembers: "mode",
  modeList: "mode",
};

/** The arguments of a pragma after its first, where they are of another sort. */
const AFTER_COMMA: Partial<Record<Place, Place>> = {
  textAndKinds: "expectedKind",
  patternAndTexts: "characters",
  newGroupAndModes: "groupMembers",
};

export function lexiconWords(text: string): Word[] {
  const lexemes: Lexeme[] = [];
  for (const lexeme of new ShippedScanner(text)) if (lexemes.push(lexeme) > MAX_LEXEMES) return [];
  const words = settleKeywords(lexemes.map(markStray)).map(({ kind, text, start, end }): Word => {
    return { kind, text, start, end, role: ROLES.find(([kinds]) => kinds.test(kind))?.[1] };
  });
  readSections(words);
  return withComments(text, words);
}

/** Gives each word its meaning, and the place after it. */
function readSections(words: readonly Word[]): void {
  const ada = new CopiedAdaReader(words);
  let place: Place = "heading";
  let afterComma: Place | undefined;
  let readWord = readHeading;
  for (const [at, word] of words.entries()) {
    const isFirstDefinition = readWord === readHeading && words[at + 1]?.kind === "Defines";
    if (isFirstDefinition) readWord = readPatterns;
    if (word.kind === "Patterns_Word") [readWord, place] = [readPatterns, "definitions"];
    else if (word.kind === "Actions_Word") [readWord, place] = [readActions, "actions"];
    else readWord(word, at);
    word.after ??= place;
  }

  function readHeading(word: Word, at: number): void {
    if (word.kind === "Lexicon_Word") place = "elsewhere";
    else if (word.kind === "Is_Word") place = "heading";
    if (place === "heading") word.after = ada.read(at);
  }

  function readPatterns(word: Word, at: number): void {
    const { kind } = word;
    const [previous, next] = [words[at - 1], words[at + 1]];
    if (/^(Defines|Semicolon|Pragma_Word)$/.test(kind)) afterComma = undefined;
    if (kind === "Defines") place = "pattern";
    else if (kind === "Semicolon") place = "definitions";
    else if (kind === "Pragma_Word") place = "pragma";
    else if (kind === "Name" && next?.kind === "Defines") Object.assign(word, naming("pattern", true));
    else if (place === "pragma") {
      word.role ??= "builtIn";
      word.after = "elsewhere";
      place = pragmaNamed(word.text)?.takes ?? "elsewhere";
      afterComma = AFTER_COMMA[place];
    } else if (afterComma && kind === "Comma") place = afterComma;
    else if (afterComma && kind === "Arrow") place = "characters";
    else if (kind === "Dot") word.after = PACKAGES.get(keyOf(previous?.text ?? "")) ?? "included";
    else if (kind === "Name" && previous?.kind === "Dot")
      word.role = previous.after === "included" ? "name" : "builtIn";
    else if (kind === "Name" && next?.kind === "Dot")
      word.role = PACKAGES.has(keyOf(word.text)) ? "builtIn" : "name";
    else if (kind === "Name") readName(word);
  }

  function readActions(word: Word, at: number): void {
    const { kind } = word;
    const isInChoices = place === "choice" || place === "modeList";
    if (kind === "When_Word" && (isInChoices || ada.endsAt(at))) place = "choice";
    else if (kind === "End_Word" && (isInChoices || ada.endsAt(at))) place = "elsewhere";
    else if (!isInChoices) {
      if (place === "statement") word.after = ada.read(at);
    } else if (kind === "Arrow" || kind === "Semicolon") place = "statement";
    else if (kind === "In_Word") place = "modeList";
    else if (kind === "Name") readName(word);
  }

  function readName(word: Word): void {
    const sort = SORTS[place];
    if (sort) Object.assign(word, naming(sort, place.startsWith("new")));
  }
}

/** The scanner skips blanks and comments, so what is no blank between two words is a comment. */
function withComments(text: string, words: readonly Word[]): Word[] {
  return [...words, undefined].flatMap((word, at) => {
    const from = words[at - 1]?.end ?? 0;
    const found = text.slice(from, word?.start).matchAll(/--[^\n\v\f]*/g);
    const comments = Array.from(found, ({ 0: comment, index }): Word => {
      const span = { start: from + index, end: from + index + comment.length };
      return { ...span, kind: "Comment", text: comment, role: "comment" };
    });
    return word ? [...comments, word] : comments;
  });
}

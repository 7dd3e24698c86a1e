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
  choice: "pattern",
  newKinds: "kind",
  newModes: "mode",
  modeList: "mode",
};

export function lexiconWords(text: string): Word[] {
  const lexemes: Lexeme[] = [];
  for (const lexeme of new ShippedScanner(text)) if (lexemes.push(lexeme) > MAX_LEXEMES) return [];
  const words = settleKeywords(lexemes.map(markStray)).map(({ kind, text, start, end }): Word => {
    return { kind, text, start, end, role: ROLES.find(([kinds]) => kinds.test(kind))?.[1] };
  });
  new LexiconReader(words).read();
  return withComments(text, words);
}

class LexiconReader {
  private place: Place = "heading";
  private readonly ada: CopiedAdaReader;

  constructor(private readonly words: readonly Word[]) {
    this.ada = new CopiedAdaReader(words);
  }

  read(): void {
    let readWord = this.readHeading;
    for (const [at, word] of this.words.entries()) {
      const isFirstDefinition = readWord === this.readHeading && this.words[at + 1]?.kind === "Defines";
      if (isFirstDefinition) readWord = this.readPatterns;
      if (word.kind === "Patterns_Word") [readWord, this.place] = [this.readPatterns, "definitions"];
      else if (word.kind === "Actions_Word") [readWord, this.place] = [this.readActions, "actions"];
      else readWord.call(this, word, at);
      word.after ??= this.place;
    }
  }

  private readHeading(word: Word, at: number): void {
    if (word.kind === "Lexicon_Word") this.place = "elsewhere";
    else if (word.kind === "Is_Word") this.place = "heading";
    if (this.place === "heading") word.after = this.ada.read(at);
  }

  private readPatterns(word: Word, at: number): void {
    const { kind } = word;
    const [previous, next] = [this.words[at - 1], this.words[at + 1]];
    if (kind === "Defines") this.place = "pattern";
    else if (kind === "Semicolon") this.place = "definitions";
    else if (kind === "Pragma_Word") this.place = "pragma";
    else if (kind === "Name" && next?.kind === "Defines") Object.assign(word, naming("pattern", true));
    else if (this.place === "pragma") {
      word.role ??= "builtIn";
      word.after = "elsewhere";
      this.place = pragmaNamed(word.text)?.takes ?? "elsewhere";
    } else if (kind === "Dot") word.after = PACKAGES.get(keyOf(previous?.text ?? "")) ?? "elsewhere";
    else if (kind === "Name" && (previous?.kind === "Dot" || next?.kind === "Dot")) word.role = "builtIn";
    else if (kind === "Name") this.readName(word);
  }

  private readActions(word: Word, at: number): void {
    const { kind } = word;
    const isInChoices = this.place === "choice" || this.place === "modeList";
    if (kind === "When_Word" && (isInChoices || this.ada.endsAt(at))) this.place = "choice";
    else if (kind === "End_Word" && (isInChoices || this.ada.endsAt(at))) this.place = "elsewhere";
    else if (!isInChoices) {
      if (this.place === "statement") word.after = this.ada.read(at);
    } else if (kind === "Arrow" || kind === "Semicolon") this.place = "statement";
    else if (kind === "In_Word") this.place = "modeList";
    else if (kind === "Name") this.readName(word);
  }

  private readName(word: Word): void {
    const sort = SORTS[this.place];
    if (sort) Object.assign(word, naming(sort, this.place.startsWith("new")));
  }
}

/** The scanner skips blanks and comments, so what is no blank between two words is a comment. */
function withComments(text: string, words: readonly Word[]): Word[] {
  const all: Word[] = [];
  for (let at = 0; at <= words.length; at++) {
    const [previous, word] = [words[at - 1], words[at]];
    const from = previous?.end ?? 0;
    for (const { 0: comment, index } of text.slice(from, word?.start).matchAll(/--[^\n\v\f]*/g)) {
      const span = { start: from + index, end: from + index + comment.length };
      all.push({ ...span, kind: "Comment", text: comment, role: "comment" });
    }
    if (word) all.push(word);
  }
  return all;
}

import { cached } from "@lexgen/automaton";
import { pathIn } from "@lexgen/lexicon";
import { keyOf, MAX_LEXEMES, runsOf, type Span, spanOf } from "@lexgen/source";
import type { Description, Naming } from "./languages/description";
import { AFLEX, FLEX } from "./languages/lex-file";
import { LEXICON } from "./languages/lexicon";
import type { Name } from "./name";
import { separatedKinds } from "./separated-kinds";
import { namesInTypeScript } from "./typescript-code";
import { readWords } from "./words";
import { isInPattern } from "./words/aflex-words";
import type { Language, Sort, Word } from "./words/word";

const DESCRIPTIONS = { lexicon: LEXICON, aflex: AFLEX, flex: FLEX };

export interface Mention extends Span {
  readonly name: Name;
}

/** Where a text lies, and how to reach the files that it includes. */
export interface Surroundings {
  readonly path: string;
  open(written: string): Outline | undefined;
}

/** A name such as `Base.Digit`. */
export interface Borrowing {
  readonly prefix: Word;
  readonly word: Word;
  readonly from: Outline;
  /** Absent if that lexicon defines none such. */
  readonly name?: Name;
}

/** The names of a text, which may have any errors. All spans count in that text as it is given. */
export class Outline {
  readonly words: readonly Word[];
  readonly names: Name[] = [];
  /** Words that stand where a name must, but that nothing defines. */
  readonly unknown: Word[] = [];
  readonly description: Description;
  /** The name that a lexicon's patterns have before them, where it is included. */
  readonly ownName?: Word;
  /** The paths of `pragma Include` that lead to a file. */
  readonly includes: { readonly word: Word; readonly outline: Outline }[] = [];
  readonly borrowings: Borrowing[] = [];
  private readonly bodies = new Map<Name, Word[][]>();
  private readonly lexicons = new Map<string, Outline>();
  private readonly byKey = new Map<string, Name>();

  constructor(
    readonly text: string,
    readonly language: Language,
    readonly surroundings?: Surroundings,
  ) {
    const { words, dialect } = readWords(text, language);
    this.words = words;
    this.description = DESCRIPTIONS[dialect];
    for (const name of this.description.predefined) this.add(name);

    const spoken = words.filter(({ kind }) => kind !== "Comment");
    this.ownName = ownNameIn(spoken);
    this.addIncludes(spoken);

    words.forEach((word, at) => {
      if (!word.defines) return;
      const members = word.after === "newGroupAndModes" ? this.membersAfter(at) : undefined;
      const name =
        this.find(word.sort!, word.text) ?? this.add({ sort: word.sort!, text: word.text, members });
      const body = word.sort === "pattern" ? this.bodyAfter(at) : [];
      const { start, end } = word;
      if (name.predefined) return;
      name.definitions.push({ start, end, whole: { start, end: body.at(-1)?.end ?? end } });
      cached(this.bodies, name, () => []).push(body);
    });
    this.addParts();
    for (const word of words) {
      const isTypeScript = word.kind === "Code";
      for (const use of isTypeScript ? namesInTypeScript(text, word) : word.sort ? [word] : []) {
        const name = this.find(use.sort!, use.text);
        // No scanner declares a group, so copied code cannot mean one.
        const isHidden = name?.members && (isTypeScript || use.isInCode);
        const counts = name && !isHidden && (!isTypeScript || name.text === use.text);
        (counts ? name.mentions : this.unknown).push(use);
      }
    }
  }

  get path(): string | undefined {
    return this.surroundings?.path;
  }

  /** Whether it is a lexicon with no actions. */
  get isLibrary(): boolean {
    return this.language === "lexicon" && !this.words.some(({ after }) => after === "choice");
  }

  includedAs(prefix: string): Outline | undefined {
    return this.lexicons.get(keyOf(prefix));
  }

  /** The included lexicon whose path or name a cursor touches, or else its pattern. */
  includedAt(offset: number): (Span & Pick<Borrowing, "from" | "name">) | undefined {
    const touches = ({ start, end }: Span): boolean => start <= offset && offset <= end;
    for (const { word, outline } of this.includes)
      if (touches(word)) return { ...spanOf([word]), from: outline };
    for (const { prefix, word, from, name } of this.borrowings) {
      if (touches(prefix)) return { ...spanOf([prefix]), from };
      if (name && touches(word)) return { ...spanOf([word]), from, name };
    }
    return undefined;
  }

  /** The words of each definition of a pattern, from `::=` on. */
  bodiesOf(pattern: string): readonly Word[][] {
    const name = this.find("pattern", pattern);
    return (name && this.bodies.get(name)) ?? [];
  }

  find(sort: Sort, text: string): Name | undefined {
    return this.byKey.get(this.keyOf(sort, text));
  }

  namingOf(sort: Sort): Naming {
    return sort === "mode" ? this.description.modes : this.description.patterns;
  }

  /** Equal for two spellings of one name. Patterns and kinds share their names; modes have their own. */
  keyOf(sort: Sort, text: string): string {
    return `${sort === "mode" ? "mode" : "kind"} ${this.namingOf(sort).ignoresCase ? keyOf(text) : text}`;
  }

  /** The name that a cursor touches, or failing that the kind whose literal it is in. */
  mentionAt(offset: number): Mention | undefined {
    for (const list of ["mentions", "definitions"] as const)
      for (const name of this.names) {
        const span = name[list].find(({ start, end }) => start <= offset && offset <= end);
        if (span) return { start: span.start, end: span.end, name };
      }
    return undefined;
  }

  /** The patterns of the rules of a `.l` file. */
  get rules(): Span[] {
    const mark = this.words.findIndex(({ kind }) => kind === "Section_Mark");
    const words = mark < 0 ? [] : this.words.slice(mark).filter(isInPattern);
    return runsOf(words, (word, before) => word.start === before.end).map(spanOf);
  }

  private add(known: Omit<Name, "definitions" | "mentions" | "parts">): Name {
    const name: Name = { ...known, definitions: [], mentions: [], parts: [] };
    this.names.push(name);
    this.byKey.set(this.keyOf(name.sort, name.text), name);
    name.list?.parts.push(name);
    return name;
  }

  private bodyAfter(name: number): Word[] {
    const body: Word[] = [];
    for (let at = name + 1; at < this.words.length; at++) {
      const word = this.words[at]!;
      if (word.kind === "Comment") continue;
      if (this.description.endsDefinition(word, body.at(-1))) break;
      body.push(word);
    }
    return body;
  }

  private membersAfter(group: number): Word[] {
    return this.bodyAfter(group).filter(({ after, sort }) => sort && after === "groupMembers");
  }

  private addIncludes(words: readonly Word[]): void {
    for (const word of words.filter(({ kind, after }) => kind === "String_Literal" && after === "paths")) {
      const outline = this.surroundings?.open(pathIn(word.text));
      if (outline) this.includes.push({ word, outline });
      if (outline?.ownName && !this.includedAs(outline.ownName.text))
        this.lexicons.set(keyOf(outline.ownName.text), outline);
    }
    words.forEach(({ after }, at) => {
      const [prefix, word] = [words[at - 1], words[at + 1]];
      const from = after === "included" && word?.kind === "Name" && prefix && this.includedAs(prefix.text);
      if (from) this.borrowings.push({ prefix, word, from, name: from.find("pattern", word.text) });
    });
  }

  private addParts(): void {
    const listed = this.words.filter(({ sort, after }) => sort && after === "lists");
    const lists = new Set(listed.map(({ text }) => this.find("pattern", text)));
    for (const list of this.names.filter((name) => lists.has(name))) {
      // Each of many lists may name one large included list.
      if (this.names.length > MAX_LEXEMES) return;
      for (const { text, start, end } of separatedKinds(list.text, this))
        if (!this.find("pattern", text))
          this.add({ sort: "pattern", text, list }).definitions.push({ start, end, whole: { start, end } });
    }
  }
}

/** The last part of the name after `lexicon`. */
function ownNameIn(words: readonly Word[]): Word | undefined {
  let at = words.findIndex(({ kind }) => kind === "Lexicon_Word") + 1;
  if (at === 0) return undefined;
  while (words[at + 1]?.kind === "Dot") at += 2;
  return words[at];
}

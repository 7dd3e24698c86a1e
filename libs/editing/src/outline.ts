import type { Dialect } from "@lexgen/aflex";
import { dialectOf } from "@lexgen/aflex/words";
import { PREDEFINED } from "@lexgen/model";
import { keyOf, MAX_LEXICON_LENGTH, SourceText, type Span } from "@lexgen/source";
import { separatedKinds } from "./separated-kinds";
import { namesInTypeScript } from "./typescript-code";
import { wordsOf } from "./words";
import type { Language, Sort, Word } from "./words/word";

/** A pattern, a mode or a kind. */
export interface Name {
  readonly sort: Sort;
  /** As it is first defined. */
  readonly text: string;
  /** Where it is defined: nowhere if it is predefined, and at its literal if it has a `list`. */
  readonly definitions: Definition[];
  /** Each place where it is spelled, definitions too. */
  readonly mentions: Word[];
  /** The pattern that `pragma Separate_Kinds` cut it from. */
  readonly list?: Name;
  readonly parts: Name[];
}

export interface Definition extends Span {
  /** With the pattern that follows, if one does. */
  readonly whole: Span;
}

export interface Mention extends Span {
  readonly name: Name;
}

/** The names of a text, which may have any errors. All spans count in that text as it is given. */
export class Outline {
  readonly words: readonly Word[];
  readonly names: Name[] = [];
  /** Words that stand where a name must, but that nothing defines. */
  readonly unknown: Word[] = [];
  readonly dialect?: Dialect;
  private readonly byKey = new Map<string, Name>();

  constructor(
    readonly text: string,
    readonly language: Language,
  ) {
    if (language === "aflex") {
      this.dialect = text.length > MAX_LEXICON_LENGTH ? "aflex" : dialectOf(new SourceText(text, ""));
      this.add("mode", "INITIAL");
    } else for (const name of PREDEFINED) this.add("pattern", name);

    const words = (this.words = wordsOf(text, language, this.dialect));
    const bodies: [Name, Word[]][] = [];
    words.forEach((word, at) => {
      if (!word.defines) return;
      const name = this.find(word.sort!, word.text) ?? this.add(word.sort!, word.text);
      const body = word.sort === "pattern" ? this.bodyAfter(at) : [];
      const { start, end } = word;
      if (!this.isPredefined(name))
        name.definitions.push({ start, end, whole: { start, end: body.at(-1)?.end ?? end } });
      bodies.push([name, body]);
    });
    this.addParts(bodies);
    for (const word of words) {
      const isTypeScript = language === "lexicon" && word.kind === "Code";
      for (const use of isTypeScript ? namesInTypeScript(text, word) : word.sort ? [word] : []) {
        const name = this.find(use.sort!, use.text);
        const counts = name && (!isTypeScript || name.text === use.text);
        (counts ? name.mentions : this.unknown).push(use);
      }
    }
  }

  find(sort: Sort, text: string): Name | undefined {
    return this.byKey.get(this.keyOf(sort, text));
  }

  /** Equal for two spellings of one name. Patterns and kinds share their names; modes have their own. */
  keyOf(sort: Sort, text: string): string {
    const ignoresCase = this.language === "lexicon" || (sort === "mode" && this.dialect === "aflex");
    return `${sort === "mode" ? "mode" : "kind"} ${ignoresCase ? keyOf(text) : text}`;
  }

  isPredefined(name: Name): boolean {
    return this.names.slice(0, this.language === "aflex" ? 1 : PREDEFINED.length).includes(name);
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
    const rules: { start: number; end: number }[] = [];
    for (const { start, end } of mark < 0 ? [] : this.words.slice(mark).filter(isInLexPattern)) {
      const last = rules.at(-1);
      if (last?.end === start) last.end = end;
      else rules.push({ start, end });
    }
    return rules;
  }

  private add(sort: Sort, text: string, list?: Name): Name {
    const name: Name = { sort, text, definitions: [], mentions: [], list, parts: [] };
    this.names.push(name);
    this.byKey.set(this.keyOf(sort, text), name);
    list?.parts.push(name);
    return name;
  }

  private bodyAfter(name: number): Word[] {
    const body: Word[] = [];
    for (let at = name + 1; at < this.words.length; at++) {
      const word = this.words[at]!;
      if (word.kind === "Comment") continue;
      const hasEnded =
        this.language === "aflex"
          ? !isInLexPattern(word)
          : word.defines || /^(Pragma|Actions)_Word$/.test(word.kind) || body.at(-1)?.kind === "Semicolon";
      if (hasEnded) break;
      body.push(word);
    }
    return body;
  }

  private addParts(bodies: readonly [Name, Word[]][]): void {
    const listed = this.words.filter(({ sort, after }) => sort && after === "separatedList");
    const lists = new Set(listed.map(({ text }) => this.find("pattern", text)));
    for (const [list, body] of bodies.filter(([name]) => lists.has(name)))
      for (const { text, start, end } of separatedKinds(list.text, body, this.text))
        if (!this.find("pattern", text))
          this.add("pattern", text, list).definitions.push({ start, end, whole: { start, end } });
  }
}

function isInLexPattern({ kind }: Word): boolean {
  return /^(Line_Start|Line_End|Repeat|Class|Class_Operator|Open|Close|Quoted|Reference|Brace|Dot|Bar|Slash|Plain|Gap|Remark)$/.test(
    kind,
  );
}

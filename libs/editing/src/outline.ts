import { keyOf, runsOf, type Span, spanOf } from "@lexgen/source";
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

/** The names of a text, which may have any errors. All spans count in that text as it is given. */
export class Outline {
  readonly words: readonly Word[];
  readonly names: Name[] = [];
  /** Words that stand where a name must, but that nothing defines. */
  readonly unknown: Word[] = [];
  readonly description: Description;
  private readonly byKey = new Map<string, Name>();

  constructor(
    readonly text: string,
    readonly language: Language,
  ) {
    const { words, dialect } = readWords(text, language);
    this.words = words;
    this.description = DESCRIPTIONS[dialect];
    for (const name of this.description.predefined) this.add(name);

    const bodies: [Name, Word[]][] = [];
    words.forEach((word, at) => {
      if (!word.defines) return;
      const members = word.after === "newGroupAndModes" ? this.membersAfter(at) : undefined;
      const name =
        this.find(word.sort!, word.text) ?? this.add({ sort: word.sort!, text: word.text, members });
      const body = word.sort === "pattern" ? this.bodyAfter(at) : [];
      const { start, end } = word;
      if (name.predefined) return;
      name.definitions.push({ start, end, whole: { start, end: body.at(-1)?.end ?? end } });
      bodies.push([name, body]);
    });
    this.addParts(bodies);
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

  private addParts(bodies: readonly [Name, Word[]][]): void {
    const listed = this.words.filter(({ sort, after }) => sort && after === "lists");
    const lists = new Set(listed.map(({ text }) => this.find("pattern", text)));
    for (const [list, body] of bodies.filter(([name]) => lists.has(name)))
      for (const { text, start, end } of separatedKinds(list.text, body, this.text))
        if (!this.find("pattern", text))
          this.add({ sort: "pattern", text, list }).definitions.push({ start, end, whole: { start, end } });
  }
}

import { type ClassItem, type LexFile, membersOf, type Pattern, withBothCases } from "@lexgen/aflex";
import { ASCII, CharSet, MAX_CODE_POINT } from "@lexgen/automaton";
import type { Problems, Span } from "@lexgen/source";
import { choiceOf, type Form, letterOf, repeatOf, sequenceOf, setForm } from "../forms";

const HIGH_BYTES = CharSet.range(0x80, 0xff);

/** Turns the patterns of one file into forms. */
export class FormReader {
  /** The definitions that stay, by name. */
  readonly definitions = new Map<string, Form>();
  /** Those such as `A [aA]`, which are written out where they are used. */
  readonly letters = new Map<string, Form>();
  private readonly patterns = new Map<string, Pattern>();
  /** The definitions that `(?i:` or `(?-i:` asks for in their other form, which is not made yet. */
  private readonly awaited = new Set<string>();

  constructor(
    private readonly file: LexFile,
    readonly ignoresCase: boolean,
    private readonly problems: Problems,
  ) {
    for (const { name, pattern } of file.definitions) if (pattern) this.patterns.set(name.text, pattern);
    for (const [name, pattern] of this.patterns) {
      // Not `read`: the other forms of definitions must wait until all the letters are known.
      const form = name.length === 1 ? this.formOf(pattern, ignoresCase) : undefined;
      if (form && letterOf(form) === name.toLowerCase()) this.letters.set(name, form);
    }
    for (const [name, pattern] of this.patterns)
      if (!this.letters.has(name)) this.definitions.set(name, this.read(pattern));
  }

  /** The name of a definition's other form. */
  variantOf(name: string): string {
    return `${name} ${this.ignoresCase ? "Exact" : "Any_Case"}`;
  }

  read(pattern: Pattern): Form {
    const form = this.formOf(pattern, this.ignoresCase);
    for (const name of this.awaited)
      this.definitions.set(this.variantOf(name), this.formOf(this.patterns.get(name)!, !this.ignoresCase));
    this.awaited.clear();
    return form;
  }

  private formOf(pattern: Pattern, folds: boolean): Form {
    const inner = (item: Pattern): Form => this.formOf(item, folds);
    switch (pattern.kind) {
      case "text":
        return sequenceOf(
          pattern.characters.map(({ code, isByte }) => {
            const set = CharSet.of(code);
            if (isByte) this.checkBytes(set, pattern);
            return setForm(folds ? withBothCases(set) : set);
          }),
        );
      case "class": {
        const set = CharSet.union(pattern.items.map((item) => this.setOf(item, folds)));
        // Every byte beyond ASCII is how lex says every character beyond it.
        const whole = HIGH_BYTES.minus(set).isEmpty ? set.union(CharSet.range(0x80, MAX_CODE_POINT)) : set;
        return setForm(pattern.isNegated ? whole.complement() : whole);
      }
      case "reference": {
        const { name } = pattern;
        if (folds === this.ignoresCase) return this.letters.get(name) ?? { kind: "reference", name };
        if (!this.definitions.has(this.variantOf(name))) this.awaited.add(name);
        return { kind: "reference", name: this.variantOf(name) };
      }
      case "sequence":
        return sequenceOf(pattern.items.map(inner));
      case "choice":
        return choiceOf(pattern.items.map(inner));
      case "repeat":
        return repeatOf(inner(pattern.item), pattern.min, pattern.max);
      case "difference": {
        const [kept, removed] = pattern.items.map(inner) as (Form & { kind: "set" })[];
        return setForm(kept!.set.minus(removed!.set));
      }
      case "case":
        return this.formOf(pattern.item, pattern.isIgnored);
    }
  }

  private setOf(item: ClassItem, folds: boolean): CharSet {
    if (item.kind === "range") this.checkBytes(CharSet.range(item.first.code, item.last.code), item);
    return membersOf(item, folds, this.file.dialect);
  }

  private checkBytes(set: CharSet, span: Span): void {
    if (set.max <= ASCII.max || HIGH_BYTES.minus(set).isEmpty) return;
    this.problems.warning(
      "bytes-as-characters",
      span,
      "lex matches bytes here, and the lexicon matches characters",
      "the two agree on Latin-1 text; for UTF-8, name the characters that you mean",
    );
  }
}

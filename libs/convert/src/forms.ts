// Patterns with lex's notation taken out: every character is a set, and holds all the cases that it matches.
import {
  type Character,
  type ClassItem,
  type Dialect,
  type LexFile,
  membersOf,
  type Pattern,
} from "@lexgen/aflex";
import { ASCII, CharSet, LF, MAX_CODE_POINT } from "@lexgen/automaton";
import type { Problems, Span } from "@lexgen/source";
import { foldCase } from "@lexgen/unicode";

export type Form =
  | { readonly kind: "set"; readonly set: CharSet }
  | { readonly kind: "reference"; readonly name: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Form[] }
  | { readonly kind: "repeat"; readonly items: readonly [Form]; readonly min: number; readonly max: number };

export const CAPITALS = CharSet.range(0x41, 0x5a);
const HIGH_BYTES = CharSet.range(0x80, 0xff);
export const LINE_FEED: Form = setForm(CharSet.of(LF));

export function setForm(set: CharSet): Form {
  return { kind: "set", set };
}

export function sequenceOf(parts: readonly Form[]): Form {
  const items = parts.flatMap(itemsOf);
  return items.length === 1 ? items[0]! : { kind: "sequence", items };
}

export function choiceOf(parts: readonly Form[]): Form {
  const items = parts.flatMap((part) => (part.kind === "choice" ? part.items : [part]));
  const sets = items.flatMap((item) => (item.kind === "set" ? [item.set] : []));
  return sets.length === items.length ? setForm(CharSet.union(sets)) : { kind: "choice", items };
}

export function repeatOf(item: Form, min: number, max: number): Form {
  if (min === 1 && max === 1) return item;
  const isPostfix = (least: number, most: number): boolean => least <= 1 && (most === 1 || most === Infinity);
  return item.kind === "repeat" && isPostfix(min, max) && isPostfix(item.min, item.max)
    ? { ...item, min: min * item.min, max: max * item.max }
    : { kind: "repeat", items: [item], min, max };
}

/** What stands side by side in a form. */
export function itemsOf(form: Form): readonly Form[] {
  return form.kind === "sequence" ? form.items : [form];
}

/** A form and all that is inside it. */
export function partsOf(form: Form): Form[] {
  return "items" in form ? [form, ...form.items.flatMap(partsOf)] : [form];
}

export function referencesIn(form: Form): string[] {
  return partsOf(form).flatMap((part) => (part.kind === "reference" ? [part.name] : []));
}

/** The small letter of a form such as `[aA]`. */
export function letterOf(form: Form): string | undefined {
  if (form.kind !== "set" || form.set.size !== 2 || form.set.max !== form.set.min + 0x20) return undefined;
  return /[a-z]/.exec(String.fromCodePoint(form.set.max))?.[0];
}

export function characterOf(form: Form): string | undefined {
  return form.kind === "set" && form.set.size === 1 ? String.fromCodePoint(form.set.min) : undefined;
}

/** Turns the patterns of one file into forms. */
export class FormReader {
  /** The definitions that stay, by name. */
  readonly definitions = new Map<string, Form>();
  /** Those such as `A [aA]`, which are written out where they are used. */
  readonly letters = new Map<string, Form>();
  private readonly patterns = new Map<string, Pattern>();
  /** The definitions that `(?i:` or `(?-i:` asks for in their other form, which is not made yet. */
  private readonly awaited = new Set<string>();
  private readonly dialect: Dialect;

  constructor(
    { definitions, dialect }: LexFile,
    readonly ignoresCase: boolean,
    private readonly problems: Problems,
  ) {
    this.dialect = dialect;
    for (const { name, pattern } of definitions) if (pattern) this.patterns.set(name.text, pattern);
    for (const [name, pattern] of this.patterns) {
      const form = name.length === 1 ? this.read(pattern) : undefined;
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
    const cased = (set: CharSet): CharSet => (folds ? set.union(foldCase(set.intersect(ASCII))) : set);
    switch (pattern.kind) {
      case "text":
        return sequenceOf(
          pattern.characters.map((one) => setForm(cased(this.rangeOf(one, one, pattern, one.isByte)))),
        );
      case "class": {
        const set = CharSet.union(pattern.items.map((item) => this.setOf(item, folds)));
        // Every byte beyond ASCII is how lex says every character beyond it.
        const whole = HIGH_BYTES.minus(set).isEmpty ? set.union(CharSet.range(0x80, MAX_CODE_POINT)) : set;
        return setForm(pattern.isNegated ? whole.complement() : whole);
      }
      case "any":
        return setForm(CharSet.of(LF).complement());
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
    if (item.kind === "range") this.rangeOf(item.first, item.last, item, true);
    return membersOf(item, folds, this.dialect);
  }

  private rangeOf(first: Character, last: Character, span: Span, meansBytes: boolean): CharSet {
    const set = CharSet.range(first.code, last.code);
    if (meansBytes && set.max > ASCII.max && !HIGH_BYTES.minus(set).isEmpty) {
      this.problems.warning(
        "bytes-as-characters",
        span,
        "lex matches bytes here, and the lexicon matches characters",
        "the two agree on Latin-1 text; for UTF-8, name the characters that you mean",
      );
    }
    return set;
  }
}

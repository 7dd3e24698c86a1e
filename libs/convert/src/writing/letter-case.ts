import { CharSet } from "@lexgen/automaton";
import { bottomUp } from "@lexgen/source";
import { foldCase } from "@lexgen/unicode";
import { type Form, itemsOf, letterOf, partsOf, referencesIn } from "../forms";

const LATIN_1 = CharSet.range(0, 0xff);

/** Whether folding leaves a set as it is. One of bytes is judged on bytes, as lex knows no more. */
function isCaseless(set: CharSet): boolean {
  const listed = set.complement().max <= LATIN_1.max ? set.complement() : set;
  const added = foldCase(listed).minus(listed);
  return listed.max <= LATIN_1.max ? !added.overlaps(LATIN_1) : added.isEmpty;
}

function spellsWord(form: Form): boolean {
  return partsOf(form).some((part) =>
    itemsOf(part).some((item, at, items) => at > 0 && letterOf(item) && letterOf(items[at - 1]!)),
  );
}

/** Where `pragma Ignore_Case` makes a pattern shorter and leaves its meaning alone. */
export class LetterCase {
  /** Whether the pragma needs no names. */
  readonly isIgnoredEverywhere: boolean;
  /** The definitions that tell a letter's cases apart, themselves or through others. */
  private readonly exact = new Set<string>();

  constructor(definitions: ReadonlyMap<string, Form>, rules: readonly Form[], isAskedFor: boolean) {
    for (const name of bottomUp(definitions.keys(), (it) => referencesIn(definitions.get(it)!)))
      if (!this.canIgnore(definitions.get(name)!)) this.exact.add(name);
    const forms = [...definitions.values(), ...rules];
    this.isIgnoredEverywhere =
      (isAskedFor || forms.some(spellsWord)) && forms.every((form) => this.canIgnore(form));
  }

  isIgnoredIn(forms: readonly Form[]): boolean {
    return this.isIgnoredEverywhere || (forms.some(spellsWord) && forms.every((it) => this.canIgnore(it)));
  }

  private canIgnore(form: Form): boolean {
    return partsOf(form).every((part) =>
      part.kind === "set" ? isCaseless(part.set) : part.kind !== "reference" || !this.exact.has(part.name),
    );
  }
}

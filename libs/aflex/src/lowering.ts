import * as automaton from "@lexgen/automaton";
import { type Alternative, CharSet, LF, type Regex } from "@lexgen/automaton";
import { bottomUp, MAX_EXPANDED_SIZE, type Problems, reportExpansion, utf8Bytes } from "@lexgen/source";
import { membersOf, withBothCases } from "./letter-case";
import { byName, namesOf, referencesIn, referencesOfRule } from "./references";
import type { Character, ClassItem, Definition, LexFile, Pattern, RulePattern } from "./tree";

/** What stands for a pattern that is too large. Those that use it would only repeat the error. */
const REFUSED: Regex = { ...automaton.NOTHING, size: -Infinity };

/** Turns patterns into regular expressions over bytes. */
export class Lowering {
  private readonly definitions: ReadonlyMap<string, Definition>;
  /** By whether letter case is ignored, and then by name. */
  private readonly forms: ReadonlyMap<boolean, Map<string, Regex>>;
  private rulesSize = 0;

  constructor(
    private readonly file: LexFile,
    private readonly settings: { readonly ignoreCase: boolean; readonly isUtf8: boolean },
    private readonly problems: Problems,
  ) {
    this.definitions = byName(file.definitions);
    // In flex, `(?i:` can ask for the other form.
    const cases = [settings.ignoreCase, ...(file.dialect === "flex" ? [!settings.ignoreCase] : [])];
    this.forms = new Map(cases.map((folds) => [folds, new Map()]));
    this.define(namesOf(file.rules.flatMap(({ pattern }) => referencesOfRule(pattern))));
  }

  rule(rule: RulePattern): Alternative {
    const { ignoreCase } = this.settings;
    const tails = [
      ...(rule.tail ? [this.lower(rule.tail, ignoreCase)] : []),
      ...(rule.atLineEnd ? [automaton.chars(CharSet.of(LF))] : []),
    ];
    const head = this.lower(rule.head, ignoreCase);
    const tail = tails.length > 0 ? automaton.sequence(tails) : undefined;
    const size = head.size + (tail?.size ?? 0);
    this.rulesSize += size;
    if (this.rulesSize > MAX_EXPANDED_SIZE) {
      reportExpansion(
        this.problems,
        rule,
        size > MAX_EXPANDED_SIZE ? "this rule is" : "the rules up to this one are",
      );
      this.rulesSize = -Infinity;
    }
    return { head, tail, atLineStart: rule.atLineStart };
  }

  /** Any definition, an unused one too. One that is too large is left for its automaton to refuse. */
  definition(name: string): Regex {
    this.define([name], Infinity);
    return this.forms.get(this.settings.ignoreCase)!.get(name)!;
  }

  private define(roots: readonly string[], mostSize = MAX_EXPANDED_SIZE): void {
    const order = bottomUp(roots, (name) => namesOf(referencesIn(this.definitions.get(name)?.pattern)));
    for (const name of order) {
      const definition = this.definitions.get(name);
      for (const [folds, forms] of this.forms) {
        const regex = definition?.pattern ? this.lower(definition.pattern, folds) : automaton.NOTHING;
        if (regex.size > mostSize) reportExpansion(this.problems, definition!.name, `${name} is`);
        forms.set(name, regex.size > mostSize ? REFUSED : regex);
      }
    }
  }

  private lower(pattern: Pattern, folds: boolean): Regex {
    const inner = (item: Pattern): Regex => this.lower(item, folds);
    switch (pattern.kind) {
      case "text":
        return automaton.sequence(this.bytesOfText(pattern.characters, folds));
      case "class": {
        const set = CharSet.union(pattern.items.map((item) => this.setOf(item, folds)));
        return automaton.chars(pattern.isNegated ? set.complement() : set);
      }
      case "reference":
        return this.forms.get(folds)!.get(pattern.name) ?? automaton.NOTHING;
      case "sequence":
        return automaton.sequence(pattern.items.map(inner));
      case "choice":
        return automaton.choice(pattern.items.map(inner), pattern.items);
      case "difference":
        return automaton.difference(inner(pattern.items[0]), inner(pattern.items[1]));
      case "case":
        return this.lower(pattern.item, pattern.isIgnored);
      case "repeat":
        return this.repeat(pattern, folds);
    }
  }

  private repeat({ item, isBare, min, max }: Pattern & { kind: "repeat" }, folds: boolean): Regex {
    const bytes = isBare && item.kind === "text" ? this.bytesOfText(item.characters, folds) : [];
    if (bytes.length < 2) return automaton.repeat(this.lower(item, folds), min, max);
    const message = "in UTF-8 this character is several bytes, and only the last is repeated";
    this.problems.warning("several-bytes", item, message, "put it in quotes or parentheses");
    return automaton.sequence([...bytes.slice(0, -1), automaton.repeat(bytes.at(-1)!, min, max)]);
  }

  private bytesOfText(characters: readonly Character[], folds: boolean): Regex[] {
    return characters
      .flatMap((character) => this.bytesOf(character))
      .map((byte) => automaton.chars(folds ? withBothCases(CharSet.of(byte)) : CharSet.of(byte)));
  }

  private setOf(item: ClassItem, folds: boolean): CharSet {
    const { dialect } = this.file;
    if (item.kind === "named") return membersOf(item, folds, dialect);
    const [first, last] = [this.bytesOf(item.first), this.bytesOf(item.last)];
    if (first.length + last.length > 2) {
      const message = "in UTF-8 this is several bytes, and a class matches any one of them";
      this.problems.warning(
        "several-bytes",
        item,
        message,
        'to match whole characters, list them as in `("é"|"è")`',
      );
      const between = item.first === item.last ? CharSet.empty : CharSet.range(first.at(-1)!, last[0]!);
      const bytes = CharSet.of(...first, ...last).union(between);
      return folds && dialect === "aflex" ? withBothCases(bytes) : bytes;
    }
    return membersOf(item, folds, dialect);
  }

  private bytesOf({ code, isByte }: Character): number[] {
    if (isByte || code < 0x80 || !this.settings.isUtf8) return [code];
    return [...utf8Bytes(String.fromCodePoint(code))].map((byte) => byte.charCodeAt(0));
  }
}

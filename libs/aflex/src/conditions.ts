import { grouped, keyOf, MAX_EXPANDED_SIZE, type Problems, suggestion } from "@lexgen/source";
import type { Excerpt, LexFile, Rule, StartCondition } from "./tree";

/** The start conditions of a file, numbered from INITIAL, and the rules of each. */
export class Conditions {
  readonly all: StartCondition[];
  /** For each condition, its rules with patterns. */
  readonly rules: Rule[][];
  /** And its `<<EOF>>` rule. */
  readonly endRules: (Rule | undefined)[] = [];
  /** For each rule, in the order of the file: the conditions in which it applies, in ascending order. */
  readonly ofRules = new Map<Rule, readonly number[]>();
  private readonly numbers = new Map([["INITIAL", 0]]);
  /** By key, as Ada compares them. */
  private readonly keyed = new Map([["INITIAL", 0]]);

  constructor(
    private readonly file: LexFile,
    private readonly problems: Problems,
  ) {
    const { start, end } = file.rulesMark;
    this.all = [{ name: { start, end, text: "INITIAL" }, isExclusive: false }];
    for (const condition of file.conditions) this.declare(condition);
    this.rules = this.all.map(() => []);
    this.assignRules();
  }

  /** The condition that an action means by a name. */
  numberOf(word: string): number | undefined {
    return this.file.dialect === "aflex" ? this.keyed.get(keyOf(word)) : this.numbers.get(word);
  }

  private declare(condition: StartCondition): void {
    const { name } = condition;
    const twin = this.all[this.numberOf(name.text) ?? -1]?.name.text;
    if (!/^[a-z_][\w-]*$/i.test(name.text))
      this.problems.error(
        "syntax",
        name,
        `${name.text} cannot name a start condition`,
        "a name is a letter, then letters, digits and `_`",
      );
    else if (twin) {
      const reason =
        twin === "INITIAL"
          ? "every scanner has INITIAL"
          : twin === name.text
            ? "remove one"
            : "Ada ignores letter case";
      this.problems.error("duplicate-name", name, `the start condition ${twin} is declared twice`, reason);
      if (!this.numbers.has(name.text)) this.numbers.set(name.text, this.numberOf(twin)!);
    } else {
      this.numbers.set(name.text, this.all.length);
      this.keyed.set(keyOf(name.text), this.all.length);
      this.all.push(condition);
    }
  }

  private assignRules(): void {
    const everyOne = [...this.all.keys()];
    const inclusive = everyOne.filter((number) => !this.all[number]!.isExclusive);
    let size = 0;
    for (const rule of this.file.rules) {
      const { conditions, pattern } = rule;
      const named = conditions.some(({ text }) => text === "*")
        ? everyOne
        : [...new Set(conditions.flatMap((name) => this.require(name)))];
      const bareEnd =
        this.file.dialect === "flex" && !pattern ? everyOne.filter((number) => !this.endRules[number]) : [0];
      const numbers = conditions.length > 0 ? named : pattern ? inclusive : bareEnd;
      if (numbers.length === 0 && conditions.length === 0)
        this.problems.warning("duplicate-end", rule, "every start condition has an `<<EOF>>` rule already");
      size += (pattern ? numbers : everyOne).length + conditions.length;
      if (size > MAX_EXPANDED_SIZE) {
        const limit = `the limit of ${grouped(MAX_EXPANDED_SIZE)}`;
        return this.problems.error(
          "limit",
          rule,
          `the rules up to this one, counted in each of their start conditions, pass ${limit}`,
        );
      }
      this.ofRules.set(
        rule,
        numbers.toSorted((a, b) => a - b),
      );
      for (const number of numbers) {
        if (pattern) this.rules[number]!.push(rule);
        else if (!this.endRules[number]) this.endRules[number] = rule;
        else
          this.problems.error(
            "duplicate-end",
            rule,
            `${this.all[number]!.name.text} has an \`<<EOF>>\` rule already`,
            "remove one, or name other start conditions before it",
          );
      }
    }
  }

  private require(name: Excerpt): number[] {
    const number = this.numbers.get(name.text);
    if (number !== undefined) return [number];
    if (!this.problems.isFlooded) {
      const help =
        suggestion(name.text, this.numbers.keys()) ??
        `declare it before the first \`%%\`: \`%s ${name.text}\`, or \`%x ${name.text}\``;
      this.problems.error("unknown-mode", name, `the start condition ${name.text} is not declared`, help);
    }
    return [];
  }
}
